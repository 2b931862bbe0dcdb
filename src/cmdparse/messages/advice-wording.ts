// A mend that holds, in words.
import { pathWords } from "../help/usage";
import { messageContextFor } from "../mends/alternatives";
import type { Advice } from "../mends/choose-mend";
import { tokenAt, type WorkingFix } from "../mends/mend";
import { suggestionFor, type Suggestion } from "../mends/respelling";
import { partialParse } from "../namespace/collect-values";
import type { IgnoredWord, Problem } from "../reader/problems";
import type { Matches } from "../reader/reading";
import { typedName } from "../reader/tokens";
import { firstLine, MAX_LISTED, quoted, series, shown, type Wording } from "./phrases";

/**
 * The sentence for a mend, and perhaps a shorter one. "Did you mean" and the problem's own sentence
 * word the others.
 */
function fixSentences({ fix, dryRun }: WorkingFix, problem: Problem): string[] {
  const { start, text } = fix.edit;
  const consumer = tokenAt(dryRun, fix.kind === "dashes" ? start + text.length : start);
  const name = shown(consumer && typedName(consumer));
  switch (fix.kind) {
    case "respell":
    case "move_name":
      return [];
    case "move_bang": {
      const [command = "", ...path] = pathWords(problem.scope).concat([fix.subcommand]);
      const rule = `The ! follows :${shown(command)}`;
      return [`${rule}, as in :${shown(`${command}! ${path.join(" ")}`)}.`, `${rule}.`];
    }
    case "move_values": {
      const words = quoted(fix.words.map((it) => it.text).join(" "));
      const [verb, pronoun] = fix.words.length === 1 ? ["is", "it"] : ["are", "them"];
      const place = `before ${shown(fix.before.name)}.`;
      return [
        `If ${words} ${verb} not for ${shown(fix.from.name)}, put ${pronoun} ${place}`,
        `Put ${words} ${place}`,
      ];
    }
    case "move_option":
      return [`Put ${shown(fix.option.word.text)} before ${shown(typedName(fix.before))}.`];
    case "quote_words":
      return [`To give ${name} several words, quote them.`, `Try ${shown(text)}.`];
    case "escape_spaces":
      return [`To give ${name} several words, put a \\ before each space.`, `Try ${shown(text)}.`];
    case "quote_word":
      return [
        `To pass ${problem.kind === "missing_value" ? "that as the" : "it as a"} value, quote it.`,
        "Quote it.",
      ];
    case "attach_value":
      return [
        `To pass that as the value, write ${shown(consumer?.word.text)}.`,
        `Try ${shown(consumer?.word.text)}.`,
      ];
    case "detach_value":
      return ["Give them as separate words."];
    case "empty_value":
      return [`For an empty one, write ${name}"".`];
    case "double_backslash":
      return ["To keep a backslash, double it.", "Double it."];
    case "dashes": {
      const { kind, dashes } = consumer?.parameter ?? {};
      const role = kind !== "remainder" ? "a value" : dashes === "require" ? name : "text";
      return [`To pass it as ${role}, put -- before it.`, "Put -- before it."];
    }
  }
}

/** Adds the advice to what is said of a problem. */
export function withAdvice(
  wording: Wording,
  problem: Problem,
  { suggestion, home, working }: Advice,
): Wording {
  const misplaced = home && {
    cause: `The option ${quoted(home.name)} must come ${home.side} ${quoted(home.subcommand)}`,
  };
  const taken =
    suggestion?.takenBy &&
    `${quoted(suggestion.word.text)} was taken as ${shown(suggestion.takenBy.names[0])}.`;
  const [advice, shortAdvice] = working === undefined ? [] : fixSentences(working, problem);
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
