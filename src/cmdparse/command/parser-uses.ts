// The uses of a parser: to parse a line, and as a command.
import type { ParseError, ParseResult, ParserInput } from "../api/data-types";
import { complete } from "../completion/complete-line";
import type { Definition } from "../definition/definition-model";
import { hintFor } from "../hints/hint-for-line";
import { ignoredTexts } from "../namespace/evaluate-line";
import { pathOf } from "../reader/reading";
import { rootScope } from "../reader/scope";
import { lineOf } from "../words/line";
import type { Grammar } from "./grammar";
import { parseLine } from "./parse-line";
import { previewLine } from "./preview-line";
import { errorOf } from "./report-line";
import { runLine } from "./run-line";

export function parse(
  parser: Definition,
  input: ParserInput,
): LuaMultiReturn<[ParseResult, undefined] | [undefined, ParseError]> {
  const outcome = parseLine(rootScope(parser), lineOf(input));
  if (outcome.problem !== undefined) return $multi(undefined, errorOf(outcome, outcome.problem));
  return $multi(
    {
      namespace: outcome.namespace,
      path: pathOf(outcome.matches),
      unknown: ignoredTexts(outcome.ignored),
    },
    undefined,
  );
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
