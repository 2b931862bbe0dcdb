// A scope is a parser together with the subcommand path that led to it. This file creates scopes,
// and looks up the options and settings that a scope has or inherits.
import { type Definition, isNameless, type Parameter } from "../definition/model";
import type { CommandAttributes } from "../api/call-options";
import type { Dialect, Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import type { CommandContext, Scope } from "./tokens";

/** Every parser has this option, under each of the names that the parser does not use itself. */
export const HELP_OPTION: Parameter = {
  names: ["--help", "-h"],
  kind: "option",
  destination: "help",
  action: "store_true",
  minValues: 0,
  maxValues: 0,
  minCount: 0,
  maxCount: 1,
  required: false,
  help: "Show this help message and exit.",
};

export function newScope(
  definition: Definition,
  name?: string,
  parent?: Scope,
  word?: Word,
): Scope {
  return { definition, parent, name, word, command: parent?.command, isDryRun: parent?.isDryRun };
}

/**
 * The scope in which a line starts. A registered command has a `commandName` and no parent. Without
 * that name, a subcommand's parser keeps its parents, and so inherits from them.
 */
export function rootScope(
  definition: Definition,
  command?: CommandContext,
  commandName?: string,
): Scope {
  const above = commandName === undefined ? definition.parent : undefined;
  const parent = above && rootScope(above, command);
  return { definition, parent, name: commandName ?? definition.name, command };
}

/** The value of `key` in the deepest parser on the subcommand path that sets it. */
export function deepest<Key extends keyof Definition>(
  scope: Scope,
  key: Key,
): Definition[Key] | undefined {
  let owner: Scope | undefined = scope;
  while (owner !== undefined && owner.definition[key] === undefined) owner = owner.parent;
  return owner?.definition[key];
}

/** The scope of the command's own parser. */
export function topOf(scope: Scope): Scope {
  return scope.parent === undefined ? scope : topOf(scope.parent);
}

/** Whether a parameter's choices may be typed in any case. */
export function ignoresCase(scope: Scope, parameter: Parameter): boolean {
  return parameter.ignore_case ?? deepest(scope, "ignore_case") ?? false;
}

/** Finds an option by its exact name: the parser's own, then an inherited option, then `--help`. */
export function findOption(scope: Scope, name: string): Parameter | undefined {
  const own = scope.definition.parameterNamed.get(name);
  if (own !== undefined && own.kind === "option" && !isNameless(own)) return own;
  let above = scope.parent;
  while (above !== undefined) {
    const option = above.definition.parameterNamed.get(name);
    if (option?.inherited === true && option.kind === "option" && !isNameless(option))
      return option;
    above = above.parent;
  }
  const isHelp = name === "--help" || (name === "-h" && scope.definition.isTreeNode !== true);
  return isHelp && deepest(scope, "add_help") !== false ? HELP_OPTION : undefined;
}

/** The parser's own options, then the inherited ones, then `--help`. A name may be shadowed. */
export function optionsIn(scope: Scope): Parameter[] {
  const options: Parameter[] = [];
  let owner: Scope | undefined = scope;
  while (owner !== undefined) {
    for (const parameter of owner.definition.parameters) {
      const isValid =
        parameter.kind === "option" && (owner === scope || parameter.inherited === true);
      if (isValid) options.push(parameter);
    }
    owner = owner.parent;
  }
  if (deepest(scope, "add_help") !== false) options.push(HELP_OPTION);
  return options;
}

/** Whether `allow_repeats` lets a later occurrence replace an earlier one, as in `-n 1 -n 2`. */
export function isReplaceable(scope: Scope, option: Parameter): boolean {
  return (
    option.maxCount === 1 &&
    option.count === undefined &&
    option.kind === "option" &&
    deepest(scope, "allow_repeats") === true
  );
}

/** Whether neither the author's attributes nor a parser on the subcommand path ask for a range. */
export function takesNoRange(scope: Scope, { range, count, addr }: CommandAttributes): boolean {
  return (range ?? count ?? addr ?? deepest(scope, "wantsRange")) === undefined;
}

export function allowsUnknown(scope: Scope): boolean {
  return (deepest(scope, "allow_unknown") ?? false) !== false;
}

/** The quoting rules of a command's typed lines. Nil means the default rules. */
export function dialectOf(scope: Scope): Dialect | undefined {
  const { quotes, shell_quoting } = topOf(scope).definition;
  return shell_quoting === true ? "shell" : quotes === false ? "fargs" : undefined;
}

/** Sets a line's quoting rules. A line that was joined from a list of words keeps the default. */
export function withDialect(line: Line, scope: Scope): Line {
  const dialect = line.isJoined === true ? undefined : dialectOf(scope);
  return dialect === undefined ? line : { ...line, dialect };
}

/** The PAIRS parameter of a scope: the parser's own, or the nearest inherited one. */
export function pairsIn(scope: Scope): Parameter | undefined {
  if (scope.definition.pairs !== undefined) return scope.definition.pairs;
  for (let above = scope.parent; above !== undefined; above = above.parent) {
    if (above.definition.pairs?.inherited === true) return above.definition.pairs;
  }
  return undefined;
}
