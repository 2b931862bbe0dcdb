// The uses of a parser: to parse, to run from Lua, and as a command.
// @door common
import type { ParseError, ParseResult, ParserInput } from "../api/data";
import { complete } from "../completion/complete";
import type { Definition } from "../definition/model";
import { hintFor } from "../hints/hint";
import { pathOf } from "../reader/reading";
import { rootScope } from "../reader/scope";
import { isTooLong, lineOf } from "../words/line";
import { splitWords } from "../words/split";
import type { Grammar } from "./grammar";
import { optionsFor } from "./options";
import { errorOf, parseLine } from "./parse";
import { previewLine } from "./preview";
import { runLine } from "./run";
import { parserFrom, type ParserSource } from "./source";

export function parse(
  parser: Definition,
  input: ParserInput,
): LuaMultiReturn<[ParseResult, undefined] | [undefined, ParseError]> {
  const outcome = parseLine(rootScope(parser), lineOf(input));
  if (outcome.problem !== undefined) return $multi(undefined, errorOf(outcome, outcome.problem));
  return $multi({ namespace: outcome.namespace, path: pathOf(outcome.reading) }, undefined);
}

/** Runs input that did not come from the command line. */
export function runInput(source: ParserSource, input?: ParserInput): boolean {
  const parser = parserFrom(source);
  const line = lineOf(input);
  const words = isTooLong(line) ? [] : splitWords(line.text);
  return runLine(rootScope(parser), line, optionsFor(parser.name ?? "", line.text, words, false));
}

export function parserGrammar(source: ParserSource): Grammar {
  const parser = parserFrom(source);
  return {
    run: (line, options) => runLine(rootScope(parser, options.name), line, options),
    complete: ({ name }, before, after) => complete(rootScope(parser, name), before, after),
    hint: ({ name }, before) => hintFor(rootScope(parser, name), before),
    preview: (line, options, namespace, buffer) =>
      previewLine(rootScope(parser, options.name), line, options, namespace, buffer),
  };
}
