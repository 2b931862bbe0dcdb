// Makes a parser's definition from an author's table, and adds parameters and subcommands to it.
import type { ExclusiveGroupOptions, ParserOptions, SubparsersOptions } from "../api/key-types";
import { choiceText, listOf } from "../candidates/choices";
import { checkBareWords, checkPairs } from "../features/pairs/pair-definition";
import { checkRules, checkTable, copyKeys } from "./keys";
import { raiseMistake, raiseWrongSubcommand, reportIdleKey } from "./mistakes";
import {
  type Definition,
  type Draft,
  type ExclusiveGroup,
  isBare,
  minWordsOf,
  type Parameter,
  spellingsOf,
  type SubcommandGroup,
  type Traits,
} from "./model";
import { EXCLUSIVE_GROUP_KEYS, GROUP_KEYS, PARSER_KEYS, subcommandKeysOf } from "./parser-keys";

const TRAITS: Readonly<Record<keyof Traits, (parser: Definition) => boolean>> = {
  hasPreview: ({ preview }) => preview !== undefined,
  wantsRange: ({ range }) => range === true || range === "required",
  wantsBang: ({ bang }) => bang === true,
  checksRangeOrBang: ({ range, bang }) => range === false || range === "required" || bang === false,
};

/** Gives a parser, and those above it, the traits of its own keys and of a new subcommand. */
export function updateTraits(parser: Definition, child?: Definition): void {
  for (const [trait, hasIt] of pairs(TRAITS)) {
    if (parser[trait] !== true && (child === undefined ? hasIt(parser) : child[trait] === true)) {
      parser[trait] = true;
      parser.onNewTrait?.();
      if (parser.parent !== undefined) updateTraits(parser.parent, parser);
    }
  }
}

/** A parser with nothing in it yet. Its `parameters` and `subcommands` are the caller's to add. */
export function defineParser(
  options: ParserOptions,
  madeIn?: Definition,
  isStrict?: boolean,
): Definition {
  checkTable(options, "ParameterParser.new");
  const name = options.name ?? options[1];
  const parser: Draft<Definition> = {
    parameters: [],
    positionals: [],
    parameterNamed: new LuaMap(),
    minWords: 0,
    maxWords: 0,
    groups: [],
    hasSubcommands: false,
    subcommandNamed: new LuaMap(),
    name,
    madeIn,
    strict: options.strict ?? madeIn?.strict ?? isStrict,
    isLoaded: madeIn?.isLoaded,
  };
  const subject = { noun: "parser", name, parser };
  copyKeys(parser, options, PARSER_KEYS, subject);
  checkRules(parser, options, PARSER_KEYS, subject);
  updateTraits(parser);
  return parser;
}

/** Once a strict parser is known to be a command: refuses the keys that only a subcommand has. */
export function checkAsCommand(parser: Definition): void {
  if (parser.strict !== true || parser.parent !== undefined) return;
  for (const key of subcommandKeysOf(parser))
    reportIdleKey({ noun: "parser", name: parser.name, parser }, key, "outside a subcommand");
}

export function addGroup(owner: Definition, options: SubparsersOptions): SubcommandGroup {
  checkTable(options, "add_subparsers");
  const name = options.name ?? options[1] ?? options.destination ?? "command";
  const subject = { noun: "group", name, parser: owner };
  const group: SubcommandGroup = {
    owner,
    name,
    required: owner.subcommand_required === true,
    members: [],
  };
  copyKeys(group, options, GROUP_KEYS, subject);
  checkRules(group, options, GROUP_KEYS, subject);
  owner.groups.push(group);
  return group;
}

export function defineExclusiveGroup(
  owner: Definition,
  options: ExclusiveGroupOptions,
): ExclusiveGroup {
  checkTable(options, "add_mutually_exclusive_group");
  const subject = { noun: "exclusive group", name: undefined, parser: owner };
  const group: ExclusiveGroup = { owner, required: false, members: [] };
  copyKeys(group, options, EXCLUSIVE_GROUP_KEYS, subject);
  return group;
}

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
    raiseMistake(
      { noun: "parameter", name: parameter.names[0], parser },
      "a parser can have only one remainder",
    );
  }
  if (parameter.kind === "pairs" || parser.pairs !== undefined) checkPairs(parser, parameter);
  const hasBareWords = isBare(parameter);
  if (hasBareWords) checkBareWords(parser, parameter);
  const taken = claim(parser.parameterNamed, spellingsOf(parameter), parameter);
  if (taken !== undefined)
    raiseMistake({ noun: "parameter", name: taken, parser }, "this name is declared twice");

  parser.parameters.push(parameter);
  if (parameter.kind === "pairs" || hasBareWords) parser.hasUnprefixedOptions = true;
  if (parameter.kind === "pairs") parser.pairs = parameter;
  if (parameter.kind === "remainder") parser.remainder = parameter;
  if (parameter.kind === "positional") {
    parser.positionals.push(parameter);
    parser.minWords += minWordsOf(parameter);
    parser.maxWords += parameter.maxCount * parameter.maxValues;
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
    raiseWrongSubcommand(parser, child, position);
  if (child === parser || (child.groups.length > 0 && isBelow(parser, child))) {
    raiseMistake(
      { noun: "subcommand", name: child.name, parser },
      "a parser cannot be added below itself",
    );
  }
  const taken = claim(parser.subcommandNamed, fixedWordsOf(child), child);
  if (taken !== undefined)
    raiseMistake({ noun: "subcommand", name: taken, parser }, "this name is declared twice");

  group.members.push(child);
  parser.hasSubcommands = true;
  child.parent = parser;
  if (typeof child.choices === "function") (parser.dynamicSubcommands ??= []).push(child);
  updateTraits(parser, child);
}
