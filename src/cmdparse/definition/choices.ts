// Reads `choices` and `complete` in any of their forms.
import type { ChoicesContext, Namespace } from "../api/data";
import type { Choice, Choices, ChoicesFunction } from "../api/options";
import { noteAuthorError } from "../diagnostics/notes";
import type { Parameter } from "./model";

/** Why a line is being read. */
export type Purpose = "parsing" | "auto_completing" | "help_message" | "error_message";

/** Gives the values known so far. It is called only for a function, since it runs converters. */
export type KnownValues = () => Namespace;

/** What has choices: a parameter's values, or the names of a subcommand. */
interface ChoicesOwner {
  readonly kind?: Parameter["kind"];
  readonly names?: readonly string[];
  readonly name?: string;
}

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

/** Calls an author's function for a list. A failure is noted, and comes back as its message. */
export function callForChoices<Data>(
  lister: (data: Data) => unknown,
  data: Data,
  name: string | undefined,
): LuaMultiReturn<[readonly Choice[] | undefined, string | undefined]> {
  const [succeeded, result] = pcall(lister, data);
  if (succeeded && (result === undefined || result === false)) return $multi(undefined, undefined);
  if (succeeded && (typeof result === "string" || isChoiceList(result))) {
    return $multi(listOf(result), undefined);
  }
  const failure = succeeded
    ? `it returned a ${type(result)} that is not a list of choices`
    : result;
  return $multi(undefined, noteAuthorError(`choices of ${name ?? "?"}`, failure));
}

function wordContext(owner: ChoicesOwner): ChoicesContext {
  if (owner.kind === undefined) return "parameter_names";
  return owner.kind === "option" ? "value_matching" : "position_matching";
}

/** Returns the list, and the message of a function that failed, whose list is empty. */
export function listChoices(
  choices: Choices,
  owner: ChoicesOwner,
  purpose: Purpose,
  knownValues: KnownValues,
  currentValue?: string,
): LuaMultiReturn<[readonly Choice[], string | undefined]> {
  if (typeof choices !== "function") return $multi(listOf(choices), undefined);

  // A copy, so that the function can keep it. Copying its lists too would take quadratic time.
  const namespace: Namespace = {};
  for (const [key, value] of pairs(knownValues())) namespace[key] = value;
  const data: Parameters<ChoicesFunction>[0] = {
    current_value: currentValue,
    contexts: [purpose, wordContext(owner)],
    namespace,
  };
  const [list, failure] = callForChoices(choices, data, owner.names?.[0] ?? owner.name);
  return $multi(list ?? [], failure);
}
