// Makes the problem of a value that has been refused.
import type { Parameter } from "../definition/model";
import type { ValueProblem } from "../definition/types";
import { literalProblem } from "../features/pairs/table-words";
import type { Matches } from "./matches";
import type { Problem } from "./problems";
import type { ParameterToken, PartialParse, Scope } from "./tokens";

function ownerOf(matches: Matches, parameter: Parameter): Scope {
  const isOwner = (scope: Scope): boolean =>
    scope.definition.parameterNamed.get(parameter.names[0]) === parameter;
  return matches.scopes.find((scope) => isOwner(scope)) ?? matches.scope;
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
