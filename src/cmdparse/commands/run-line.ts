// Runs a line: calls the callback with its data, shows the help, or shows one error message.
import type { Argument, CommandOptions, Input } from "../api/data-types";
import type { Callback } from "../api/key-types";
import { helpView } from "../help/plain-help";
import { failHandlers } from "../nvim/grammar";
import { ignoredTexts, isInRawText, type Matches, pathOf } from "../parser/matches";
import { dialectOf, takesNoRange } from "../parser/scope";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type Scope,
  type Token,
} from "../parser/tokens";
import { partialParse } from "../parser/values";
import { joinedInputs, type Line } from "../tokenizer/line";
import type { Output } from "../util/host-types";
import { isCallable } from "../util/lua-values";

import { parseLine } from "./parse-line";
import { lineMessageOf, reportOnLine, warnOfDeprecations, warnOfUnknownWords } from "./report-line";

function argumentOf(token: Token): Argument {
  const { word } = token;
  const range = { start_column: word.start, end_column: word.stop };
  const hasName = token.kind === "unknown" || (isNamed(token) && !isBareWord(token));
  if (!hasName || token.name === undefined)
    return { argument_type: "__position", value: word.text, range };
  const { name, value } = token;
  return { argument_type: value === undefined ? "__flag" : "__named", name, value, range };
}

/** Builds `data.input`: the text, and each argument as it was typed. */
export function inputOf(matches: Matches): Input {
  const { line } = matches;
  const remainder =
    matches.remainder?.parameter.kind === "remainder" ? matches.remainder : undefined;
  const found: Argument[] = [];
  for (const token of matches.tokens) {
    const isRemainder = hasParameter(token) && token.parameter.kind === "remainder";
    if (!isLeafToken(token) && !isRemainder) found.push(argumentOf(token));
  }

  const value = (remainder?.dashes ?? "") + (remainder?.word.text ?? "");
  const input = { text: line.text, arguments: found, remainder: { value } };
  if (line.isJoined !== true) return input;
  // The input was a list of words, and `input` must give the same values if it is parsed again.
  // Normally it is remembered as a list. A remainder is put into the text without our escapes instead,
  // unless other quoting rules or a second expansion would then change the words before it.
  const mustStayWords = line.isFromShell === true || dialectOf(matches.scope) !== undefined;
  if (remainder !== undefined && isInRawText(matches) && !mustStayWords)
    input.text = string.sub(line.text, 1, remainder.word.start - 1) + remainder.word.text;
  else joinedInputs.set(input, line);
  return input;
}

/**
 * Builds `data.options`. Neovim gives the cursor's line as `line1` and `line2` to a command that lets
 * a range through, but 1 to a command that takes no range.
 */
export function optionsOf({ scope }: Matches, options: CommandOptions): CommandOptions {
  const attributes = scope.command?.attributes;
  if (attributes === undefined || options.line2 === 1 || !takesNoRange(scope, attributes))
    return options;
  return { ...options, line1: 1, line2: 1 };
}

/** A quick test, so that a normal run does not load the code for messages. */
function isDeprecated({ scopes, tokens }: Matches): boolean {
  for (const { definition } of scopes) if (definition.deprecated !== undefined) return true;
  for (const token of tokens)
    if (hasParameter(token) && token.parameter.deprecated !== undefined) return true;
  return false;
}

export function runLine(root: Scope, line: Line, options: CommandOptions, output: Output): boolean {
  const outcome = parseLine(root, line);
  if (outcome.helpScope !== undefined) {
    output.accept?.();
    output.showHelp(helpView(outcome.helpScope, partialParse(outcome.matches)));
    return false;
  }
  const { namespace, matches, ignored } = outcome;
  let problem = outcome.problem;
  if (!isCallable(namespace.execute))
    problem ??= { kind: "missing_subcommand", scope: matches.scope };
  if (problem !== undefined) {
    output.showMessage(lineMessageOf(outcome, problem, options, runLine));
    return false;
  }
  output.accept?.();
  if (isDeprecated(matches)) warnOfDeprecations(matches, output);
  if (ignored !== undefined) warnOfUnknownWords(matches, ignored, output);
  const data = {
    namespace,
    path: pathOf(matches),
    unknown: ignoredTexts(ignored),
    options: optionsOf(matches, options),
    input: inputOf(matches),
  };
  failHandlers.set(data, (_, message, name) => reportOnLine(matches, output, message, name));
  // There is no pcall, so that the author gets the traceback of an error in the callback.
  (namespace.execute as Callback)(data);
  return true;
}
