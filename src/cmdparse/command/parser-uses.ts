// The uses of a parser: to parse, to run from Lua, and as a command.
import type { ParseError, ParseResult, ParserInput, RunOptions } from "../api/data-types";
import { complete } from "../completion/complete-line";
import type { Definition } from "../definition/definition-model";
import { hintFor } from "../hints/hint-for-line";
import type { Output } from "../host/host-interface";
import { pathOf } from "../reader/reading";
import { rootScope } from "../reader/scope";
import { isTooLong, lineOf, type Line } from "../words/line-and-word";
import { splitWords } from "../words/split-words";
import { optionsFor } from "./command-options";
import type { Grammar } from "./grammar";
import { parseLine } from "./parse-line";
import { previewLine } from "./preview";
import { errorOf } from "./refusals";
import { runLine } from "./run-line";

export function parse(
  parser: Definition,
  input: ParserInput,
): LuaMultiReturn<[ParseResult, undefined] | [undefined, ParseError]> {
  const outcome = parseLine(rootScope(parser), lineOf(input));
  if (outcome.problem !== undefined) return $multi(undefined, errorOf(outcome, outcome.problem));
  return $multi({ namespace: outcome.namespace, path: pathOf(outcome.reading) }, undefined);
}

/** Runs a line that did not come from the command line. */
export function runGivenLine(
  parser: Definition,
  line: Line,
  given: RunOptions | undefined,
  output: Output,
): boolean {
  const words = isTooLong(line) ? [] : splitWords(line);
  const options = optionsFor(parser.name ?? "", line.text, words, given);
  return runLine(rootScope(parser, options), line, options, output);
}

export function parserGrammar(parser: Definition): Grammar {
  return {
    parser,
    run: (line, options, output) =>
      runLine(rootScope(parser, options, options.name), line, options, output),
    complete: (command, request) => complete(rootScope(parser, command, command.name), request),
    hint: (command, before) => hintFor(rootScope(parser, command, command.name), before),
    preview: (command, line, options, namespace, buffer) =>
      previewLine(rootScope(parser, command, command.name), line, options, namespace, buffer),
  };
}
