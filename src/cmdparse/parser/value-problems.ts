// Makes the problem of a value that has been refused.
import type { Parameter } from "../definition/model";
import type { ValueProblem } from "../definition/value-types";
import type { LiteralProblem } from "../features/literals/read-literal";
import type { Span } from "../tokenizer/lexemes";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import type { Matches } from "./matches";
import type { Problem } from "./problems";
import type { ParameterToken, PartialParse, Scope } from "./tokens";

function ownerOf(matches: Matches, parameter: Parameter): Scope {
  const isOwner = (scope: Scope): boolean =>
    scope.definition.parameterNamed.get(parameter.names[0]) === parameter;
  return matches.scopes.find((scope) => isOwner(scope)) ?? matches.scope;
}

/** Marks the place inside a literal's text, or all of a table that is not closed. */
function literalProblem(
  line: Line,
  token: ParameterToken,
  text: string,
  problem: LiteralProblem,
): Problem {
  const span = problem.kind === "unclosed" ? { start: 1, stop: text.length } : problem;
  const word = partOf(line, token.word, text, span);
  return {
    kind: "invalid_literal",
    scope: token.scope,
    word,
    token,
    variant: problem.kind,
    detail: problem.reason,
  };
}

/** `error` is what a `choices` function has raised, if that is why the text is not among them. */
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

export function typeProblem(
  matches: Matches,
  partial: PartialParse,
  token: ParameterToken,
  found: string,
  { problem, reason }: ValueProblem,
): Problem {
  if (problem !== undefined) return literalProblem(matches.line, token, found, problem);
  const scope = ownerOf(matches, token.parameter);
  return { kind: "invalid_value", scope, word: token.word, token, found, partial, detail: reason };
}

/** A part of the value at the end of a word, by its place in that value. */
export function partOf(line: Line, word: Word, value: string, { start, stop }: Span): Word {
  const text = string.sub(value, start, stop);
  if (line.isJoined === true) return { text, start: word.start, stop: word.stop };
  const offset = word.stop - value.length;
  return { text, start: offset + start, stop: offset + stop };
}
