// Finds the advice for a problem, and adds it to the wording.
import { withFix } from "../features/fixes/choose-fix";
import type { Matches } from "../parser/matches";
import type { IgnoredWord, Problem } from "../parser/problems";
import { partialParse } from "../parser/values";
import { type MessageContext, messageContextFor } from "../suggestions/alternatives";
import { type Advice, type Suggestion, suggestionFor } from "../suggestions/did-you-mean";
import { homeOf } from "../suggestions/misplaced";
import { MAX_DRY_RUN_BYTES } from "../tokenizer/line";
import { hasFeature } from "../util/features";
import { MAX_LISTED, quoted, series, shown, type Wording } from "../util/phrases";
import { firstLine } from "./sentences";

export function adviceFor(problem: Problem, context: MessageContext): Advice {
  const home = homeOf(problem, context);
  const advice = { home, suggestion: suggestionFor(problem, context, home !== undefined) };
  const { matches } = context;
  const mayFix =
    matches !== undefined && matches.line.text.length <= MAX_DRY_RUN_BYTES && hasFeature("fixes");
  return mayFix ? withFix(matches, problem, context, advice) : advice;
}

/** Adds the advice to what is said of a problem. */
export function withAdvice(
  wording: Wording,
  problem: Problem,
  { suggestion, home, sentences = [] }: Advice,
): Wording {
  const misplaced = home && {
    cause: `The option ${quoted(home.name)} must come ${home.side} ${quoted(home.subcommand)}`,
  };
  const taken =
    suggestion?.takenBy &&
    `${quoted(suggestion.word.text)} was taken as ${shown(suggestion.takenBy.names[0])}.`;
  const [advice, shortAdvice] = sentences;
  return {
    ...(misplaced ?? wording),
    remark: taken ?? wording.remark,
    suggestion: suggestion?.meant,
    advice,
    shortAdvice,
  };
}

/** Names the words that a line ran without, and the first thing that one of them may have meant. */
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
