// Reads lists of choices. A choice is a string, a number, or a table:
// `{ value = "a", help = "…" }`.
import type { Choice } from "../api/key-types";
import { host } from "../util/host";

/** A single string counts as a list with one choice. */
export function listOf(choices: string | readonly Choice[]): readonly Choice[] {
  return typeof choices === "string" ? [choices] : choices;
}

export function choiceText(choice: Choice): string {
  if (typeof choice === "string") return choice;
  return tostring(typeof choice === "object" ? choice.value : choice);
}

export function choiceHelp(choice: Choice): string | undefined {
  return typeof choice === "object" && typeof choice.help === "string" ? choice.help : undefined;
}

export function hasChoice(choices: readonly Choice[], text: string): boolean {
  for (const choice of choices) if (choiceText(choice) === text) return true;
  return false;
}

export function numbersIn(choices: readonly Choice[]): LuaSet<number> {
  const numbers = new LuaSet<number>();
  for (const choice of choices) {
    const value = typeof choice === "object" ? choice.value : choice;
    if (typeof value === "number") numbers.add(value);
  }
  return numbers;
}

/** Finds the first item whose word is `text`. If there is none, tries again ignoring case. */
export type WordIndex<Item> = (text: string) => Item | undefined;

/**
 * Indexes a list for repeated look-ups. Case is ignored only for the items that pass `isAnyCase`.
 */
export function indexWords<Item>(
  items: readonly Item[],
  wordOf: (item: Item) => string,
  isAnyCase: (item: Item) => boolean,
): WordIndex<Item> {
  const exact = new LuaMap<string, Item>();
  // The lower-case index is built at the first miss, since most look-ups match exactly.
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
