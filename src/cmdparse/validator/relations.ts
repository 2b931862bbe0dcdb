// Checks the relations between parameters: `conflicts`, `requires` and exclusive groups.
//
//   `--json --text`, where `--json` has `conflicts = { "--text" }`  ->  a conflict at `--text`
import { anyBelow } from "../definition/define-parser";
import { type Definition, isNameless, type Parameter, spellingsOf } from "../definition/model";
import type { Matches } from "../parser/matches";
import type { Problem } from "../parser/problems";
import { isReplaceable } from "../parser/scope";
import {
  hasParameter,
  isNegation,
  type ParameterToken,
  type Scope,
  shownName,
  type Token,
  typedName,
} from "../parser/tokens";

/** `conflicts` and `requires` may give a name, `--dry-run`, or a destination, `dry_run`. */
function findIn(definition: Definition, name: string): Parameter | undefined {
  return (
    definition.parameterNamed.get(name) ??
    definition.parameters.find((parameter) => parameter.destination === name)
  );
}

/** The parameter for a name in `conflicts` or `requires`. The deepest subcommand's wins. */
export function parameterCalled(scope: Scope | undefined, name: string): Parameter | undefined {
  return scope && (findIn(scope.definition, name) ?? parameterCalled(scope.parent, name));
}

function isOnAnyScope(scope: Scope | undefined, test: (scope: Scope) => boolean): boolean {
  return scope !== undefined && (test(scope) || isOnAnyScope(scope.parent, test));
}

/** Whether a `conflicts` list names the parameter `other`. */
function lists(names: readonly string[] | undefined, other: Parameter): boolean {
  return (
    names?.some((name) => name === other.destination || spellingsOf(other).includes(name)) === true
  );
}

function areInConflict(one: Parameter, other: Parameter): boolean {
  if (one === other) return false;
  if (one.exclusiveGroup !== undefined && one.exclusiveGroup === other.exclusiveGroup) return true;
  return lists(one.conflicts, other) || lists(other.conflicts, one);
}

/** The first occurrence of each parameter on the line, in order. */
export function firstOccurrences(tokens: readonly Token[]): ParameterToken[] {
  const seen = new LuaSet<Parameter>();
  const occurrences: ParameterToken[] = [];
  for (const token of tokens) {
    if (hasParameter(token) && !seen.has(token.parameter)) {
      seen.add(token.parameter);
      occurrences.push(token);
    }
  }
  return occurrences;
}

/** The first token in `used` that conflicts with `parameter`. */
export function rivalOf(
  parameter: Parameter,
  used: readonly ParameterToken[],
): ParameterToken | undefined {
  return used.find((token) => areInConflict(parameter, token.parameter));
}

export function findConflict(scope: Scope, tokens: readonly Token[]): Problem | undefined {
  const earlier: ParameterToken[] = [];
  for (const token of firstOccurrences(tokens)) {
    const other = rivalOf(token.parameter, earlier);
    if (other !== undefined) {
      const rival =
        isNegation(other) || isNameless(other.parameter)
          ? typedName(other)
          : other.parameter.names[0];
      return { kind: "conflict", scope, word: token.word, token, rival };
    }
    earlier.push(token);
  }
  return undefined;
}

/**
 * Finds a name in `conflicts` or `requires` that no parser declares. This cannot be checked at
 * definition time, since the name may be declared after the parameter that lists it.
 */
function findUndeclaredName(
  matches: Matches,
  scope: Scope,
  parameter: Parameter,
): Problem | undefined {
  const root = (matches.scopes[0] as Scope).definition;
  for (const name of (parameter.conflicts ?? []).concat(parameter.requires ?? [])) {
    // A lazy subcommand that has not loaded might declare any name.
    const mayDeclare = (it: Definition): boolean =>
      it.load !== undefined || findIn(it, name) !== undefined;
    if (parameterCalled(matches.scope, name) === undefined && !anyBelow(root, mayDeclare)) {
      return { kind: "undeclared_name", scope, parameter, name };
    }
  }
  return undefined;
}

/** Finds a required group with no member on the line, or a `requires` that is not satisfied. */
function findUnmetNeed(matches: Matches, scope: Scope, parameter: Parameter): Problem | undefined {
  const isUsed = (it: Parameter): boolean => matches.occurrences.has(it);
  const group = parameter.exclusiveGroup;
  if (group?.required === true && !group.members.some((it) => isUsed(it))) {
    return { kind: "missing_member", scope, members: group.members };
  }
  // `--no-wrap` does not count as an occurrence of `--wrap`. In `--wrap --no-wrap`, it also cancels
  // the `--wrap`, if the option may be replaced.
  const occurrenceOf = (it: Parameter): ParameterToken | undefined => {
    const occurrences = matches.tokens
      .filter((token) => hasParameter(token))
      .filter((token) => token.parameter === it);
    const last = occurrences[occurrences.length - 1];
    const isTakenBack = last !== undefined && isNegation(last) && isReplaceable(last.scope, it);
    return isTakenBack ? undefined : occurrences.find((token) => !isNegation(token));
  };
  const token = parameter.requires && occurrenceOf(parameter);
  if (token === undefined) return undefined;
  for (const name of parameter.requires ?? []) {
    const isMetIn = ({ definition }: Scope): boolean => {
      const other = findIn(definition, name);
      return other !== undefined && occurrenceOf(other) !== undefined;
    };
    // If a command and its subcommand both define `--json`, either one satisfies `requires`.
    if (!isOnAnyScope(matches.scope, isMetIn)) {
      const other = parameterCalled(matches.scope, name);
      const needed = other === undefined ? name : shownName(other);
      return { kind: "missing_requirement", scope, word: token.word, token, needed };
    }
  }
  return undefined;
}

export function checkRelations(matches: Matches): Problem | undefined {
  let problem = findConflict(matches.scope, matches.tokens);
  for (const scope of matches.scopes) {
    for (const parameter of scope.definition.parameters) {
      problem ??= findUndeclaredName(matches, scope, parameter);
      problem ??= findUnmetNeed(matches, scope, parameter);
    }
  }
  return problem;
}
