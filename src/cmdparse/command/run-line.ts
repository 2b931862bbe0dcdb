// Runs a line: the callback, the help, or one message.
import type { CommandOptions } from "../api/data-types";
import type { Callback } from "../api/key-types";
import { helpView } from "../help/show";
import type { Output } from "../host/host-interface";
import { parseSoFar } from "../namespace/so-far";
import { pathOf, type Reading } from "../reader/reading";
import { hasParameter, type Scope } from "../reader/tokens";
import { isCallable } from "../text/lua-values";
import type { Line } from "../words/line-and-word";
import { inputOf } from "./input";
import { parseLine } from "./parse-line";
import { refusalOf, warnOfDeprecations } from "./refusals";
import { reportOnLine } from "./report-line";
import { failureReporters } from "./reporters";

function isDeprecated({ scopes, tokens }: Reading): boolean {
  for (const { definition } of scopes) if (definition.deprecated !== undefined) return true;
  for (const token of tokens)
    if (hasParameter(token) && token.parameter.deprecated !== undefined) return true;
  return false;
}

export function runLine(root: Scope, line: Line, options: CommandOptions, output: Output): boolean {
  const outcome = parseLine(root, line);
  if (outcome.helpScope !== undefined) {
    output.accept?.();
    output.showHelp(helpView(outcome.helpScope, parseSoFar(outcome.reading)));
    return false;
  }
  const { namespace, reading } = outcome;
  let problem = outcome.problem;
  if (!isCallable(namespace.execute))
    problem ??= { kind: "missing_subcommand", scope: reading.scope };
  if (problem !== undefined) {
    output.refuse(refusalOf(outcome, problem, options, runLine));
    return false;
  }
  output.accept?.();
  if (isDeprecated(reading)) warnOfDeprecations(reading, output);
  const data = { namespace, path: pathOf(reading), options, input: inputOf(reading) };
  failureReporters.set(data, (_, message, name) => reportOnLine(reading, output, message, name));
  // Not in a pcall: an error in the callback is its author's, and keeps its traceback.
  (namespace.execute as Callback)(data);
  return true;
}
