// From a line to its namespace, or to the first thing that is wrong with it.
import type { Namespace, ParseError, ParseResult, ParserInput } from "./api/data";
import type { KnownValues } from "./definition/choices";
import type { Definition } from "./definition/model";
import type * as Describe from "./errors/describe";
import type { Problem } from "./errors/model";
import type * as Help from "./help/show";
import type * as Actions from "./namespace/actions";
import { collect, type Step } from "./namespace/collect";
import type * as Known from "./namespace/known";
import type * as Relations from "./namespace/relations";
import { lineOf, MAX_LINE_BYTES, type Line } from "./reader/line";
import type { Reading, Scope } from "./reader/model";
import { readLine } from "./reader/read";
import { deepest, rootScope } from "./reader/scope";
import { splitWords } from "./reader/words";

function findMissing(reading: Reading): Problem | undefined {
  for (const scope of reading.scopes) {
    for (const parameter of scope.definition.parameters) {
      if (parameter.minUses > 0) {
        const uses = reading.uses.get(parameter) ?? 0;
        if (uses < parameter.minUses) return { kind: "missing_parameter", scope, parameter, uses };
      }
    }
  }
  const scope = reading.scope;
  for (const group of scope.definition.groups) {
    if (group.required) return { kind: "missing_subcommand", scope, group };
  }
  if (deepest(scope, "hasRelations") === undefined) return undefined;
  return (require("./namespace/relations") as typeof Relations).checkRelations(reading);
}

function hasCustomAction(reading: Reading): boolean {
  for (const { parameter } of reading.tokens) {
    if (parameter !== undefined && typeof parameter.action !== "string") return true;
  }
  return false;
}

export function pathOf(reading: Reading): string[] {
  const path: string[] = [];
  for (const depth of $range(2, reading.scopes.length)) {
    path.push(reading.scopes[depth - 1]?.name as string);
  }
  return path;
}

function evaluate(reading: Reading): LuaMultiReturn<[Namespace, Problem | undefined]> {
  const helpScope = reading.helpScope;
  // A subcommand that failed to load has no help to show.
  const isUnloaded =
    reading.problem?.kind === "author_error" && reading.problem.scope === helpScope;
  if (helpScope !== undefined && !isUnloaded) {
    const execute = (): void =>
      (require("./help/show") as typeof Help).showHelp(helpScope, knownIn(reading));
    return $multi({ execute }, undefined);
  }
  if (reading.problem !== undefined) return $multi({}, reading.problem);

  const steps: Step[] | undefined = hasCustomAction(reading) ? [] : undefined;
  const collection = collect(reading, "strict", steps);
  let namespace = collection.namespace;
  let problem = collection.problem ?? findMissing(reading);
  if (problem === undefined && steps !== undefined) {
    const actions = require("./namespace/actions") as typeof Actions;
    [namespace, problem] = actions.replayWithActions(reading, steps);
  }
  namespace.execute ??= deepest(reading.scope, "execute");
  return $multi(namespace, problem);
}

function knownIn(reading: Reading): KnownValues {
  return (require("./namespace/known") as typeof Known).knownValuesOf(reading);
}

export function parseLine(
  scope: Scope,
  line: Line,
): LuaMultiReturn<[ParseResult, Reading] | [undefined, ParseError]> {
  const errors = (): typeof Describe => require("./errors/describe") as typeof Describe;
  if (line.text.length > MAX_LINE_BYTES)
    return $multi(undefined, errors().describeLongLine(scope, line));

  const reading = readLine(scope, line, splitWords(line.text), "parsing");
  const [namespace, problem] = evaluate(reading);
  if (problem === undefined) return $multi({ namespace, path: pathOf(reading) }, reading);
  return $multi(undefined, errors().describe(problem, scope, line, knownIn(reading)));
}

export function parse(
  parser: Definition,
  input: ParserInput,
): LuaMultiReturn<[ParseResult, undefined] | [undefined, ParseError]> {
  const [result, failure] = parseLine(rootScope(parser), lineOf(input));
  if (result === undefined) return $multi(undefined, failure);
  return $multi(result, undefined);
}
