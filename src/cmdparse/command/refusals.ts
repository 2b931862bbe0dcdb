// What the user hears of a line that is wrong, or that uses something deprecated.
import type { CommandOptions, ParseError } from "../api/data-types";
import type { Visibility } from "../definition/definition-model";
import type { Inquiry, MessageLayout, Output, Refusal } from "../host/host-interface";
import { describe } from "../messages/compose-message";
import { questionFor } from "../questions/parser-question";
import type { Problem } from "../reader/problems";
import type { Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { hasParameter, typedName, type Scope } from "../reader/tokens";
import { startsWith } from "../text/strings";
import type { Line } from "../words/line-and-word";
import type { Outcome } from "./parse-line";

type Runner = (root: Scope, line: Line, options: CommandOptions, output: Output) => boolean;

export function errorOf(
  { root, line, reading }: Outcome,
  problem: Problem,
  layout: MessageLayout = {},
): ParseError {
  return describe(problem, root, line, reading, layout);
}

/** `run` gets the line again if the user is asked, and answers. */
export function refusalOf(
  outcome: Outcome,
  problem: Problem,
  options: CommandOptions,
  run: Runner,
): Refusal {
  const { root, reading } = outcome;
  const inquiry: Inquiry = {
    isWanted: deepest(reading.scope, "ask") === true,
    options,
    question: () =>
      questionFor(reading, problem, (line, newOptions, output) =>
        run(root, line, newOptions, output),
      ),
  };
  return {
    command: root.name,
    describe: (layout) => errorOf(outcome, problem, layout),
    inquiry: startsWith(problem.kind, "missing") ? inquiry : undefined,
  };
}

/** One warning for all that is deprecated on the line, however often it was used. */
export function warnOfDeprecations(reading: Reading, output: Output): void {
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
  output.notify(warnings.join("\n"), "warn", reading.scopes[0]?.name);
}
