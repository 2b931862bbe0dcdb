// Parses a line: for its values, its help, or its problem.
import type { Namespace } from "../api/data-types";
import { helpView } from "../help/help-view";
import { host } from "../host/current-host";
import { parseSoFar, valuesSoFar } from "../namespace/collect-values";
import { evaluate } from "../namespace/evaluate-line";
import type { PassedOver, Problem } from "../reader/problems";
import { readLine } from "../reader/read-line";
import type { Reading } from "../reader/reading";
import type { Scope } from "../reader/tokens";
import { isTooLong, type Line } from "../words/line";

/** A line, read and evaluated. With a problem, the namespace means nothing. */
export interface Outcome {
  readonly root: Scope;
  readonly line: Line;
  readonly reading: Reading;
  readonly namespace: Namespace;
  readonly problem?: Problem;
  readonly passedOver?: PassedOver[];
  /** The parser whose help the line asks for. */
  readonly helpScope?: Scope;
}

/** Where `--help` stood, unless that subcommand failed to load and so has no help to show. */
function helpScopeOf({ helpScope, problem }: Reading): Scope | undefined {
  return problem?.kind === "load_error" && problem.scope === helpScope ? undefined : helpScope;
}

export function parseLine(root: Scope, line: Line): Outcome {
  if (isTooLong(line)) {
    const reading = readLine(root, { text: "" }, "parsing", valuesSoFar);
    const problem: Problem = {
      kind: "line_too_long",
      scope: root,
      bytes: line.text.length,
      isList: line.isJoined,
    };
    return { root, line, reading, namespace: {}, problem };
  }
  const reading = readLine(root, line, "parsing", valuesSoFar);
  const helpScope = helpScopeOf(reading);
  if (helpScope !== undefined) {
    const execute = (): void => host.showHelp(helpView(helpScope, parseSoFar(reading)));
    return { root, line, reading, namespace: { execute }, helpScope };
  }
  const [namespace, problem, passedOver] = evaluate(reading);
  return { root, line, reading, namespace, problem, passedOver };
}
