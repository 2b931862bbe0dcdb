// A callback's `data.input`.
import type { Argument, Input } from "../api/data-types";
import { isInRawText, type Reading } from "../reader/reading";
import { topOf } from "../reader/scope";
import { hasParameter, isBareWord, isLeafUse, isNamed, type Token } from "../reader/tokens";
import { joinedInputs } from "../words/line-and-word";

function argumentOf(token: Token): Argument {
  const { word } = token;
  const range = { start_column: word.start, end_column: word.stop };
  if (
    (!isNamed(token) && token.kind !== "stray") ||
    token.name === undefined ||
    isBareWord(token)
  ) {
    return { argument_type: "__position", value: word.text, range };
  }
  const { name, value } = token;
  return { argument_type: value === undefined ? "__flag" : "__named", name, value, range };
}

export function inputOf(reading: Reading): Input {
  const { line } = reading;
  const remainder =
    reading.remainder?.parameter.kind === "remainder" ? reading.remainder : undefined;
  const found: Argument[] = [];
  for (const token of reading.tokens) {
    const isRemainder = hasParameter(token) && token.parameter.kind === "remainder";
    if (!isLeafUse(token) && !isRemainder) found.push(argumentOf(token));
  }

  const value = (remainder?.dashes ?? "") + (remainder?.word.text ?? "");
  const input = { text: line.text, arguments: found, remainder: { value } };
  if (line.isJoined !== true) return input;
  // It must give the same values when it is parsed again, and raw text has no escapes.
  // As text, the words before it would be read by a shell's rules, or expanded a second time.
  const mustStayWords =
    line.isFromShell === true || topOf(reading.scope).definition.shell_quoting === true;
  if (remainder !== undefined && isInRawText(reading) && !mustStayWords)
    input.text = string.sub(line.text, 1, remainder.word.start - 1) + remainder.word.text;
  else joinedInputs.set(input, line);
  return input;
}
