// Tables that are filled from dotted keys and from other tables.
import { isTable, type LiteralTable } from "../literals/read-literal";
import { copyOf } from "./defaults-and-storing";

/** Where two values cannot both go in. */
export interface Clash {
  readonly key: string;
  /** Whether both are leaves. Otherwise one is a table. */
  readonly isRepeat: boolean;
}

/** `{ a = { b = value } }` for the keys `a` and `b`. */
export function nested(path: readonly string[], value: unknown): LiteralTable {
  for (const index of $range(path.length, 1, -1)) {
    const outer: LiteralTable = new LuaTable();
    outer.set(path[index - 1] as string, value);
    value = outer;
  }
  return value as LiteralTable;
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  for (const key of path) root = isTable(root) ? root.get(key) : undefined;
  return root;
}

/** Puts a value at a path, in the place of whatever is there or in its way. */
export function setAt(root: LiteralTable, path: readonly string[], value: unknown): void {
  for (const [depth, key] of ipairs(path)) {
    if (depth === path.length) return root.set(key, value);
    if (!isTable(root.get(key))) root.set(key, new LuaTable());
    root = root.get(key) as LiteralTable;
  }
}

/** Moves one table's entries into another, as far as the first that is there already. */
export function merge(target: LiteralTable, source: LiteralTable): Clash | undefined {
  for (const [key, value] of source) {
    const present = target.get(key);
    if (present === undefined) {
      target.set(key, value);
    } else if (!isTable(present) || !isTable(value)) {
      return { key: tostring(key), isRepeat: !isTable(present) && !isTable(value) };
    } else if (present.has(1) && value.has(1)) {
      return { key: tostring(key), isRepeat: true };
    } else {
      const clash = merge(present, value);
      if (clash !== undefined) return { ...clash, key: `${tostring(key)}.${clash.key}` };
    }
  }
  return undefined;
}

/** Adds the defaults that a table leaves room for. A list is never added to. */
export function fillGaps(target: LiteralTable, defaults: LiteralTable): void {
  for (const [key, value] of defaults) {
    const present = target.get(key);
    if (present === undefined) target.set(key, copyOf(value));
    else if (isTable(present) && isTable(value) && !present.has(1) && !value.has(1))
      fillGaps(present, value);
  }
}
