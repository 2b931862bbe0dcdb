// Finds the items of a long list by their words, so that many words and many items do not multiply.

import { host } from "../host/current";

/** Returns the first item that has a text as its word, or else the first that has it in another case. */
export type WordIndex<Item> = (text: string) => Item | undefined;

export function indexWords<Item>(
  items: readonly Item[],
  wordOf: (item: Item) => string,
  isAnyCase: (item: Item) => boolean,
): WordIndex<Item> {
  const exact = new LuaMap<string, Item>();
  let folded: LuaMap<string, Item> | undefined;
  for (const item of items) if (!exact.has(wordOf(item))) exact.set(wordOf(item), item);
  return (text) => {
    if (exact.has(text)) return exact.get(text);
    if (folded === undefined) {
      folded = new LuaMap();
      for (const item of items) {
        const word = isAnyCase(item) && host.lower(wordOf(item));
        if (word !== false && !folded.has(word)) folded.set(word, item);
      }
    }
    return folded.isEmpty() ? undefined : folded.get(host.lower(text));
  };
}
