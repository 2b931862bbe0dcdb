// `require("cmdparse")`. Every plugin that depends on us loads this file at start-up, so it holds
// only the doors: the rest loads on first use.
import type { ParserInput } from "./api/data";
import type { CommandAttributes, ParserOptions, Remainder } from "./api/options";
import type { Completer, Parser, ParserConstructor, ParserFactory, Triager } from "./api/parser";
import type { GrammarSource } from "./command/grammar";
import type * as ParserGrammar from "./command/parser-grammar";
import type * as Run from "./command/run";
import type { Definition } from "./definition/model";
import type * as Callbacks from "./nvim/callbacks";
import type * as Register from "./nvim/register";
import type * as Parsers from "./parser";

export type * from "./api/configuration";
export type * from "./api/data";
export type * from "./api/options";
export type * from "./api/parser";

/** The `nargs` of a parameter that takes the rest of the line as raw text. */
export const REMAINDER: Remainder = "...";

/** Makes parsers. */
export const ParameterParser = {
  new: (options?: ParserOptions) => (require("./parser") as typeof Parsers).newParser(options),
} as ParserConstructor;

function grammarOf(parser: Parser<unknown> | ParserFactory): GrammarSource {
  return () => (require("./command/parser-grammar") as typeof ParserGrammar).parserGrammar(parser);
}

/** Registers a command. A factory needs `name`, and is not called until the command is used. */
export function create_user_command(
  this: void,
  parser: Parser<unknown> | ParserFactory,
  name?: string,
  attributes?: CommandAttributes,
): void {
  const given = type(parser) === "table" ? (parser as Definition) : undefined;
  if (given === undefined && typeof parser !== "function") {
    throw "cmdparse: create_user_command needs a parser, or a function that returns one";
  }
  const { register } = require("./nvim/register") as typeof Register;
  register(name ?? given?.name, grammarOf(parser), attributes, given);
}

/** Returns the callback for a command that you register yourself. */
export function make_parser_triager(this: void, parser: Parser<unknown> | ParserFactory): Triager {
  return (options) =>
    (require("./nvim/callbacks") as typeof Callbacks).run(grammarOf(parser), options);
}

/** Returns the `complete` function for a command that you register yourself. */
export function make_parser_completer(
  this: void,
  parser: Parser<unknown> | ParserFactory,
): Completer {
  return (_, line, column) =>
    (require("./nvim/callbacks") as typeof Callbacks).complete(grammarOf(parser), line, column);
}

/** Parses and runs a line as the command would. Returns whether the callback ran. */
export function run(
  this: void,
  parser: Parser<unknown> | ParserFactory,
  input?: ParserInput,
): boolean {
  return (require("./command/run") as typeof Run).runInput(parser, input);
}
