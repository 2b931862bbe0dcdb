// Turns the first argument of a public function into a parser. That argument may be a parser, a
// table such as `{ name = "Foo" }`, or a factory that returns either. init.ts calls these functions
// instead of having them, so that registering a factory does not load this code.
import type { ParserInput, RunOptions } from "../api/data-types";
import type { ParserOptions } from "../api/key-types";
import type { Parser, ParserFactory } from "../api/parser-types";
import { checkAsCommand } from "../definition/define-parser";
import type { Definition } from "../definition/model";
import type { CommandAttributes } from "../api/call-options";
import type { Grammar, GrammarSource } from "../nvim/grammar";
import { lineOf } from "../tokenizer/line";
import { host } from "../util/host";
import { isCallable } from "../util/lua-values";
import { checkNoColon } from "../util/wrong-calls";
import { parserGrammar } from "./parser-grammar";
import { newParser } from "./parser-methods";
import { runGivenLine } from "./run-from-lua";

/**
 * Returns the parser for `source`. A factory is called, and a table makes a strict parser. `call`
 * is the name of the public function, for error messages.
 */
export function parserFrom(source: unknown, call?: string): Definition & Parser {
  let given = source;
  if (isCallable(source)) given = (source as ParserFactory)();
  if (type(given) !== "table")
    throw `cmdparse: expected a parser, a table for one, or a function that returns either, but got ${type(given)}`;
  const isReadyMade = "parameterNamed" in (given as object);
  // After `cmdparse:run(…)`, the first argument is our module. No author's table has these keys.
  if (call !== undefined && ("PAIRS" in (given as object) || "vimdoc" in (given as object)))
    checkNoColon(given, call);
  const parser = isReadyMade
    ? (given as Definition & Parser)
    : newParser(given as ParserOptions, undefined, true);
  // A parser that is passed directly may be a subcommand, as in `cmdparse.run(subcommand, "x")`.
  if (given !== source || !isReadyMade) checkAsCommand(parser);
  return parser;
}

/** Like `parserFrom`, for a parser that becomes a command, and so cannot be a subcommand. */
export function checked(source: unknown, call: string): Definition & Parser {
  const parser = parserFrom(source, call);
  // `parserFrom` has already checked a parser that came from a table or a factory.
  if (parser === source) checkAsCommand(parser);
  return parser;
}

export function grammarOfParser(
  source: unknown,
  registeredAs?: GrammarSource,
  attributes?: CommandAttributes,
): Grammar {
  const parser = parserFrom(source);
  if (registeredAs !== undefined) parser.registeredAs = registeredAs;
  return parserGrammar(parser, attributes);
}

/** The body of `cmdparse.run()`. */
export function runParser(source: unknown, input?: ParserInput, options?: RunOptions): boolean {
  host.leaveHelp();
  return runGivenLine(parserFrom(source, "run"), lineOf(input), options, host);
}
