// Lists of choices as tables, so that many words and many choices do not multiply.
import type { Choice } from "../api/options";
import { choiceText } from "../definition/choices";
import { host } from "../host/current";

interface Index {
  readonly exact: LuaSet<string>;
  /** The first declared spelling of each text in lower case. It is made when it is first needed. */
  folded?: LuaMap<string, string>;
}

export type ChoiceIndexes = LuaMap<readonly Choice[], Index>;

/** The declared spelling of a text. An exact match wins. */
export function lookUpChoice(
  choices: readonly Choice[],
  text: string,
  isAnyCase: boolean,
  indexes?: ChoiceIndexes,
): string | undefined {
  let index = indexes?.get(choices);
  if (index === undefined) {
    index = { exact: new LuaSet() };
    for (const choice of choices) index.exact.add(choiceText(choice));
    indexes?.set(choices, index);
  }
  if (index.exact.has(text)) return text;
  if (!isAnyCase) return undefined;
  if (index.folded === undefined) {
    index.folded = new LuaMap();
    for (const choice of choices) {
      const folded = host.lower(choiceText(choice));
      if (!index.folded.has(folded)) index.folded.set(folded, choiceText(choice));
    }
  }
  return index.folded.get(host.lower(text));
}
