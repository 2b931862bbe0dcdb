// Runs a line: the callback, the help, or one message.
import type { CommandOptions, ParserInput } from "../api/data";
import type { Callback } from "../api/options";
import { isCallable } from "../definition/checks";
import type { Visibility } from "../definition/model";
import type * as Describe from "../errors/describe";
import type { Problem } from "../errors/model";
import { host } from "../host/current";
import { parseLine } from "../parse";
import { lineOf, wordsOf, type Line } from "../reader/line";
import type { Reading, Scope } from "../reader/model";
import { rootScope } from "../reader/scope";
import { inputOf } from "./input";
import { optionsFor } from "./options";
import { parserFrom, type ParserSource } from "./source";

/** One warning for all that is deprecated on the line, however often it was used. */
function warnOfDeprecations(reading: Reading): void {
  const warnings: string[] = [];
  const warned = new LuaSet<Visibility>();
  const check = (item: Visibility | undefined, name = "This command"): void => {
    if (item?.deprecated === undefined || warned.has(item)) return;
    warned.add(item);
    warnings.push(`${name} is deprecated: ${item.deprecated}`);
  };
  for (const { definition, name } of reading.scopes) check(definition, name);
  for (const { parameter, name } of reading.tokens) check(parameter, name ?? parameter?.names[0]);
  if (warnings.length > 0) host.notify(warnings.join("\n"), "warn");
}

function refuse(message: string): false {
  host.notify(message, "error");
  return false;
}

export function runLine(root: Scope, line: Line, options: CommandOptions): boolean {
  const [result, outcome] = parseLine(root, line);
  if (result === undefined) return refuse(outcome.message);

  const { namespace } = result;
  const reading = outcome;
  if (!isCallable(namespace.execute)) {
    const problem: Problem = { kind: "missing_subcommand", scope: reading.scope };
    const { describe } = require("../errors/describe") as typeof Describe;
    return refuse(describe(problem, root, line, () => namespace).message);
  }
  const asksForHelp = reading.helpScope !== undefined;
  if (!asksForHelp) warnOfDeprecations(reading);
  // Not in a pcall: an error in the callback is its author's, and keeps its traceback.
  (namespace.execute as Callback)({
    namespace,
    path: result.path,
    options,
    input: inputOf(reading),
  });
  return !asksForHelp;
}

/** Runs input that did not come from the command line. */
export function runInput(source: ParserSource, input?: ParserInput): boolean {
  const parser = parserFrom(source);
  const line = lineOf(input);
  return runLine(
    rootScope(parser),
    line,
    optionsFor(parser.name ?? "", line.text, wordsOf(line), false),
  );
}
