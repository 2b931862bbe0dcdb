// Checks and tidies the Lua values that an author passes in: lists and functions.

/**
 * Removes the nils: `{ "a", nil, "b" }` gives `{ "a", "b" }`. A list with no nils is not copied.
 */
export function withoutHoles<Item>(list: readonly Item[]): readonly Item[] {
  let [count, last] = [0, 0];
  for (const [key] of pairs(list))
    if (typeof key === "number" && key >= 1) [count, last] = [count + 1, math.max(last, key)];
  if (count === last) return list;

  const positions: number[] = [];
  for (const [key] of pairs(list)) if (typeof key === "number" && key >= 1) positions.push(key);
  table.sort(positions);
  const items: Item[] = [];
  for (const position of positions) items.push(list[position - 1] as Item);
  return items;
}

/** Whether each item is a string, a number, or a table with such a `value`. */
export function isChoiceList(
  list: unknown,
): list is (string | number | { value: string | number })[] {
  if (type(list) !== "table") return false;
  for (const item of list as unknown[]) {
    let itemType = type(item);
    if (itemType === "table") itemType = type((item as { value?: unknown }).value);
    if (itemType !== "string" && itemType !== "number") return false;
  }
  return true;
}

/** Whether a value is a function, or a table with `__call`. */
export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable !== undefined && metatable.__call !== undefined;
}

/** The type of `pcall` when it calls a converter, which may return nil and a reason. */
export type ProtectedCall = (
  converter: unknown,
  argument: unknown,
) => LuaMultiReturn<[boolean, unknown, unknown?]>;
