// Turns the tables given for a parser and for a group of subcommands into checked definitions.
import type { ParserOptions, SubparsersOptions } from "../api/options";
import {
  BOOLEAN,
  checkChoices,
  checkKeys,
  checkStrings,
  CHOICES,
  STRING,
  TABLE,
  type KeyTypes,
} from "./checks";
import { noteSpareNames } from "./idle-keys";
import { checkTable } from "./mistakes";
import type { Definition, SubcommandGroup } from "./model";
import { checkMatch } from "./refinements";
import { attachPreview, attachRangeAndBang } from "./traits";

const PARSER_KEYS: KeyTypes = {
  1: STRING,
  name: STRING,
  help: STRING,
  choices: CHOICES,
  aliases: TABLE,
  hidden: BOOLEAN,
  deprecated: STRING,
  allow_abbreviations: BOOLEAN,
  match: STRING,
  ignore_case: BOOLEAN,
  range: { boolean: true, string: true },
  bang: BOOLEAN,
  ask: BOOLEAN,
  subcommand_required: BOOLEAN,
  load: { function: true },
  parameters: TABLE,
  subcommands: TABLE,
  execute: { function: true },
  preview: { function: true },
  examples: TABLE,
};

const GROUP_KEYS: KeyTypes = {
  1: STRING,
  name: STRING,
  destination: STRING,
  help: STRING,
  required: BOOLEAN,
};

/** A parser with nothing in it yet. Its `parameters` and `subcommands` are the caller's to add. */
export function defineParser(options: ParserOptions): Definition {
  checkTable(options, "ParameterParser.new");
  const name = options.name ?? options[1];
  options = checkKeys(options, PARSER_KEYS, "parser", name);
  if (options.name !== undefined && options[1] !== undefined)
    noteSpareNames("parser", name, options, ["name", 1]);
  const parser: Definition = {
    name,
    help: options.help,
    parameters: [],
    positionals: [],
    parameterNamed: new LuaMap(),
    minWords: 0,
    maxWords: 0,
    groups: [],
    subcommandNamed: new LuaMap(),
    choices: options.choices,
    hidden: options.hidden,
    deprecated: options.deprecated,
    allowsAbbreviations: options.allow_abbreviations,
    load: options.load as Definition["load"],
    execute: options.execute,
  };
  checkChoices(parser.choices, "choices", "parser", name);

  const { aliases, examples, preview } = options;
  if (aliases !== undefined) parser.aliases = checkStrings(aliases, "aliases", "parser", name);
  if (examples !== undefined) parser.examples = checkStrings(examples, "examples", "parser", name);
  if (options.match !== undefined) parser.match = checkMatch(options.match, "parser", name);
  if (options.ignore_case !== undefined) parser.ignoresCase = options.ignore_case;
  if (options.ask !== undefined) parser.asks = options.ask;
  if (options.subcommand_required === true) parser.requiresSubcommand = true;
  if (options.range !== undefined || options.bang !== undefined)
    attachRangeAndBang(parser, options);
  if (preview !== undefined) attachPreview(parser, preview);
  return parser;
}

export function addGroup(owner: Definition, options: SubparsersOptions): SubcommandGroup {
  checkTable(options, "add_subparsers");
  const name = options.name ?? options[1] ?? options.destination ?? "command";
  checkKeys(options, GROUP_KEYS, "group", name);
  if ((options[1] ?? name) !== name || (options.destination ?? name) !== name) {
    noteSpareNames("group", name, options, ["name", 1, "destination"]);
  }
  const required = options.required ?? owner.requiresSubcommand === true;
  const group: SubcommandGroup = { owner, name, help: options.help, required, members: [] };
  owner.groups.push(group);
  return group;
}
