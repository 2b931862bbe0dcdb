// A callback's `data.input`.
import type { Argument, Input } from "../api/data";
import type { Token } from "../reader/model";
import type { Reading } from "../reader/reading";

function argumentOf(token: Token): Argument {
  const { word } = token;
  const range = { start_column: word.start, end_column: word.stop };
  if ((token.kind !== "option" && token.kind !== "stray") || token.name === undefined) {
    return { argument_type: "__position", value: word.text, range };
  }
  const { name, value } = token;
  return { argument_type: value === undefined ? "__flag" : "__named", name, value, range };
}

export function inputOf(reading: Reading): Input {
  const { line, remainder } = reading;
  const found: Argument[] = [];
  for (const token of reading.tokens) {
    if (token.word !== remainder?.word) found.push(argumentOf(token));
  }

  const value = remainder?.word.text ?? "";
  // The text must give the same remainder when it is parsed again, as text.
  const isRejoined = line.isJoined === true && remainder !== undefined;
  const text = isRejoined ? string.sub(line.text, 1, remainder.word.start - 1) + value : line.text;
  return { text, arguments: found, remainder: { value } };
}
