// Gets the list behind `choices` or `complete`, from an author's function if need be.
// @door
import type { ChoicesContext, ChoicesData, Namespace } from "../api/data";
import type { Choice, Choices } from "../api/options";
import { callForChoices, listOf } from "../definition/choices";
import type { Definition, Parameter } from "../definition/model";
import type { Known, Purpose } from "./model";

/** What has choices: a parameter's values, or the names of a subcommand. */
export type ChoicesOwner = Parameter | Definition;

const WITHOUT_COMMAND = {
  __index: (_: unknown, key: string) => (key === "options" ? { bang: false, range: 0 } : undefined),
};

function wordContext(owner: ChoicesOwner): ChoicesContext {
  if (!("kind" in owner)) return "parameter_names";
  return owner.kind === "option" ? "value_matching" : "position_matching";
}

function dataFor(
  owner: ChoicesOwner,
  purpose: Purpose,
  known: Known,
  currentValue?: string,
): ChoicesData {
  // A copy, so that the function can keep it. Copying its lists too would take quadratic time.
  const namespace: Namespace = {};
  for (const [key, value] of pairs(known.values())) namespace[key] = value;
  const { occasion } = known.scope;
  const data = {
    current_value: currentValue,
    contexts: [purpose, wordContext(owner)],
    namespace,
    options: occasion && { bang: occasion.bang === true, range: occasion.range ?? 0 },
  } as ChoicesData;
  // Plugins' tests compare the whole table that a parse gives, so there it gains no key.
  return occasion === undefined
    ? setmetatable(data, WITHOUT_COMMAND as LuaMetatable<ChoicesData>)
    : data;
}

/** Returns the list, and the message of a function that failed, whose list is empty. */
export function listChoices(
  choices: Choices,
  owner: ChoicesOwner,
  purpose: Purpose,
  known: Known,
  currentValue?: string,
): LuaMultiReturn<[readonly Choice[], string | undefined]> {
  if (typeof choices !== "function") return $multi(listOf(choices), undefined);
  const name = "kind" in owner ? owner.names[0] : owner.name;
  const [list, failure] = callForChoices(
    choices,
    dataFor(owner, purpose, known, currentValue),
    name,
  );
  return $multi(list ?? [], failure);
}
