// Checks a line's range and bang against the parser's `range` and `bang` keys.
//
//   `:1,2Foo list`, where `list` has `range = false`  ->  a problem
import type { Matches } from "../parser/matches";
import type { Problem, RangeOrBangVariant } from "../parser/problems";
import { deepest, newScope, takesNoRange } from "../parser/scope";
import { subcommandsOf } from "../parser/subcommands";
import type { CommandContext, Scope } from "../parser/tokens";
import { host } from "../util/host";

/** If the command takes a count, the `3` of `:3Foo` is not a range, though Neovim reports one. */
function hasRange(scope: Scope, { range = 0, name }: CommandContext): boolean {
  return range > 1 || (range === 1 && !host.takesCount(name ?? scope.name ?? ""));
}

/** What is wrong if the line ends in this scope: a missing range, or an unwanted range or bang. */
function variantIn(scope: Scope): RangeOrBangVariant | undefined {
  const { command } = scope;
  if (command === undefined) return undefined;
  const range = deepest(scope, "range");
  if (range === "required" && !hasRange(scope, command)) return "no_range";
  // A subcommand that has not loaded may still ask for a range or a bang.
  const attributes = scope.definition.load === undefined ? command.attributes : undefined;
  const rejectsRange =
    range === false || (attributes !== undefined && takesNoRange(scope, attributes));
  if (rejectsRange && hasRange(scope, command)) return "range";
  const isBangUnwanted =
    attributes !== undefined && (attributes.bang ?? deepest(scope, "wantsBang")) === undefined;
  return command.bang === true && (deepest(scope, "bang") === false || isBangUnwanted)
    ? "bang"
    : undefined;
}

function anySubcommandSuits(scope: Scope): boolean {
  return subcommandsOf(scope.definition).some((it) => suits(newScope(it, it.name, scope)));
}

/** Whether the scope, or a subcommand below it, accepts the line's range and bang. */
export function suits(scope: Scope): boolean {
  const { definition } = scope;
  const needsMore = definition.hasSubcommands && definition.groups.some((it) => it.required);
  return (!needsMore && variantIn(scope) === undefined) || anySubcommandSuits(scope);
}

/**
 * With `mayGoOn`, there is no problem yet if a later subcommand could accept the range and bang.
 */
export function checkRangeAndBang({ scope }: Matches, mayGoOn: boolean): Problem | undefined {
  const variant = variantIn(scope);
  if (variant === undefined || (mayGoOn && anySubcommandSuits(scope))) return undefined;
  const { word } = scope;
  return word === undefined
    ? { kind: "wrong_range_or_bang", scope, variant }
    : { kind: "wrong_range_or_bang", scope, word, variant };
}
