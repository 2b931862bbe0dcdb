// Makes a parser's `Definition` from an author's table, and adds parameters and subcommands to the
// definition. Names are indexed here, so that parsing a word needs only a table look-up.
//
//   { names = { "--all", "-a" } }     ->  `parameterNamed` gains "--all" and "-a"
//   { "remove", aliases = { "rm" } }  ->  `subcommandNamed` gains "remove" and "rm"
import type { ParserOptions } from "../api/key-types";
import { choiceText, listOf } from "../candidates/choices";
import { checkBareWords, checkPairs } from "../features/pairs/pair-definition";
import type { ExclusiveGroupOptions, SubparsersOptions } from "../api/call-options";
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

/** For each trait, whether a parser's own keys give it that trait. */
const TRAITS: Readonly<Record<keyof Traits, (parser: Definition) => boolean>> = {
  hasPreview: ({ preview }) => preview !== undefined,
  wantsRange: ({ range }) => range === true || range === "required",
  wantsBang: ({ bang }) => bang === true,
  hasLoad: ({ load }) => load !== undefined,
  checksRangeOrBang: ({ range, bang }) => range === false || range === "required" || bang === false,
};

/**
 * Sets the traits that come from a parser's own keys, or from its new subcommand `child`, and
 * passes them up. A subcommand with `bang = true` thus makes the whole command accept a `!`.
 */
export function updateTraits(parser: Definition, child?: Definition): void {
  for (const [trait, hasIt] of pairs(TRAITS)) {
    const applies = child === undefined ? hasIt(parser) : child[trait] === true;
    const isNew = applies && parser[trait] === undefined;
    if (isNew && parser.hasRunLoad === true && (trait === "wantsRange" || trait === "wantsBang")) {
      // Other lines must not behave differently once this subcommand has loaded.
      parser[trait] = "loaded";
    } else if (isNew) {
      parser[trait] = true;
      parser.onNewTrait?.();
      if (parser.parent !== undefined) updateTraits(parser.parent, parser);
    }
  }
}

/**
 * Returns an empty parser with the author's keys. The caller adds `parameters` and `subcommands`.
 * `isStrict` applies if neither `options` nor `madeIn` sets `strict`.
 */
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

/**
 * Rejects a key such as `aliases` on a strict top-level parser. `defineParser` cannot check this,
 * because any parser may still be added to another as a subcommand.
 */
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

/**
 * Adds `item` to `index` under all of `names`. If a name is already taken, returns that name and
 * leaves `index` as it was, since the author may catch the error and keep using the parser.
 */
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

/**
 * Adds a parameter to a parser. All checks come first, so a mistake leaves the parser unchanged.
 */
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

/** Whether `test` is true for a parser or for any of its subcommands, at any depth. */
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

/** The words that select a subcommand: its name or its list of `choices`, and its aliases. */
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

/** Adds `child` to a group. `position` is its index in `subcommands`, for error messages. */
export function attachSubcommand(
  group: SubcommandGroup,
  child: Definition,
  position?: number,
): void {
  const parser = group.owner;
  if ((child.name ?? "") === "" && child.choices === undefined)
    raiseWrongSubcommand(parser, child, position);
  if (child === parser || (child.groups.length > 0 && anyBelow(child, (it) => it === parser))) {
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
