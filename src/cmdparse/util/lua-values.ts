// Questions about the Lua values that an author gives: functions and lists.

/** The items in order, less the nils. A list that has none is returned as it is. */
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

export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable !== undefined && metatable.__call !== undefined;
}

/** `pcall`, for a converter that may return nil and a reason. */
export type ProtectedCall = (
  converter: unknown,
  text: string,
) => LuaMultiReturn<[boolean, unknown, unknown?]>;
