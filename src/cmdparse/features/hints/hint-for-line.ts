// What to show above the command line: a line's problem, or else the usage with the current part marked.
import { isAdvertised, type Parameter, type SubcommandGroup } from "../../definition/model";
import { namesIn, newHelpContext } from "../../help/labels";
import { typableUsageParts, type UsagePart } from "../../help/usage";
import { adviceFor } from "../../messages/advice";
import { sentencesOf } from "../../messages/problem-wording";
import { matchToCursor } from "../../parser/match-line";
import { type Matches, mayEnterSubcommand } from "../../parser/matches";
import { type Meaning, meaningOf, namedIn } from "../../parser/meaning";
import { horizonOf, shareWords, tokensSupposing } from "../../parser/positionals";
import type { Problem } from "../../parser/problems";
import { optionsIn } from "../../parser/scope";
import { selectorsIn, selectorsStartingWith } from "../../parser/subcommands";
import type { PartialParse, Scope } from "../../parser/tokens";
import { partialParse, partialValues } from "../../parser/values";
import { messageContextFor } from "../../suggestions/alternatives";
import type { Word } from "../../tokenizer/word";
import { clip, ELLIPSIS, printable, wrap } from "../../util/display";
import { host } from "../../util/host";
import type { Hint, Piece } from "../../util/host-types";
import { startsWith } from "../../util/strings";
import { dryRunLine } from "../../validator/dry-run";
import { validate } from "../../validator/validate";

const MAX_TEXT_LINES = 3;

// A list of choices that is hardly longer than its name is worth its cells.
const MIN_SAVING = 4;

function textLines(text: string, width: number, style: Piece["style"]): Piece[][] {
  const lines = wrap(clip(string.gsub(text, "\n", " ")[0], (width + 1) * MAX_TEXT_LINES), width);
  return lines.slice(0, MAX_TEXT_LINES).map((line, index) => {
    const isCut = index === MAX_TEXT_LINES - 1 && lines.length > MAX_TEXT_LINES;
    return [{ text: isCut ? clip(`${line} ${ELLIPSIS}`, width) : line, style }];
  });
}

/** Puts names in the place of lists of choices until the usage fits: the longest first, the current one last. */
function withShorterLists(
  parts: readonly UsagePart[],
  briefParts: readonly UsagePart[],
  current: number,
  width: number,
): string[] {
  const texts = parts.map((part) => printable(part.text));
  const savings = briefParts
    .map((part, index) => {
      const text = printable(part.text);
      return { index, text, cells: host.width(texts[index] ?? "") - host.width(text) };
    })
    .filter(({ cells }) => cells >= MIN_SAVING);
  const rank = ({ index, cells }: (typeof savings)[number]): number =>
    index === current ? 0 : cells;
  table.sort(savings, (one, other) => rank(one) > rank(other));
  for (const { index, text } of savings)
    if (host.width(texts.join(" ")) > width) texts[index] = text;
  return texts;
}

/** One line of the usage. If it is too long, the parts farthest from the current one give way. */
function usagePieces(texts: readonly string[], current: number, width: number): Piece[] {
  const cellsOf = (index: number): number => host.width(texts[index] as string) + 1;
  const anchor = math.max(current, 0);
  let [first, last] = [anchor, anchor];
  let total = -1;
  for (const index of $range(0, texts.length - 1)) total += cellsOf(index);

  // Each side that is cut ends in a space and an ellipsis.
  const limit = total <= width ? width : width - 4;
  let room = limit - cellsOf(anchor) + 1;
  while (first > 0 && cellsOf(first - 1) <= room) room -= cellsOf(--first);
  while (last < texts.length - 1 && cellsOf(last + 1) <= room) room -= cellsOf(++last);

  const pieces: Piece[] = first > 0 ? [{ text: `${ELLIPSIS} `, style: "HintUsage" }] : [];
  for (const index of $range(first, last)) {
    if (index > first) pieces.push({ text: " " });
    const style = index === current ? "HintCurrent" : "HintUsage";
    pieces.push({ text: clip(texts[index] as string, limit), style });
  }
  if (last < texts.length - 1) pieces.push({ text: ` ${ELLIPSIS}`, style: "HintUsage" });
  return pieces;
}

export function warningHint(text: string): Hint {
  return (width) => textLines(text, width, "HintError");
}

export function problemHint(problem: Problem, partial: PartialParse, matches?: Matches): Hint {
  const context = messageContextFor(problem, partial, matches);
  return warningHint(sentencesOf(problem, context, adviceFor(problem, context)));
}

/** With no current part, or no help for it, the parser's own help is shown. */
export function usageHint(
  scope: Scope,
  partial: PartialParse,
  current?: Parameter | SubcommandGroup,
  help = current?.help,
): Hint {
  const context = newHelpContext("help_message", partial);
  const parts = typableUsageParts(scope, context);
  const briefParts = typableUsageParts(scope, { ...context, isBrief: true });
  const index = parts.findIndex((part) => current !== undefined && part.subject === current);
  const text = help ?? scope.definition.help ?? "";
  return (width) =>
    [usagePieces(withShorterLists(parts, briefParts, index, width), index, width)].concat(
      text === "" ? [] : textLines(text, width, "HintHelp"),
    );
}

/** The only option that an unfinished word can still become. */
function optionBegunBy(word: Word, { scope, optionsEnd }: Matches): Parameter | undefined {
  if (word.text === "" || (word.quoting ?? optionsEnd) !== undefined) return undefined;
  const begun = optionsIn(scope).filter(
    (option) =>
      isAdvertised(option) && namesIn(scope, option).some((name) => startsWith(name, word.text)),
  );
  return begun.length === 1 ? begun[0] : undefined;
}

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

/** A finished word is wrong only if no words that may follow would give it another meaning. */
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

/** The words from the cursor on may put the earlier ones right, as `--help` does in `--nope --help`. */
function isAccepted(root: Scope, text: string): boolean {
  const dryRun = dryRunLine(root, { text });
  return dryRun.helpScope !== undefined || validate(dryRun).problem === undefined;
}

export function hintFor(root: Scope, before: string, whole: string): Hint {
  const [matches, word] = matchToCursor(root, before, "parsing", partialValues);
  const { scope } = matches;
  const problem = findProblem(matches);
  const tokens = tokensSupposing(matches, 0);
  // With the positionals' words in place, a function is not asked again for the words after its own.
  const partial = { ...partialParse(matches), tokens };
  if (problem !== undefined && !isAccepted(root, whole))
    return problemHint(problem, partial, matches);

  const hintAt = (parameter?: Parameter): Hint => usageHint(scope, partial, parameter);
  if (matches.remainder !== undefined) return hintAt(matches.remainder.parameter);
  // The word is not finished, so no function is asked about it.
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
