// Chooses the fix for a rejected line: `--forse` becomes `--force`. The other files in this folder
// propose fixes as data. This file tries the proposals in order, and a dry run decides each.
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import type { MessageContext } from "../../suggestions/alternatives";
import type { Advice } from "../../suggestions/did-you-mean";
import { MAX_DRY_RUN_BYTES } from "../../tokenizer/line";
import type { Word } from "../../tokenizer/word";
import { firstThatWorks, type Fix, type WorkingFix } from "./fix";
import { fixSentences } from "./fix-wording";
import { moves, movesOfBang } from "./moving";
import { dashes, quotes } from "./quoting";
import { respellings } from "./respelling";
import { helpBeforePath, rightWordFix } from "./right-words";

/** `advice` is what the core has found: the nearest word, or the parser that an option belongs to. */
export function chooseFix(
  matches: Matches,
  problem: Problem,
  context: MessageContext,
  { suggestion, home }: Advice,
): WorkingFix | undefined {
  if (matches.line.text.length > MAX_DRY_RUN_BYTES) return undefined;
  const attempt = (fixes: Fix[]): WorkingFix | undefined => firstThatWorks(matches, problem, fixes);

  // These two come first, because `add!` and `help` would be respelled as `add` and `--help`.
  const early = attempt(movesOfBang(problem, context)) ?? attempt(helpBeforePath(matches, problem));
  if (early !== undefined) return early;

  // "Did you mean" stays in the message if it fails the dry run, so advice to move or quote a word
  // would contradict it.
  if (suggestion !== undefined)
    return (
      attempt(respellings(matches.line, problem, suggestion)) ??
      rightWordFix(matches, problem, context)
    );
  if (home !== undefined)
    return attempt(moves(matches, problem, context, home)) ?? attempt(dashes(matches, problem));
  return (
    attempt(moves(matches, problem, context)) ??
    rightWordFix(matches, problem, context) ??
    attempt(quotes(matches, problem, context)) ??
    attempt(dashes(matches, problem))
  );
}

/** Adds the fix, if there is one, to the core's advice. */
export function withFix(
  matches: Matches,
  problem: Problem,
  context: MessageContext,
  advice: Advice,
): Advice {
  const working = chooseFix(matches, problem, context, advice);
  if (working === undefined) return advice;
  const { fix, dryRun } = working;
  const sentences = fixSentences(working, problem);
  if (fix.kind === "move_bang") return { isForBang: true, sentences };

  const text = dryRun.line.isJoined === true ? undefined : dryRun.line.text;
  if (fix.kind !== "replace") return { ...advice, sentences, fix: text };
  return { suggestion: { role: "text", word: problem.word as Word, meant: fix.meant }, fix: text };
}
