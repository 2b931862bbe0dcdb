// The methods of the objects that an author holds: parsers, groups of subcommands, and exclusive
// groups. A parser is its `Definition` with a metatable, and api/parser-types.ts documents each
// method.
import type { Namespace, ParserInput } from "../api/data-types";
import type { Parser } from "../api/parser-types";
import { completeText } from "../completer/complete-line";
import { defineParameter } from "../definition/define-parameter";
import {
  addGroup,
  attachParameter,
  attachSubcommand,
  defineExclusiveGroup,
  defineParser,
  updateTraits,
} from "../definition/define-parser";
import { checkTable } from "../definition/keys";
import { raiseMistake, raiseWrongSubcommand } from "../definition/mistakes";
import type { Definition, ExclusiveGroup, SubcommandGroup } from "../definition/model";
import { conciseHelp, fullHelp } from "../help/plain-help";
import { isCallable, withoutHoles } from "../util/lua-values";
import { raiseDotCall, raiseForeignMethod } from "../util/wrong-calls";
import { parse } from "./parser-grammar";
import type * as Options from "../api/key-types";

type ParserObject = Definition & Parser;

function checkFunction(parser: Definition, call: string, value: unknown): void {
  if (!isCallable(value))
    raiseMistake({ noun: "parser", name: parser.name, parser }, `${call} needs a function`);
}

/** Wraps each method, so that `parser.parse("x")` raises an error about the missing colon. */
function needingColon<Methods extends object>(owner: string, methods: Methods): Methods {
  type Method = (object: unknown, first: unknown, second: unknown, third: unknown) => unknown;
  const checked: Record<string, Method> = {};
  for (const [name, method] of pairs(methods as Record<string, Method>)) {
    checked[name] = (object, first, second, third) => {
      if (type(object) !== "table" || !(name in (object as object))) raiseDotCall(owner, name);
      return method(object, first, second, third);
    };
  }
  return checked as Methods;
}

/** Adds a table or an existing parser to a group, and returns the subcommand's parser. */
function addSubcommand(
  group: SubcommandGroup,
  given: Options.ParserOptions | Parser<unknown>,
  position?: number,
): ParserObject {
  if (type(given) !== "table") raiseWrongSubcommand(group.owner, given, position);
  const child = "add_parameter" in given ? (given as ParserObject) : newParser(given, group.owner);
  attachSubcommand(group, child, position);
  return child;
}

const subcommandGroupType = {
  __index: needingColon("group", {
    add_parser<Values>(
      this: SubcommandGroup,
      given: Options.ParserOptions<Values> | Parser<unknown>,
    ) {
      return addSubcommand(this, given as Options.ParserOptions) as Parser as Parser<Values>;
    },
  }),
};

const exclusiveGroupType = {
  __index: needingColon("group", {
    add_parameter(this: ExclusiveGroup, options: Options.ParameterOptions) {
      const parameter = defineParameter(this.owner, options);
      if (parameter.required) {
        const subject = { noun: "parameter", name: parameter.names[0], parser: this.owner };
        raiseMistake(
          subject,
          "it cannot be required in an exclusive group; make the group required",
        );
      }
      parameter.exclusiveGroup = this;
      attachParameter(this.owner, parameter);
      this.members.push(parameter);
      return parameter;
    },
  }),
};

const methods: Parser & ThisType<ParserObject> = {
  add_parameter(options) {
    const parameter = defineParameter(this, options);
    attachParameter(this, parameter);
    return parameter;
  },

  add_subparsers(options = {}) {
    return setmetatable(addGroup(this, options), subcommandGroupType);
  },

  add_mutually_exclusive_group(options = {}) {
    return setmetatable(defineExclusiveGroup(this, options), exclusiveGroupType);
  },

  set_execute(callback) {
    checkFunction(this, "set_execute", callback);
    this.execute = callback;
  },

  set_preview(preview) {
    checkFunction(this, "set_preview", preview);
    this.preview = preview;
    updateTraits(this);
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
    return parse(this, input);
  },

  parse_arguments(input: ParserInput) {
    const [result, error] = parse(this, input);
    if (result === undefined) throw error.message;
    return result.namespace;
  },

  get_completion(text = "", column, options) {
    return completeText(this, text, column, options).words;
  },

  get_completion_items(text = "", column, options) {
    return completeText(this, text, column, options, true).items ?? [];
  },

  get_full_help(text) {
    return fullHelp(this, text);
  },

  get_concise_help(text) {
    return conciseHelp(this, text);
  },
};

/** Methods of argparse and lua-argparse. Calling one raises an error that names our equivalent. */
const FOREIGN_METHODS = {
  add_argument: "add_parameter({ … })",
  argument: 'add_parameter({ name = "title" })',
  option: 'add_parameter({ name = "--title" })',
  flag: 'add_parameter({ name = "--all", action = "store_true" })',
  add_parser: "add_subparsers():add_parser({ … })",
  command: "add_subparsers():add_parser({ … })",
  parse_args: "parse_arguments(text)",
};

const parserType = { __index: needingColon("parser", methods) };
for (const [name, instead] of pairs(FOREIGN_METHODS))
  rawset(parserType.__index as object as Record<string, unknown>, name, () =>
    raiseForeignMethod(name, instead),
  );

/**
 * Makes a parser, with its `parameters` and `subcommands`. `isStrict` applies if neither `options`
 * nor `madeIn` sets `strict`.
 */
export function newParser(
  options: Options.ParserOptions = {},
  madeIn?: Definition,
  isStrict?: boolean,
): ParserObject {
  const parser: ParserObject = setmetatable(defineParser(options, madeIn, isStrict), parserType);
  const { parameters, subcommands } = options;
  for (const [position, parameter] of ipairs(withoutHoles(parameters ?? [])))
    attachParameter(parser, defineParameter(parser, parameter, position));
  if (subcommands !== undefined) {
    const group = addGroup(parser, {});
    for (const [position, subcommand] of ipairs(withoutHoles(subcommands)))
      addSubcommand(group, subcommand, position);
  }
  return parser;
}
