// Which options are valid in a parser, given the path that led to it.
import { type Definition, isNameless, type Parameter } from "../definition/model";
import type { Dialect, Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import type { CommandContext, Scope } from "./tokens";

/** Built in to every parser, under each of its names that the parser leaves free. */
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

/** Where a line starts: in the command of that name, or in a parser below its parents. */
export function rootScope(
  definition: Definition,
  command?: CommandContext,
  commandName?: string,
): Scope {
  const above = commandName === undefined ? definition.parent : undefined;
  const parent = above && rootScope(above, command);
  return { definition, parent, name: commandName ?? definition.name, command };
}

/** Whether a parameter's choices may be typed in any case. */
export function ignoresCase(scope: Scope, parameter: Parameter): boolean {
  return parameter.ignore_case ?? deepest(scope, "ignore_case") ?? false;
}

/** A field of the deepest parser on the path that has it. */
export function deepest<Key extends keyof Definition>(
  scope: Scope,
  key: Key,
): Definition[Key] | undefined {
  let owner: Scope | undefined = scope;
  while (owner !== undefined && owner.definition[key] === undefined) owner = owner.parent;
  return owner?.definition[key];
}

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

/** The scope of the command's own parser. */
export function topOf(scope: Scope): Scope {
  return scope.parent === undefined ? scope : topOf(scope.parent);
}

/** Whether a later use of an option takes the place of an earlier one, by `allow_repeats`. */
export function isReplaceable(scope: Scope, option: Parameter): boolean {
  return (
    option.maxCount === 1 &&
    option.count === undefined &&
    option.kind === "option" &&
    deepest(scope, "allow_repeats") === true
  );
}

export function allowsUnknown(scope: Scope): boolean {
  return (deepest(scope, "allow_unknown") ?? false) !== false;
}

/** The rules that a command's typed lines are read by. */
export function dialectOf(scope: Scope): Dialect | undefined {
  const { quotes, shell_quoting } = topOf(scope).definition;
  return shell_quoting === true ? "shell" : quotes === false ? "fargs" : undefined;
}

/** A line as a command reads it. One that was joined from words keeps our own rules. */
export function withDialect(line: Line, scope: Scope): Line {
  const dialect = line.isJoined === true ? undefined : dialectOf(scope);
  return dialect === undefined ? line : { ...line, dialect };
}

/** The parameter that takes pairs in a parser: its own, or the nearest inherited one. */
export function pairsIn(scope: Scope): Parameter | undefined {
  if (scope.definition.pairs !== undefined) return scope.definition.pairs;
  for (let above = scope.parent; above !== undefined; above = above.parent) {
    if (above.definition.pairs?.inherited === true) return above.definition.pairs;
  }
  return undefined;
}
