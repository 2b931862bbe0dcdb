// Makes the problem of a value that has been refused.

import type { Parameter } from "../definition/definition-model";
import type { Rejection } from "../definition/value-types";
import type { LiteralFault } from "../literals/read-literal";
import type { Problem } from "../reader/problems";
import type { Reading } from "../reader/reading";
import { partOf } from "../reader/table-words";
import type { ParameterToken, ParseSoFar, Scope } from "../reader/tokens";
import type { Line } from "../words/line";

function ownerOf(reading: Reading, parameter: Parameter): Scope {
  const isOwner = (scope: Scope): boolean =>
    scope.definition.parameterNamed.get(parameter.names[0]) === parameter;
  return reading.scopes.find((scope) => isOwner(scope)) ?? reading.scope;
}

/** Marks the place inside a literal's text, or all of a table that is not closed. */
function literalProblem(
  line: Line,
  token: ParameterToken,
  text: string,
  fault: LiteralFault,
): Problem {
  const span = fault.cause === "unclosed" ? { start: 1, stop: text.length } : fault;
  const word = partOf(line, token.word, text, span);
  return {
    kind: "invalid_literal",
    scope: token.scope,
    word,
    token,
    fault: fault.cause,
    detail: fault.reason,
  };
}

/** `failure` is what a `choices` function has raised, if that is why the text is not among them. */
export function choiceProblem(
  reading: Reading,
  soFar: ParseSoFar,
  token: ParameterToken,
  found: string,
  failure?: string,
): Problem {
  const blame = { scope: ownerOf(reading, token.parameter), word: token.word, token, found, soFar };
  return failure === undefined
    ? { kind: "invalid_choice", ...blame }
    : { kind: "failed_choices", ...blame, detail: failure };
}

export function typeProblem(
  reading: Reading,
  soFar: ParseSoFar,
  token: ParameterToken,
  found: string,
  { fault, reason }: Rejection,
): Problem {
  if (fault !== undefined) return literalProblem(reading.line, token, found, fault);
  const scope = ownerOf(reading, token.parameter);
  return { kind: "invalid_value", scope, word: token.word, token, found, soFar, detail: reason };
}
