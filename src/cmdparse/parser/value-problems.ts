// Builds the problem for a rejected value: "invalid_choice" for `--color=pink`, or "invalid_value"
// for `--limit=x`.
import type { Range } from "../api/data-types";
import type { Parameter } from "../definition/model";
import type { ValueProblem } from "../definition/types";
import { literalProblem } from "../features/pairs/table-words";
import type { Word } from "../tokenizer/word";
import type { Matches } from "./matches";
import type { Problem } from "./problems";
import type { ParameterToken, PartialParse, Scope } from "./tokens";

/** The scope that declares a parameter. For an inherited option, that is above the token's scope. */
function ownerOf({ scopes, scope }: Matches, parameter: Parameter): Scope {
  const name = parameter.names[0];
  return scopes.find((it) => it.definition.parameterNamed.get(name) === parameter) ?? scope;
}

/** `error` is set if the `choices` function raised an error instead of returning a list. */
export function choiceProblem(
  matches: Matches,
  partial: PartialParse,
  token: ParameterToken,
  found: string,
  error?: string,
): Problem {
  const fields = {
    scope: ownerOf(matches, token.parameter),
    word: token.word,
    token,
    found,
    partial,
  };
  return error === undefined
    ? { kind: "invalid_choice", ...fields }
    : { kind: "choices_error", ...fields, detail: error };
}

/** The bytes of the line that hold one value of a word: `0` in `--ports=80,0`. Nil if quotes hide them. */
function rangeOfValue(
  { line }: Matches,
  word: Word,
  found: string,
  position: number,
): Range | undefined {
  const start = word.stop - word.text.length + position;
  const stop = start + found.length - 1;
  const isThere = found !== "" && string.sub(line.text, start, stop) === found;
  return isThere ? { start_column: start, end_column: stop } : undefined;
}

/** `position` is the byte of the word's text at which `found` starts. */
export function typeProblem(
  matches: Matches,
  partial: PartialParse,
  token: ParameterToken,
  found: string,
  position: number,
  { problem, reason, isRejection }: ValueProblem,
): Problem {
  if (problem !== undefined) return literalProblem(matches.line, token, found, problem);
  const scope = ownerOf(matches, token.parameter);
  const { word } = token;
  const marked = isRejection === true ? rangeOfValue(matches, word, found, position) : undefined;
  return { kind: "invalid_value", scope, word, token, found, partial, detail: reason, marked };
}
