// The parts that messages are made of. Whatever was typed goes through `shown`, to stay short.
import { clip } from "../display/clip";
import { matches } from "../text/strings";

const WORD_WIDTH = 60;
const LISTED_WIDTH = 30;
const MAX_LISTED = 8;

export function shown(text: string | undefined): string {
  return clip(text ?? "", WORD_WIDTH);
}

export function quoted(text: string | undefined): string {
  return `"${shown(text)}"`;
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? "" : ` Did you mean ${quoted(name)}?`;
}

/** Ends a sentence whose last words may be an author's. */
export function sentence(text: string): string {
  return matches(text, "[.!?]$") ? text : `${text}.`;
}

/** `a, b or c`, cut short if it is long. */
export function oneOf(words: readonly string[]): string {
  const listed = words.slice(0, MAX_LISTED).map((word) => {
    const text = clip(word, LISTED_WIDTH);
    return word === "" || matches(word, "[ ,]") ? `"${text}"` : text;
  });
  if (words.length > MAX_LISTED) listed.push(`${words.length - MAX_LISTED} more`);
  const last = listed.pop() ?? "";
  return listed.length === 0 ? last : `${listed.join(", ")} or ${last}`;
}

export function expecting(words: readonly string[]): string {
  return words.length > 0 ? `: expected ${oneOf(words)}` : "";
}
