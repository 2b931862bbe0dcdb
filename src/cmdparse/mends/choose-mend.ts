// Finds what to advise for a problem: the nearest word, or else the first mend that holds.
import type { Problem } from "../reader/problems";
import { MAX_TRIED_BYTES } from "../words/line";
import type { MessageContext } from "./alternatives";
import { firstThatHolds, type HeldMend, type Mend } from "./mend";
import { homeOf, moves, movesOfBang, type Home } from "./moving";
import { dashes, quotes } from "./quoting";
import { respellings, suggestionFor, type Suggestion } from "./respelling";

export interface Advice {
  readonly suggestion?: Suggestion;
  /** Where the offending word belongs, if it is another parser's option. */
  readonly home?: Home;
  readonly held?: HeldMend;
}

export function adviceFor(problem: Problem, context: MessageContext): Advice {
  const home = homeOf(problem, context);
  const isTriable =
    context.matches !== undefined && context.matches.line.text.length <= MAX_TRIED_BYTES;
  const matches = isTriable ? context.matches : undefined;
  const attempt = (mends: Mend[]): HeldMend | undefined =>
    matches && firstThatHolds(matches, problem, mends);

  const withBang = attempt(movesOfBang(problem, context));
  if (withBang !== undefined) return { held: withBang };
  const suggestion = suggestionFor(problem, context, home !== undefined);
  if (matches === undefined) return { suggestion, home };
  // The nearest word is named even if it does not hold, and a message words one mend at most.
  if (suggestion !== undefined)
    return { suggestion, home, held: attempt(respellings(matches.line, problem, suggestion)) };
  const held =
    attempt(moves(matches, problem, context, home)) ??
    attempt(home === undefined ? quotes(matches, problem, context) : []) ??
    attempt(dashes(matches, problem));
  return { home, held };
}

/** The whole mended text. A list of words has none. */
export function fixOf({ held }: Advice): string | undefined {
  if (held === undefined || held.mend.kind === "move_bang") return undefined;
  return held.trial.line.isJoined === true ? undefined : held.trial.line.text;
}
