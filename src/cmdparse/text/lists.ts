// Lists that an author has written: of choices, of parameters or of subcommands.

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
