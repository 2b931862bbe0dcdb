// Reads `choices` and `complete` in any of their forms.
import type { Choice } from "../api/key-types";
import { withoutHoles } from "../text/lua-values";

export function isChoiceList(list: unknown): list is Choice[] {
  if (type(list) !== "table") return false;
  for (const item of list as unknown[]) {
    let itemType = type(item);
    if (itemType === "table") itemType = type((item as { value?: unknown }).value);
    if (itemType !== "string" && itemType !== "number") return false;
  }
  return true;
}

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

/** What a function gave as a list, or else what is wrong with it. */
export function readList(
  result: unknown,
): LuaMultiReturn<[readonly Choice[] | undefined, string?]> {
  if (result === undefined || result === false) return $multi(undefined);
  const list = type(result) === "table" ? withoutHoles(result as unknown[]) : result;
  if (typeof list === "string" || isChoiceList(list)) return $multi(listOf(list));
  return $multi(undefined, `it returned a ${type(result)} that is not a list of choices`);
}
