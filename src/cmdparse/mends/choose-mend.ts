// Finds what to advise for a problem: the nearest word, or else the first mend that holds.
import type { Problem } from "../reader/problems";
import { MAX_DRY_RUN_BYTES } from "../words/line";
import type { MessageContext } from "./alternatives";
import { firstThatWorks, type WorkingFix, type Fix } from "./mend";
import { homeOf, moves, movesOfBang, type Home } from "./moving";
import { dashes, quotes } from "./quoting";
import { respellings, suggestionFor, type Suggestion } from "./respelling";

export interface Advice {
  readonly suggestion?: Suggestion;
  /** Where the offending word belongs, if it is another parser's option. */
  readonly home?: Home;
  readonly working?: WorkingFix;
}

export function adviceFor(problem: Problem, context: MessageContext): Advice {
  const home = homeOf(problem, context);
  const allowsDryRun =
    context.matches !== undefined && context.matches.line.text.length <= MAX_DRY_RUN_BYTES;
  const matches = allowsDryRun ? context.matches : undefined;
  const attempt = (fixes: Fix[]): WorkingFix | undefined =>
    matches && firstThatWorks(matches, problem, fixes);

  const withBang = attempt(movesOfBang(problem, context));
  if (withBang !== undefined) return { working: withBang };
  const suggestion = suggestionFor(problem, context, home !== undefined);
  if (matches === undefined) return { suggestion, home };
  // The nearest word is named even if it does not hold, and a message words one mend at most.
  if (suggestion !== undefined)
    return { suggestion, home, working: attempt(respellings(matches.line, problem, suggestion)) };
  const working =
    attempt(moves(matches, problem, context, home)) ??
    attempt(home === undefined ? quotes(matches, problem, context) : []) ??
    attempt(dashes(matches, problem));
  return { home, working };
}

/** The whole mended text. A list of words has none. */
export function fixOf({ working }: Advice): string | undefined {
  if (working === undefined || working.fix.kind === "move_bang") return undefined;
  return working.dryRun.line.isJoined === true ? undefined : working.dryRun.line.text;
}
