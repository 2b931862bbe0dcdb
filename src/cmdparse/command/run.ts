// Runs a line: the callback, the help, or one message.
import type { CommandOptions } from "../api/data";
import type { Callback } from "../api/options";
import { isCallable } from "../definition/mistakes";
import type { Visibility } from "../definition/model";
import { helpView } from "../help/show";
import type { Inquiry, Outlet } from "../host/model";
import { knownValuesOf } from "../namespace/known";
import { questionFor } from "../questions/question";
import { hasParameter, typedName, type Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import { pathOf, type Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { startsWith } from "../text/strings";
import type { Line } from "../words/line";
import { reportOnLine } from "./fail";
import { inputOf } from "./input";
import { origins } from "./origins";
import { errorOf, parseLine, type Outcome } from "./parse";

/** One warning for all that is deprecated on the line, however often it was used. */
function warnOfDeprecations(reading: Reading, outlet: Outlet): void {
  const warnings: string[] = [];
  const warned = new LuaSet<Visibility>();
  const check = (item: Visibility | undefined, name = "This command"): void => {
    if (item?.deprecated === undefined || warned.has(item)) return;
    warned.add(item);
    warnings.push(`${name} is deprecated: ${item.deprecated}`);
  };
  for (const { definition, name } of reading.scopes) check(definition, name);
  for (const token of reading.tokens)
    if (hasParameter(token)) check(token.parameter, typedName(token));
  if (warnings.length > 0) outlet.notify(warnings.join("\n"), "warn");
}

function isAsked(
  outcome: Outcome,
  problem: Problem,
  options: CommandOptions,
  outlet: Outlet,
): boolean {
  const inquiry: Inquiry = {
    isWanted: deepest(outcome.reading.scope, "asks") === true,
    options,
    question: () => questionFor(outcome.root, outcome.reading, problem),
    run: (text, newOptions, newOutlet) => runLine(outcome.root, { text }, newOptions, newOutlet),
  };
  return startsWith(problem.kind, "missing") && outlet.ask?.(inquiry, outlet) === true;
}

export function runLine(root: Scope, line: Line, options: CommandOptions, outlet: Outlet): boolean {
  const outcome = parseLine(root, line);
  if (outcome.helpScope !== undefined) {
    outlet.showHelp(helpView(outcome.helpScope, knownValuesOf(outcome.reading)));
    return false;
  }
  const { namespace, reading } = outcome;
  let problem = outcome.problem;
  if (!isCallable(namespace.execute))
    problem ??= { kind: "missing_subcommand", scope: reading.scope };
  if (problem !== undefined && isAsked(outcome, problem, options, outlet)) return false;
  outlet.settle?.();
  if (problem !== undefined) {
    outlet.notify(errorOf(outcome, problem, outlet.columns()).message, "error");
    return false;
  }
  warnOfDeprecations(reading, outlet);
  const data = { namespace, path: pathOf(reading), options, input: inputOf(reading) };
  origins.set(data, (_, message, name) => reportOnLine(reading, outlet, message, name));
  // Not in a pcall: an error in the callback is its author's, and keeps its traceback.
  (namespace.execute as Callback)(data);
  return true;
}
