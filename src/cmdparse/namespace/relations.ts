// Conflicts, requirements and exclusive groups.
import { anyBelow, spellingsOf } from "../definition/assembly";
import type { Definition, Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import type { Reading, Scope, Token } from "../reader/model";
import { isNegation } from "../reader/options";

function findIn(definition: Definition, name: string): Parameter | undefined {
  return (
    definition.parameterNamed.get(name) ??
    definition.parameters.find((parameter) => parameter.destination === name)
  );
}

/** The parameter that a name in `conflicts` or `requires` means: the deepest on the path. */
function resolve(scope: Scope | undefined, name: string): Parameter | undefined {
  return scope && (findIn(scope.definition, name) ?? resolve(scope.parent, name));
}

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

/** The first use of each parameter on the line, in order. */
export function firstUses(reading: Reading): Token[] {
  const seen = new LuaSet<Parameter>();
  return reading.tokens.filter(({ parameter }) => {
    if (parameter === undefined || seen.has(parameter)) return false;
    seen.add(parameter);
    return true;
  });
}

/** The first of the used parameters that rules this one out. */
export function rivalOf(parameter: Parameter, used: readonly Token[]): Token | undefined {
  return used.find((token) => areInConflict(parameter, token.parameter as Parameter));
}

export function findConflict(reading: Reading): Problem | undefined {
  const earlier: Token[] = [];
  for (const token of firstUses(reading)) {
    const rival = rivalOf(token.parameter as Parameter, earlier);
    if (rival !== undefined) {
      const found = isNegation(rival) ? rival.name : rival.parameter?.names[0];
      return { kind: "conflict", scope: reading.scope, token, found };
    }
    earlier.push(token);
  }
  return undefined;
}

/** A name may be declared after the parameter that lists it, so only a parse can find a typo. */
function findUndeclaredName(
  reading: Reading,
  scope: Scope,
  parameter: Parameter,
): Problem | undefined {
  const root = (reading.scopes[0] as Scope).definition;
  for (const name of [...(parameter.conflicts ?? []), ...(parameter.requires ?? [])]) {
    const mayDeclare = (it: Definition): boolean =>
      it.load !== undefined || findIn(it, name) !== undefined;
    if (resolve(reading.scope, name) === undefined && !anyBelow(root, mayDeclare)) {
      const detail = `its conflicts or requires names "${name}", which is not declared`;
      return { kind: "author_error", scope, parameter, detail };
    }
  }
  return undefined;
}

function findUnmetNeed(reading: Reading, scope: Scope, parameter: Parameter): Problem | undefined {
  const isUsed = (it: Parameter): boolean => reading.uses.has(it);
  const group = parameter.exclusiveGroup;
  if (group?.required === true && !group.members.some((it) => isUsed(it))) {
    return { kind: "missing_parameter", scope, others: group.members };
  }
  // `--no-wrap` neither has the needs of `--wrap` nor meets a need for it.
  const useOf = (it: Parameter): Token | undefined =>
    isUsed(it)
      ? reading.tokens.find((token) => token.parameter === it && !isNegation(token))
      : undefined;
  const token = parameter.requires && useOf(parameter);
  for (const name of token === undefined ? [] : (parameter.requires ?? [])) {
    const needed = resolve(reading.scope, name);
    if (needed === undefined || useOf(needed) === undefined) {
      return { kind: "missing_requirement", scope, token, found: needed?.names[0] ?? name };
    }
  }
  return undefined;
}

export function checkRelations(reading: Reading): Problem | undefined {
  let problem = findConflict(reading);
  for (const scope of reading.scopes) {
    for (const parameter of scope.definition.parameters) {
      problem ??= findUndeclaredName(reading, scope, parameter);
      problem ??= findUnmetNeed(reading, scope, parameter);
    }
  }
  return problem;
}
