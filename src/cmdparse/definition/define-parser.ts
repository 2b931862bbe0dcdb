// Puts parameters and subcommands into a parser, and keeps its indexes true.
import { checkPlainOption } from "./bare-words";
import { choiceText, listOf } from "./choices";
import {
  minWordsOf,
  spellingsOf,
  type Definition,
  type Parameter,
  type SubcommandGroup,
} from "./definition-model";
import { refuse, refuseSubcommand } from "./mistakes";
import { updateTraits } from "./traits";

/** Indexes an item under each name, or under none if one is taken. Returns the taken name. */
function claim<T extends object>(
  index: LuaMap<string, T>,
  names: readonly string[],
  item: T,
): string | undefined {
  for (const [position, name] of ipairs(names)) {
    if (index.has(name)) {
      for (const earlier of $range(1, position - 1)) index.delete(names[earlier - 1] as string);
      return name;
    }
    index.set(name, item);
  }
  return undefined;
}

export function attachParameter(parser: Definition, parameter: Parameter): void {
  if (parameter.kind === "remainder" && parser.remainder !== undefined) {
    refuse(
      { noun: "parameter", name: parameter.names[0], parser },
      "a parser can have only one remainder",
    );
  }
  const isPlainOption = parameter.kind === "pairs" || parameter.bare === true;
  if (isPlainOption || parser.pairs !== undefined) checkPlainOption(parser, parameter);
  const taken = claim(parser.parameterNamed, spellingsOf(parameter), parameter);
  if (taken !== undefined)
    refuse({ noun: "parameter", name: taken, parser }, "this name is declared twice");

  parser.parameters.push(parameter);
  if (isPlainOption) parser.hasPlainOptions = true;
  if (parameter.kind === "pairs") parser.pairs = parameter;
  if (parameter.kind === "remainder") parser.remainder = parameter;
  if (parameter.kind === "positional") {
    parser.positionals.push(parameter);
    parser.minWords += minWordsOf(parameter);
    parser.maxWords += parameter.maxUses * parameter.maxValues;
  }
  if ((parameter.conflicts ?? parameter.requires ?? parameter.exclusiveGroup) !== undefined) {
    parser.hasRelations = true;
  }
}

/** Whether a parser, or any parser below it, passes a test. */
export function anyBelow(
  parser: Definition,
  test: (parser: Definition) => boolean,
  seen = new LuaSet<Definition>(),
): boolean {
  if (seen.has(parser)) return false;
  seen.add(parser);
  if (test(parser)) return true;
  for (const group of parser.groups) {
    for (const member of group.members) if (anyBelow(member, test, seen)) return true;
  }
  return false;
}

function isBelow(parser: Definition, other: Definition): boolean {
  return anyBelow(other, (it) => it === parser);
}

/** The words that select a subcommand without asking a function. */
function fixedWordsOf(child: Definition): string[] {
  const words: string[] = [];
  if (child.choices === undefined) {
    words.push(child.name as string);
  } else if (typeof child.choices !== "function") {
    for (const choice of listOf(child.choices)) words.push(choiceText(choice));
  }
  for (const alias of child.aliases ?? []) words.push(alias);
  return words;
}

export function attachSubcommand(
  group: SubcommandGroup,
  child: Definition,
  position?: number,
): void {
  const parser = group.owner;
  if ((child.name ?? "") === "" && child.choices === undefined)
    refuseSubcommand(parser, child, position);
  if (child === parser || (child.groups.length > 0 && isBelow(parser, child))) {
    refuse(
      { noun: "subcommand", name: child.name, parser },
      "a parser cannot be added below itself",
    );
  }
  const taken = claim(parser.subcommandNamed, fixedWordsOf(child), child);
  if (taken !== undefined)
    refuse({ noun: "subcommand", name: taken, parser }, "this name is declared twice");

  group.members.push(child);
  parser.hasSubcommands = true;
  child.parent = parser;
  if (typeof child.choices === "function") (parser.dynamicSubcommands ??= []).push(child);
  updateTraits(parser, child);
}
