// Reads, writes and merges the nested tables that pairs and literals make. A path is a list of
// keys: `win.size` has the path `{ "win", "size" }`.
import { copyOf } from "../../parser/storing";

export type LiteralTable = LuaTable<AnyNotNil, unknown>;

/**
 * Tables that count as one value, and so are never copied or merged: the results of `resolve`, and
 * the list that a `separator` makes of a pair's value.
 */
export const leafTables = setmetatable(new LuaSet<object>(), { __mode: "k" });

/** Whether a value is a table that may be copied and merged. */
export function isTable(value: unknown): value is LiteralTable {
  return type(value) === "table" && !leafTables.has(value as object);
}

/** The limit on nested braces in a literal, and on the levels of a dotted key. */
export const MAX_DEPTH = 32;

/** A dotted key that was given two values. */
export interface Clash {
  readonly key: string;
  /** True for `a=1 a=2`. False for `a=1 a.b=2`, where only one of the values is a table. */
  readonly isRepeat: boolean;
}

/** Wraps a value in a table for each key: the path `a.b` gives `{ a = { b = value } }`. */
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

/** Sets the value at a path. Setting `a.b` in `{ a = 1 }` replaces the 1 with a table. */
export function setAt(root: LiteralTable, path: readonly string[], value: unknown): void {
  for (const [depth, key] of ipairs(path)) {
    if (depth === path.length) return root.set(key, value);
    if (!isTable(root.get(key))) root.set(key, new LuaTable());
    root = root.get(key) as LiteralTable;
  }
}

/** Moves the entries of `source` into `target`. Stops at the first clash, and returns the clash. */
export function merge(target: LiteralTable, source: LiteralTable): Clash | undefined {
  for (const [key, value] of source) {
    const present = target.get(key);
    if (present === undefined) {
      target.set(key, value);
    } else if (!isTable(present) || !isTable(value)) {
      return { key: tostring(key), isRepeat: !isTable(present) && !isTable(value) };
    } else if (present.has(1) && value.has(1)) {
      // Two lists are not merged: `a={ x } a={ y }` repeats `a`.
      return { key: tostring(key), isRepeat: true };
    } else {
      const clash = merge(present, value);
      if (clash !== undefined) return { ...clash, key: `${tostring(key)}.${clash.key}` };
    }
  }
  return undefined;
}

/** Copies into `target` the defaults that it lacks, at any depth. Lists are not merged. */
export function fillGaps(target: LiteralTable, defaults: LiteralTable): void {
  for (const [key, value] of defaults) {
    const present = target.get(key);
    if (present === undefined) target.set(key, copyOf(value));
    else if (isTable(present) && isTable(value) && !present.has(1) && !value.has(1))
      fillGaps(present, value);
  }
}
