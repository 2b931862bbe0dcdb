// The objects that an author holds. Whatever a correct line does not need is loaded on first use.
import type { Namespace, ParserInput } from "./api/data";
import type * as Options from "./api/options";
import type { Parser } from "./api/parser";
import type * as Completion from "./completion/complete";
import { announcePreview, attachParameter, attachSubcommand } from "./definition/assembly";
import {
  checkChoices,
  checkKeys,
  checkList,
  checkStrings,
  checkTable,
  isCallable,
  mistake,
  BOOLEAN,
  CHOICES,
  STRING,
  TABLE,
  type KeyTypes,
} from "./definition/checks";
import type { Definition, ExclusiveGroup, SubcommandGroup } from "./definition/model";
import { defineParameter } from "./definition/parameter";
import type * as Help from "./help/show";
import type * as Parse from "./parse";

const PARSER_KEYS: KeyTypes = {
  1: STRING,
  name: STRING,
  help: STRING,
  choices: CHOICES,
  aliases: TABLE,
  hidden: BOOLEAN,
  deprecated: STRING,
  allow_abbreviations: BOOLEAN,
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

const parsing = (): typeof Parse => require("./parse") as typeof Parse;
const completion = (): typeof Completion => require("./completion/complete") as typeof Completion;
const help = (): typeof Help => require("./help/show") as typeof Help;

function checkFunction(parser: Definition, call: string, value: unknown): void {
  if (!isCallable(value)) mistake("parser", parser.name, `${call} needs a function`);
}

const subcommandGroupType = {
  __index: {
    add_parser(this: SubcommandGroup, given: Options.ParserOptions | Parser<unknown>) {
      checkTable(given, "add_parser");
      const child = "add_parameter" in given ? (given as Definition) : newParser(given);
      attachSubcommand(this, child);
      return child;
    },
  },
};

const exclusiveGroupType = {
  __index: {
    add_parameter(this: ExclusiveGroup, options: Options.ParameterOptions) {
      const parameter = defineParameter(options);
      if (parameter.required) {
        mistake("parameter", parameter.names[0], "it cannot be required in an exclusive group");
      }
      parameter.exclusiveGroup = this;
      attachParameter(this.owner, parameter);
      this.members.push(parameter);
      return parameter;
    },
  },
};

const methods: Parser & ThisType<Definition> = {
  add_parameter(options) {
    const parameter = defineParameter(options);
    attachParameter(this, parameter);
    return parameter;
  },

  add_subparsers(options = {}) {
    checkTable(options, "add_subparsers");
    const name = options.name ?? options[1] ?? options.destination ?? "command";
    checkKeys(options, GROUP_KEYS, "group", name);
    const required = options.required === true;
    const fields = { owner: this, name, help: options.help, required, members: [] };
    const group: SubcommandGroup = setmetatable(fields, subcommandGroupType);
    this.groups.push(group);
    return group;
  },

  add_mutually_exclusive_group(options = {}) {
    checkTable(options, "add_mutually_exclusive_group");
    checkKeys(options, { required: BOOLEAN }, "exclusive group of", this.name);
    const fields = { owner: this, required: options.required === true, members: [] };
    return setmetatable(fields, exclusiveGroupType);
  },

  set_execute(callback) {
    checkFunction(this, "set_execute", callback);
    this.execute = callback;
  },

  set_preview(preview) {
    checkFunction(this, "set_preview", preview);
    this.preview = preview;
    announcePreview(this);
  },

  set_defaults(defaults: Namespace) {
    checkTable(defaults, "set_defaults");
    this.defaults ??= {};
    for (const [key, value] of pairs(defaults)) {
      if (key === "execute") this.set_execute(value as Options.Callback);
      else this.defaults[key] = value;
    }
  },

  parse(input: ParserInput) {
    return parsing().parse(this, input);
  },

  parse_arguments(input: ParserInput) {
    const [result, failure] = parsing().parse(this, input);
    if (result === undefined) throw failure.message;
    return result.namespace;
  },

  get_completion(text = "", column, options) {
    return completion().completeText(this, text, column, options).words;
  },

  get_completion_items(text = "", column, options) {
    return completion().completeText(this, text, column, options, []).items ?? [];
  },

  get_full_help(text) {
    return help().fullHelp(this, text);
  },

  get_concise_help(text) {
    return help().conciseHelp(this, text);
  },
};

const parserType = { __index: methods };

export function newParser(options: Options.ParserOptions = {}): Definition {
  checkTable(options, "ParameterParser.new");
  const name = options.name ?? options[1];
  options = checkKeys(options, PARSER_KEYS, "parser", name);
  const fields: Omit<Definition, keyof Parser> & Pick<Parser, "name" | "help"> = {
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
    load: options.load,
    execute: options.execute,
  };
  const parser: Definition = setmetatable(fields, parserType);
  checkChoices(parser.choices, "choices", "parser", name);

  const { aliases, examples, parameters, subcommands, preview } = options;
  if (aliases !== undefined) parser.aliases = checkStrings(aliases, "aliases", "parser", name);
  if (examples !== undefined) parser.examples = checkStrings(examples, "examples", "parser", name);
  if (preview !== undefined) parser.set_preview(preview);
  if (parameters !== undefined) {
    checkList(parameters, "parameters", "parser", name);
    for (const parameter of parameters) parser.add_parameter(parameter);
  }
  if (subcommands !== undefined) {
    checkList(subcommands, "subcommands", "parser", name);
    const group = parser.add_subparsers();
    for (const subcommand of subcommands) group.add_parser(subcommand);
  }
  return parser;
}
