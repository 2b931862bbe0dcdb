// The value of a word whose type is "literal".
import { readLiteral } from "../literals/read";
import type { ParameterToken } from "../reader/model";
import type { Problem } from "../reader/problem";
import { partOf } from "../reader/tables";
import type { Line } from "../words/line";

/** With neither a value nor a problem, the word was `nil`. */
export function convertLiteral(
  line: Line,
  token: ParameterToken,
  text: string,
  isInList: boolean,
): LuaMultiReturn<[unknown, Problem | undefined]> {
  const { word, scope, parameter } = token;
  if (word.quoting !== undefined) return $multi(text, undefined);
  const { value, fault } = readLiteral(text);
  if (fault !== undefined) {
    const place = partOf(
      line,
      word,
      text,
      fault.cause === "unclosed" ? { start: 1, stop: text.length } : fault,
    );
    return $multi(undefined, {
      kind: "invalid_literal",
      scope,
      word: place,
      token,
      fault: fault.cause,
    });
  }
  const isItem = isInList || parameter.action === "append" || parameter.action === "extend";
  if (value !== undefined || !isItem) return $multi(value, undefined);
  return $multi(undefined, { kind: "invalid_literal", scope, word, token, fault: "nil" });
}
