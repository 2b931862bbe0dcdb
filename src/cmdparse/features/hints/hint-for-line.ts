// Decides what the hint for a line is about: a mistake in a finished word, or else the parameter at
// the cursor. If <Tab> would fix the line, the hint also shows the result.
import { complete } from "../../completer/complete-line";
import { hasNothingNew } from "../../candidates/candidates";
import { isAdvertised, type Parameter } from "../../definition/model";
import { namesIn } from "../../help/labels";
import { userMatchOptions } from "../../nvim/cmdline";
import { matchToCursor } from "../../parser/match-line";
import { type Matches, mayEnterSubcommand } from "../../parser/matches";
import { type Meaning, meaningOf, namedIn } from "../../parser/meaning";
import { horizonOf, shareWords, tokensSupposing } from "../../parser/positionals";
import type { Problem } from "../../parser/problems";
import { optionsIn } from "../../parser/scope";
import { selectorsIn, selectorsStartingWith } from "../../parser/subcommands";
import type { PartialParse, Scope } from "../../parser/tokens";
import { partialParse, partialValues } from "../../parser/values";
import type { Word } from "../../tokenizer/word";
import { hasFeature } from "../../util/features";
import type { Hint } from "../../util/host-types";
import { startsWith } from "../../util/strings";
import { dryRunLine } from "../../validator/dry-run";
import { validate } from "../../validator/validate";
import { usageHint, problemHint, textLines } from "./hint-text";
import { isTabNative } from "../fixes/typed-tab";
import { tabChanges } from "../fixes/tab-changes";

/** The only option that an unfinished word can still become: `--depth` for `--dep`. */
function optionBegunBy(word: Word, { scope, optionsEnd }: Matches): Parameter | undefined {
  if (word.text === "" || (word.quoting ?? optionsEnd) !== undefined) return undefined;
  const begun = optionsIn(scope).filter(
    (option) =>
      isAdvertised(option) && namesIn(scope, option).some((name) => startsWith(name, word.text)),
  );
  return begun.length === 1 ? begun[0] : undefined;
}

/** If only one subcommand starts with the word, the hint has that subcommand's help. */
function subcommandHint(partial: PartialParse, word: Word): Hint | undefined {
  const { scope } = partial;
  const selectors = selectorsIn({ partial: { ...partial, word }, purpose: "auto_completing" });
  const all = selectorsStartingWith(scope, selectors, word.text).filter((it) =>
    isAdvertised(it.subcommand),
  );
  for (const group of scope.definition.groups) {
    const begun = all.filter(({ subcommand }) => group.members.includes(subcommand));
    const isSettled = begun.length === 1 && word.text !== "";
    if (begun.length > 0)
      return usageHint(scope, partial, group, isSettled ? begun[0]?.help : undefined);
  }
  return undefined;
}

/** The parameter that would take a word as its value. */
function parameterFor(matches: Matches, meaning: Meaning): Parameter | undefined {
  if (meaning.kind === "value") return meaning.option.parameter;
  if (meaning.kind === "remainder") return meaning.parameter;
  return meaning.kind === "positional_word" ? shareWords(matches, 1)[0] : undefined;
}

/**
 * The problem in the finished words, unless more words could solve it. With `[COUNT] NAME`, the `3`
 * in `3 ` may be a wrong NAME now, but is a valid COUNT after one more word.
 */
function findProblem(matches: Matches): Problem | undefined {
  if (matches.helpScope !== undefined) return undefined;
  const problemWith = (coming: number): Problem | undefined =>
    validate({ ...matches, tokens: tokensSupposing(matches, coming) }).problem;
  const problem = problemWith(0);
  if (problem === undefined) return undefined;
  for (const coming of $range(1, horizonOf(matches)))
    if (problemWith(coming) === undefined) return undefined;
  return problem;
}

/** The words after the cursor may solve a problem before it, as `--help` does in `--nope --help`. */
function isAccepted(root: Scope, text: string): boolean {
  const dryRun = dryRunLine(root, { text });
  return dryRun.helpScope !== undefined || validate(dryRun).problem === undefined;
}

function hintAtCursor(root: Scope, before: string, whole: string): Hint {
  const [matches, word] = matchToCursor(root, before, "parsing", partialValues);
  const { scope } = matches;
  const problem = findProblem(matches);
  const tokens = tokensSupposing(matches, 0);
  // With these tokens, a `choices` function gets the same data as before, so its answer is reused.
  const partial = { ...partialParse(matches), tokens };
  if (problem !== undefined && !isAccepted(root, whole))
    return problemHint(problem, partial, matches);

  const hintAt = (parameter?: Parameter): Hint => usageHint(scope, partial, parameter);
  if (matches.remainder !== undefined) return hintAt(matches.remainder.parameter);
  // The word is not finished, so no `choices` function is called to decide its meaning.
  const meaning = meaningOf(matches, word);
  const option = namedIn(meaning)?.parameter ?? optionBegunBy(word, matches);
  if (option !== undefined) return hintAt(option);

  const hasConsumer = meaning.kind === "value" || meaning.kind === "positional_word";
  const mayBeSubcommand = mayEnterSubcommand(matches) && (word.text !== "" || !hasConsumer);
  return (
    (mayBeSubcommand ? subcommandHint(partial, word) : undefined) ??
    hintAt(parameterFor(matches, meaning))
  );
}

/** The arguments after a <Tab> at their end, if that would fix them. */
function fixedByTab(root: Scope, text: string): string | undefined {
  if (!hasFeature("fixes")) return undefined;
  // A `choices` function may be slow, so it is not called again for each letter of the last word.
  const [fixed, another] = tabChanges({ ...root, reusesHelpLists: true }, text, "")?.texts ?? [];
  // `sta` is on its way to `status`, and needs no fix.
  if (fixed === undefined || another !== undefined || startsWith(fixed, text)) return undefined;
  // <Tab> prefers any ordinary candidate. With `unanswered`, no slow list is started.
  const request = { before: text, after: "", matchOptions: userMatchOptions(), unanswered: [] };
  const candidates = complete(root, request);
  return hasNothingNew(candidates) && request.unanswered.length === 0 ? fixed : undefined;
}

/** `before` is the start of the arguments `whole`, up to the end of the word at the cursor. */
export function hintFor(root: Scope, before: string, whole: string, isAtEnd: boolean): Hint {
  const hint = hintAtCursor(root, before, whole);
  const fixed = isAtEnd ? fixedByTab(root, whole) : undefined;
  if (fixed === undefined) return hint;
  const text = `${isTabNative() ? "<Tab> changes this to" : "Try"}: ${fixed}`;
  return (width) => hint(width).concat(textLines(text, width, "HintUsage", 2));
}
