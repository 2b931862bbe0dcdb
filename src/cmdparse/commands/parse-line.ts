// Parses a whole line. The outcome is a namespace, a request for help, or a problem.
//
//   `--limit=3`  ->  { namespace = { limit = 3 } }
//   `--limit=x`  ->  { problem = { kind = "invalid_value", ... } }
import type { Namespace } from "../api/data-types";
import { helpView } from "../help/plain-help";
import { replayWithActions } from "../parser/custom-actions";
import { matchLine } from "../parser/match-line";
import type { Matches } from "../parser/matches";
import type { IgnoredWord, Problem } from "../parser/problems";
import { deepest } from "../parser/scope";
import { hasParameter, type Scope } from "../parser/tokens";
import { allIgnored, partialParse, partialValues, type Step } from "../parser/values";
import { isTooLong, type Line } from "../tokenizer/line";
import { host } from "../util/host";
import { validate } from "../validator/validate";

/** If there is a `problem`, the namespace must not be used. */
export interface Outcome {
  readonly root: Scope;
  readonly line: Line;
  readonly matches: Matches;
  readonly namespace: Namespace;
  readonly problem?: Problem;
  readonly ignored?: IgnoredWord[];
  /** The parser whose help the line asks for. */
  readonly helpScope?: Scope;
}

/** The parser in which `--help` was typed, unless that subcommand failed to load and so has no help to show. */
function helpScopeOf({ helpScope, problem }: Matches): Scope | undefined {
  return problem?.kind === "load_error" && problem.scope === helpScope ? undefined : helpScope;
}

function hasCustomAction(matches: Matches): boolean {
  for (const token of matches.tokens) {
    if (hasParameter(token) && typeof token.parameter.action !== "string") return true;
  }
  return false;
}

export function parseLine(root: Scope, line: Line): Outcome {
  if (isTooLong(line)) {
    const matches = matchLine(root, { text: "" }, "parsing", partialValues);
    const problem: Problem = {
      kind: "line_too_long",
      scope: root,
      bytes: line.text.length,
      isList: line.isJoined,
    };
    return { root, line, matches, namespace: {}, problem };
  }
  const matches = matchLine(root, line, "parsing", partialValues);
  const helpScope = helpScopeOf(matches);
  if (helpScope !== undefined) {
    const execute = (): void => host.showHelp(helpView(helpScope, partialParse(matches)));
    return { root, line, matches, namespace: { execute }, helpScope };
  }
  const steps: Step[] | undefined = hasCustomAction(matches) ? [] : undefined;
  const { problem, collection } = validate(matches, undefined, steps);
  if (problem !== undefined || collection === undefined)
    return { root, line, matches, namespace: {}, problem };

  let namespace = collection.namespace;
  let actionProblem: Problem | undefined;
  if (steps !== undefined)
    [namespace, actionProblem] = replayWithActions(
      matches,
      steps,
      namespace,
      collection.pairs?.replaced,
    );
  namespace.execute ??= deepest(matches.scope, "execute");
  const ignored = allIgnored(matches, collection.pairs);
  return { root, line, matches, namespace, problem: actionProblem, ignored };
}
