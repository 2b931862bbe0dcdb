// Finds what a line is wrong about, or else which parameter its cursor is at.
import { isAdvertised, spellingsOf, type Parameter } from "../definition/definition-model";
import { collect } from "../namespace/collect-values";
import { findLookAlike } from "../namespace/find-look-alikes";
import { findConflict } from "../namespace/relations";
import { parseSoFar, valuesSoFar } from "../namespace/so-far";
import { shareWords } from "../reader/positionals";
import type { Problem } from "../reader/problems";
import { checkRangeAndBang } from "../reader/range-and-bang";
import { readToCursor } from "../reader/read-line";
import { isInRawText, mayEnterSubcommand, type Reading } from "../reader/reading";
import { deepest, optionsIn } from "../reader/scope";
import { selectorsIn, selectorsStartingWith } from "../reader/subcommands";
import { horizonOf, tokensSupposing } from "../reader/suppose";
import type { ParseSoFar, Scope } from "../reader/tokens";
import { meaningOf, namedIn, type Meaning } from "../reader/word-meaning";
import { startsWith } from "../text/strings";
import type { Word } from "../words/line-and-word";
import { problemHint, usageHint, type Hint } from "./layout";

/** A finished word is wrong only if no words that may follow would give it another meaning. */
function findProblem(reading: Reading): Problem | undefined {
  if (reading.helpScope !== undefined) return undefined;
  const certain =
    reading.problem ??
    (deepest(reading.scope, "checksRangeOrBang") && checkRangeAndBang(reading, true));
  if (certain !== undefined) return certain;
  const problemWith = (coming: number): Problem | undefined => {
    const tokens = tokensSupposing(reading, coming);
    // Raw text runs up to the cursor, so it is not finished either.
    const finished = isInRawText(reading)
      ? tokens.filter((it) => it.word.stop < (reading.remainder?.word.start ?? 0))
      : tokens;
    return collect(reading, finished, "strict").problem ?? findConflict(reading.scope, tokens);
  };
  const problem = problemWith(0);
  if (problem === undefined) return undefined;
  for (const coming of $range(1, horizonOf(reading))) {
    if (problemWith(coming) === undefined) return undefined;
  }
  return problem;
}

/** The only option that an unfinished word can still become. */
function optionBegunBy(word: Word, { scope, optionsEnd }: Reading): Parameter | undefined {
  if (word.text === "" || (word.quoting ?? optionsEnd) !== undefined) return undefined;
  const begun = optionsIn(scope).filter(
    (option) =>
      isAdvertised(option) && spellingsOf(option).some((name) => startsWith(name, word.text)),
  );
  return begun.length === 1 ? begun[0] : undefined;
}

function subcommandHint(soFar: ParseSoFar, word: Word): Hint | undefined {
  const { scope } = soFar;
  const selectors = selectorsIn({ soFar: { ...soFar, word }, purpose: "auto_completing" });
  const all = selectorsStartingWith(scope, selectors, word.text).filter((it) =>
    isAdvertised(it.subcommand),
  );
  for (const group of scope.definition.groups) {
    const begun = all.filter(({ subcommand }) => group.members.includes(subcommand));
    const isSettled = begun.length === 1 && word.text !== "";
    if (begun.length > 0)
      return usageHint(scope, soFar, group, isSettled ? begun[0]?.help : undefined);
  }
  return undefined;
}

/** The parameter that would take a word as its value. */
function parameterFor(reading: Reading, meaning: Meaning): Parameter | undefined {
  if (meaning.kind === "value") return meaning.option.parameter;
  if (meaning.kind === "remainder") return meaning.parameter;
  return meaning.kind === "plain" ? shareWords(reading, 1) : undefined;
}

export function hintFor(root: Scope, before: string): Hint {
  const [reading, word] = readToCursor(root, before, "parsing", valuesSoFar);
  const { scope } = reading;
  const problem = findProblem(reading);
  const tokens = tokensSupposing(reading, 0);
  const shown =
    (reading.helpScope === undefined ? findLookAlike(reading, tokens, problem) : undefined) ??
    problem;
  // With the positionals' words in place, a function is not asked again for the words after its own.
  const soFar = { ...parseSoFar(reading), tokens };
  if (shown !== undefined) return problemHint(shown, soFar, reading);

  const hintAt = (parameter?: Parameter): Hint => usageHint(scope, soFar, parameter);
  if (reading.remainder !== undefined) return hintAt(reading.remainder.parameter);
  // The word is not finished, so no function is asked about it.
  const meaning = meaningOf(reading, word);
  const option = namedIn(meaning)?.parameter ?? optionBegunBy(word, reading);
  if (option !== undefined) return hintAt(option);

  const hasTaker = meaning.kind === "value" || meaning.kind === "plain";
  const mayBeSubcommand = mayEnterSubcommand(reading) && (word.text !== "" || !hasTaker);
  return (
    (mayBeSubcommand ? subcommandHint(soFar, word) : undefined) ??
    hintAt(parameterFor(reading, meaning))
  );
}
