// The uses of a parser: to parse, to run from Lua or as a script, to preview, and as a command.
import type {
  CommandOptions,
  ParseError,
  ParseResult,
  ParserInput,
  RunOptions,
} from "../api/data-types";
import { complete } from "../completion/complete-line";
import type { Definition } from "../definition/definition-model";
import { hintFor } from "../hints/hint-for-line";
import type { Output } from "../host/host-interface";
import { plainHost } from "../host/plain-host";
import { collect, valuesSoFar } from "../namespace/collect-values";
import { allPassedOver, mayHaveLookAlike, wordsPassedOver } from "../namespace/evaluate-line";
import { findLookAlike } from "../namespace/find-look-alikes";
import { readLine } from "../reader/read-line";
import { pathOf } from "../reader/reading";
import { deepest, dialectOf, rootScope } from "../reader/scope";
import type { Scope } from "../reader/tokens";
import { isTooLong, lineOf, type Line } from "../words/line";
import { splitWords } from "../words/split-words";
import { optionsFor } from "./command-options";
import { failHandlers, type Grammar } from "./grammar";
import { parseLine } from "./parse-line";
import { errorOf } from "./report-line";
import { inputOf, runLine } from "./run-line";

export function previewLine(
  root: Scope,
  line: Line,
  options: CommandOptions,
  previewNamespace: number,
  previewBuffer?: number,
): unknown {
  if (isTooLong(line)) return 0;
  const reading = readLine(root, line, "parsing", valuesSoFar);
  const preview = deepest(reading.scope, "preview");
  if (preview === undefined || reading.helpScope !== undefined) return 0;
  // From a look-alike on, the words do not mean what they were read as.
  const misread = mayHaveLookAlike(reading)
    ? findLookAlike(reading, reading.tokens)?.word
    : undefined;
  const tokens = reading.tokens.filter((it) => it.word.start < (misread?.start ?? Infinity));
  const { namespace, pairs } = collect(reading, tokens, "tolerant");
  const data = {
    namespace,
    unknown: wordsPassedOver(allPassedOver(reading, pairs)),
    path: pathOf(reading),
    options,
    input: inputOf(reading),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  };
  // A preview may share its code with the callback, but an unfinished line has no problem yet.
  failHandlers.set(data, () => undefined);
  return preview(data);
}

export function parse(
  parser: Definition,
  input: ParserInput,
): LuaMultiReturn<[ParseResult, undefined] | [undefined, ParseError]> {
  const outcome = parseLine(rootScope(parser), lineOf(input));
  if (outcome.problem !== undefined) return $multi(undefined, errorOf(outcome, outcome.problem));
  return $multi(
    {
      namespace: outcome.namespace,
      path: pathOf(outcome.reading),
      unknown: wordsPassedOver(outcome.passedOver),
    },
    undefined,
  );
}

/** Runs a line that did not come from the command line. */
export function runGivenLine(
  parser: Definition,
  line: Line,
  given: RunOptions | undefined,
  output: Output,
): boolean {
  const words = isTooLong(line)
    ? []
    : splitWords({
        ...line,
        dialect: line.isJoined === true ? undefined : dialectOf(rootScope(parser)),
      });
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

const PROBLEM_STATUS = 2;

export function runScript(parser: Definition): void {
  let status: number | undefined;
  const output: Output = {
    showMessage(lineMessage) {
      plainHost.showMessage(lineMessage);
      status = PROBLEM_STATUS;
    },
    notify: (message, level) => plainHost.notify(message, level),
    showHelp(view) {
      plainHost.showHelp(view);
      status = 0;
    },
  };
  runGivenLine(
    parser,
    { ...lineOf((_G as { arg?: string[] }).arg), isFromShell: true },
    undefined,
    output,
  );
  if (status !== undefined) os.exit(status);
}
