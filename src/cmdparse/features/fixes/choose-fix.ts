// Finds the first fix that works for a problem, and the advice that goes with it.
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import type { MessageContext } from "../../suggestions/alternatives";
import type { Advice } from "../../suggestions/did-you-mean";
import { firstThatWorks, type Fix, type WorkingFix } from "./fix";
import { fixSentences } from "./fix-wording";
import { moves, movesOfBang } from "./moving";
import { dashes, quotes } from "./quoting";
import { respellings } from "./respelling";

/** `advice` is what the core has found: the nearest word, or the parser that an option belongs to. */
export function withFix(
  matches: Matches,
  problem: Problem,
  context: MessageContext,
  advice: Advice,
): Advice {
  const { suggestion, home } = advice;
  const attempt = (fixes: Fix[]): WorkingFix | undefined => firstThatWorks(matches, problem, fixes);

  const withBang = attempt(movesOfBang(problem, context));
  if (withBang !== undefined)
    return { isForBang: true, sentences: fixSentences(withBang, problem) };

  // The nearest word is named even if it does not work, and a message words one fix at most.
  const working =
    suggestion !== undefined
      ? attempt(respellings(matches.line, problem, suggestion))
      : (attempt(moves(matches, problem, context, home)) ??
        attempt(home === undefined ? quotes(matches, problem, context) : []) ??
        attempt(dashes(matches, problem)));
  if (working === undefined) return advice;
  const { text, isJoined } = working.dryRun.line;
  return {
    ...advice,
    sentences: fixSentences(working, problem),
    fix: isJoined === true ? undefined : text,
  };
}
