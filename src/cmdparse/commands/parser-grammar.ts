// Connects a parser to its uses: `parse()`, and running, completing, hints and previews as a command.
import type { ParseError, ParseResult, ParserInput } from "../api/data-types";
import { complete } from "../completer/complete-line";
import type { Definition } from "../definition/model";
import { hintFor } from "../features/hints/hint-for-line";
import type { CommandAttributes } from "../api/call-options";
import type { Grammar } from "../nvim/grammar";
import { ignoredTexts, pathOf } from "../parser/matches";
import { rootScope } from "../parser/scope";
import type { CommandContext, Scope } from "../parser/tokens";
import { lineOf } from "../tokenizer/line";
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

/** `attributes` is nil if the author has registered the command, and not `create_user_command()`. */
export function parserGrammar(parser: Definition, attributes?: CommandAttributes): Grammar {
  const rootFor = (command: CommandContext): Scope => {
    const { name, bang, range, cache } = command;
    return rootScope(parser, { name, bang, range, cache, attributes }, name);
  };
  return {
    parser,
    run: (line, options, output) => runLine(rootFor(options), line, options, output),
    complete: (command, request) => complete(rootFor(command), request),
    hint: (command, before, whole, isAtEnd) => hintFor(rootFor(command), before, whole, isAtEnd),
    preview: (command, line, options, namespace, buffer) =>
      previewLine(rootFor(command), line, options, namespace, buffer),
  };
}
