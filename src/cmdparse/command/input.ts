// A callback's `data.input`.
import type { Argument, Input } from "../api/data";
import type { Reading, Token } from "../reader/model";

function argumentOf({ word, name, value }: Token): Argument {
  const range = { start_column: word.start, end_column: word.stop };
  if (name === undefined) return { argument_type: "__position", value, range };
  return { argument_type: value === undefined ? "__flag" : "__named", name, value, range };
}

export function inputOf(reading: Reading): Input {
  const { line, remainder } = reading;
  const found: Argument[] = [];
  for (const token of reading.tokens) if (token !== remainder) found.push(argumentOf(token));

  const value = remainder?.value ?? "";
  // The text must give the same remainder when it is parsed again, as text.
  const isRejoined = line.isJoined === true && remainder !== undefined;
  const text = isRejoined ? string.sub(line.text, 1, remainder.word.start - 1) + value : line.text;
  return { text, arguments: found, remainder: { value } };
}
