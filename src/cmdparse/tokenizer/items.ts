// Splits a value into items, for a parameter that has a `separator`, and joins items again.
//
//   `a,b`  ->  `a` and `b`      `a\,b`  ->  the one item `a,b`
import { backslashesAtEnd, splitAt } from "../util/strings";

/** A separator, and whether a backslash can make it part of an item. */
export interface Separator {
  readonly text: string;
  readonly isEscapable: boolean;
}

export interface Item {
  readonly text: string;
  /** Where the item starts in the value, counted from 1. */
  readonly start: number;
}

/**
 * Backslashes are special only before a separator. There each pair gives one backslash, and an odd
 * backslash escapes the separator: `a\\,b` gives `a\` and `b`.
 */
export function splitItems(value: string, separator: Separator): Item[] {
  const pieces = splitAt(value, separator.text);
  const items: Item[] = [];
  let [parts, start, position] = [[] as string[], 1, 1];
  for (const [index, piece] of ipairs(pieces)) {
    const count = separator.isEscapable && index < pieces.length ? backslashesAtEnd(piece) : 0;
    parts.push(string.sub(piece, 1, piece.length - math.ceil(count / 2)));
    position += piece.length + separator.text.length;
    if (count % 2 === 0) {
      items.push({ text: table.concat(parts, separator.text), start });
      [parts, start] = [[], position];
    }
  }
  return items;
}

/** The inverse of `splitItems`: the items `a,b` and `c` give `a\,b,c`. */
export function joinItems(items: readonly string[], separator: Separator): string {
  if (!separator.isEscapable) return items.join(separator.text);
  const beforeSeparator = (text: string): string => text + string.rep("\\", backslashesAtEnd(text));
  const written = items.map((item, index) => {
    const pieces = splitAt(item, separator.text);
    const last = pieces.pop() ?? "";
    const front = pieces.map((piece) => `${beforeSeparator(piece)}\\${separator.text}`).join("");
    return front + (index < items.length - 1 ? beforeSeparator(last) : last);
  });
  return written.join(separator.text);
}
