// Finds the advice for a problem, such as `Did you mean "--force"?`, and adds it to the wording.
import { withFix } from "../features/fixes/choose-fix";
import type { Matches } from "../parser/matches";
import type { IgnoredWord, Problem } from "../parser/problems";
import { partialParse } from "../parser/values";
import { type MessageContext, messageContextFor } from "../suggestions/alternatives";
import {
  type Advice,
  coreAdvice,
  type Suggestion,
  suggestionFor,
} from "../suggestions/did-you-mean";
import { hasFeature } from "../util/features";
import { MAX_LISTED, quoted, series, shown, type Wording } from "../util/phrases";
import { firstLine } from "./sentences";

export function adviceFor(problem: Problem, context: MessageContext): Advice {
  const advice = coreAdvice(problem, context);
  const { matches } = context;
  if (matches === undefined || !hasFeature("fixes")) return advice;
  return withFix(matches, problem, context, advice);
}

export function withAdvice(
  wording: Wording,
  { suggestion, home, sentences }: Advice,
  spell: (word: string) => string,
): Wording {
  const misplaced = home && {
    cause: `The option ${quoted(home.name)} must come ${home.side} ${quoted(home.subcommand)}`,
  };
  const taken =
    suggestion?.takenBy &&
    `${quoted(suggestion.word.text)} was taken as ${shown(suggestion.takenBy.names[0])}.`;
  return {
    ...(misplaced ?? wording),
    remark: taken ?? wording.remark,
    isRemarkNeeded: taken !== undefined,
    suggestion: suggestion?.role === "value" ? spell(suggestion.meant) : suggestion?.meant,
    advice: sentences,
  };
}

/** For `allow_unknown = "warn"`: `Ignored "--forse". Did you mean "--force"?` */
export function ignoredWarning(matches: Matches, ignored: readonly IgnoredWord[]): string {
  const named = ignored.slice(0, MAX_LISTED);
  const context = messageContextFor(named[0] as IgnoredWord, partialParse(matches));
  let suggestion: Suggestion | undefined;
  for (const problem of named) suggestion ??= suggestionFor(problem, context, false);
  const words = ignored.map((it) => it.word.text);
  return firstLine({
    cause: `Ignored ${series(words, "and", quoted)}`,
    suggestion: suggestion?.meant,
  });
}
