// The author's objects and their uses, on Neovim if that is there.
import type { ParserInput, RunOptions } from "../api/data-types";
import type { ParserOptions } from "../api/key-types";
import type { Parser, ParserFactory } from "../api/parser-types";
import { checkAsCommand } from "../definition/define-parser";
import type { Definition } from "../definition/model";
import type { Grammar, GrammarSource } from "../nvim/grammar";
import { lineOf } from "../tokenizer/line";
import { host } from "../util/host";
import { isCallable } from "../util/lua-values";
import { checkNoColon } from "../util/wrong-calls";
import { parserGrammar } from "./parser-grammar";
import { newParser } from "./parser-methods";
import { runGivenLine } from "./run-from-lua";

/** The parser itself, a strict one from a table, or either from a factory. `call` is who was given it. */
export function parserFrom(source: unknown, call?: string): Definition & Parser {
  let given = source;
  if (isCallable(source)) given = (source as ParserFactory)();
  if (type(given) !== "table")
    throw `cmdparse: expected a parser, a table for one, or a function that returns either, but got ${type(given)}`;
  const isReadyMade = "parameterNamed" in (given as object);
  // After a colon, the first argument is our module. An author's table never has these two keys.
  if (call !== undefined && ("PAIRS" in (given as object) || "vimdoc" in (given as object)))
    checkNoColon(given, call);
  const parser = isReadyMade
    ? (given as Definition & Parser)
    : newParser(given as ParserOptions, undefined, true);
  // A ready-made one may be a subcommand that is being tried alone.
  if (given !== source || !isReadyMade) checkAsCommand(parser);
  return parser;
}

/** A table is made into a parser now, so that its mistakes raise at once. */
export function checked(source: unknown, call: string): Definition & Parser {
  const parser = parserFrom(source, call);
  // `parserFrom` has checked a parser that it made from a table.
  if (parser === source) checkAsCommand(parser);
  return parser;
}

export function grammarOfParser(source: unknown, registeredAs?: GrammarSource): Grammar {
  const parser = parserFrom(source);
  if (registeredAs !== undefined) parser.registeredAs = registeredAs;
  return parserGrammar(parser);
}

export function runParser(source: unknown, input?: ParserInput, options?: RunOptions): boolean {
  host.leaveHelp();
  return runGivenLine(parserFrom(source, "run"), lineOf(input), options, host);
}
