// Turns the tables given for a parser and for its groups into checked definitions.

import type { ExclusiveGroupOptions, ParserOptions, SubparsersOptions } from "../api/key-types";
import type { Definition, Draft, ExclusiveGroup, SubcommandGroup } from "./definition-model";
import { checkRules, copyKeys } from "./key-checks";
import { reportIdleKey } from "./mistakes";
import { EXCLUSIVE_GROUP_KEYS, GROUP_KEYS, PARSER_KEYS, subcommandKeysOf } from "./parser-keys";
import { checkTable } from "./raise";
import { updateTraits } from "./traits";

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
