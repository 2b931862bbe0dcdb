// What the user hears of a line that is wrong, or that uses something deprecated.
// @door
import type { CommandOptions, ParseError } from "../api/data";
import type { Visibility } from "../definition/model";
import { describe } from "../errors/describe";
import type { Inquiry, Outlet } from "../host/model";
import { knownValuesOf } from "../namespace/known";
import { questionFor } from "../questions/question";
import { hasParameter, typedName, type Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import type { Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { startsWith } from "../text/strings";
import type { Line } from "../words/line";
import type { Outcome } from "./parse";

type Runner = (root: Scope, line: Line, options: CommandOptions, outlet: Outlet) => boolean;

/** With a width, the lines after the first are broken to fit it. */
export function errorOf(
  { root, line, reading }: Outcome,
  problem: Problem,
  width?: number,
): ParseError {
  return describe(problem, root, line, reading.tokens, knownValuesOf(reading), width);
}

/** `run` gets the line again when the user has answered. */
export function refuseOrAsk(
  outcome: Outcome,
  problem: Problem,
  options: CommandOptions,
  outlet: Outlet,
  run: Runner,
): void {
  const { root, reading } = outcome;
  const inquiry: Inquiry = {
    isWanted: deepest(reading.scope, "asks") === true,
    options,
    question: () => questionFor(root, reading, problem),
    run: (text, newOptions, newOutlet) => run(root, { text }, newOptions, newOutlet),
  };
  if (startsWith(problem.kind, "missing") && outlet.ask?.(inquiry, outlet) === true) return;
  outlet.settle?.();
  outlet.notify(errorOf(outcome, problem, outlet.columns()).message, "error");
}

/** One warning for all that is deprecated on the line, however often it was used. */
export function warnOfDeprecations(reading: Reading, outlet: Outlet): void {
  const warnings: string[] = [];
  const warned = new LuaSet<Visibility>();
  const check = (item: Visibility, name = "This command"): void => {
    if (item.deprecated === undefined || warned.has(item)) return;
    warned.add(item);
    warnings.push(`${name} is deprecated: ${item.deprecated}`);
  };
  for (const { definition, name } of reading.scopes) check(definition, name);
  for (const token of reading.tokens)
    if (hasParameter(token)) check(token.parameter, typedName(token));
  outlet.notify(warnings.join("\n"), "warn");
}
