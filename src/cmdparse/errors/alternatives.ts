// What could have stood in the place of a wrong word.
import type { Choice } from "../api/options";
import { isAdvertised } from "../definition/assembly";
import { choiceText, listChoices, type KnownValues } from "../definition/choices";
import type { Definition, Parameter } from "../definition/model";
import { namesIn } from "../help/usage";
import type { Scope, Token } from "../reader/model";
import { findOption, optionsIn } from "../reader/scope";
import { selectorsOf, subcommandsOf } from "../reader/subcommands";
import { isKeyName } from "../text/names";
import { nearest } from "../text/nearest";

/** What the rest of the line says about a problem. */
export interface Evidence {
  readonly tokens: readonly Token[];
  readonly known: KnownValues;
}

/** `given` is the list, if it is at hand already. */
export function choicesFor(
  parameter: Parameter,
  known: KnownValues,
  given?: readonly Choice[],
): string[] {
  const [choices] = listChoices(
    given ?? parameter.choices ?? [],
    parameter,
    "error_message",
    known,
  );
  return choices.map((choice) => choiceText(choice));
}

export function subcommandNames(scope: Scope, known: KnownValues): string[] {
  const advertised = subcommandsOf(scope.definition).filter((it) => isAdvertised(it));
  const names = selectorsOf(advertised, "error_message", known).map((it) => it.word);
  table.sort(names);
  return names;
}

/** Aliases are not listed, but one may be what was meant. */
export function aliasesIn(scope: Scope): string[] {
  return subcommandsOf(scope.definition).flatMap((it) =>
    isAdvertised(it) ? (it.aliases ?? []) : [],
  );
}

export function optionNames(scope: Scope): string[] {
  return optionsIn(scope).flatMap((option) => (isAdvertised(option) ? namesIn(scope, option) : []));
}

/** For an `a=b` that nothing takes, the option that `a=` is closest to, keys first. */
export function nearestKey(scope: Scope, text: string): string | undefined {
  const [equals] = string.find(text, "=", 1, true);
  if (equals === undefined) return undefined;
  const names = optionNames(scope);
  const keys = names.filter((name) => isKeyName(name));
  const typed = string.sub(text, 1, equals);
  return nearest(typed, keys) ?? nearest(typed, names);
}

/** If a parser above has an option of this name: the subcommand before which it must go. */
export function subcommandAfterOption(scope: Scope, name: string): Scope | undefined {
  const parent = scope.parent;
  if (parent === undefined) return undefined;
  const option = findOption(parent, name);
  return option !== undefined && option.hidden !== true
    ? scope
    : subcommandAfterOption(parent, name);
}

/** The first subcommand that has an option of this name. One that has not loaded has none. */
export function subcommandWithOption(scope: Scope, name: string): Definition | undefined {
  return subcommandsOf(scope.definition).find((subcommand) => {
    const option = subcommand.parameterNamed.get(name);
    return option !== undefined && isAdvertised(option) && isAdvertised(subcommand);
  });
}

/** What a function for the names of a subcommand raised, if one does. */
export function subcommandFailure(scope: Scope, known: KnownValues): string | undefined {
  for (const subcommand of scope.definition.dynamicSubcommands ?? []) {
    const [, failure] = listChoices(subcommand.choices ?? [], subcommand, "error_message", known);
    if (failure !== undefined) return failure;
  }
  return undefined;
}
