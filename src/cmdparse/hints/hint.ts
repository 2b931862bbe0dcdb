// Finds what a line is wrong about, or else which parameter its cursor is at.
import { isAdvertised, spellingsOf } from "../definition/assembly";
import type { Parameter } from "../definition/model";
import { collect } from "../namespace/collect";
import { findLookAlike } from "../namespace/look-alikes";
import { findConflict } from "../namespace/relations";
import { parseSoFar, valuesSoFar } from "../namespace/so-far";
import { findBareWord, fixedBareWordsIn, indexBareWords } from "../reader/bare-words";
import type { ParseSoFar, Scope } from "../reader/model";
import { lastOptionIn, matchOption } from "../reader/options";
import { matchPair } from "../reader/pairs";
import { shareWords } from "../reader/positionals";
import type { Problem } from "../reader/problem";
import { checkRangeAndBang } from "../reader/range-and-bang";
import { readToCursor } from "../reader/read";
import { awaitsValue, mayEnterSubcommand, type Reading } from "../reader/reading";
import { deepest, hasSubcommands, optionsIn } from "../reader/scope";
import { selectorsOf, selectorsStartingWith } from "../reader/subcommands";
import { horizonOf, tokensSupposing } from "../reader/suppose";
import { startsWith } from "../text/strings";
import type { Word } from "../words/word";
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
    return collect(reading, tokens, "strict").problem ?? findConflict(reading.scope, tokens);
  };
  const problem = problemWith(0);
  if (problem === undefined) return undefined;
  for (const coming of $range(1, horizonOf(reading))) {
    if (problemWith(coming) === undefined) return undefined;
  }
  return problem;
}

/** The option that a word is, or the only one that it can still become. */
function optionBeingTyped(scope: Scope, word: Word): Parameter | undefined {
  const matched = lastOptionIn(scope, word)?.parameter;
  if (matched !== undefined || word.text === "" || word.quoting !== undefined) return matched;
  const begun = optionsIn(scope).filter(
    (option) =>
      isAdvertised(option) && spellingsOf(option).some((name) => startsWith(name, word.text)),
  );
  return begun.length === 1 ? begun[0] : undefined;
}

/** The option that a word is on its own, or the pairs if it is one. */
function plainOptionBeingTyped(reading: Reading, word: Word): Parameter | undefined {
  const { scope } = reading;
  if (deepest(scope, "hasPlainOptions") !== true || awaitsValue(reading)) return undefined;
  const words = word.quoting === undefined ? fixedBareWordsIn(scope) : [];
  return (
    findBareWord(indexBareWords(scope, words), word.text)?.option ??
    matchPair(reading, word)?.parameter
  );
}

function subcommandHint(soFar: ParseSoFar, word: Word): Hint | undefined {
  const { scope } = soFar;
  for (const group of scope.definition.groups) {
    const selectors = selectorsOf(group.members, "auto_completing", { ...soFar, word }, word.text);
    const begun = selectorsStartingWith(scope, selectors, word.text).filter(
      ({ subcommand }) => isAdvertised(subcommand) && group.members.includes(subcommand),
    );
    const isSettled = begun.length === 1 && word.text !== "";
    if (begun.length > 0)
      return usageHint(scope, soFar, group, isSettled ? begun[0]?.help : undefined);
  }
  return undefined;
}

export function hintFor(root: Scope, before: string): Hint {
  const [reading, word] = readToCursor(root, { text: before }, "parsing", valuesSoFar);
  const { scope } = reading;
  const problem = findProblem(reading);
  const tokens = tokensSupposing(reading, 0);
  const shown =
    (reading.helpScope === undefined ? findLookAlike(reading, tokens, problem) : undefined) ??
    problem;
  // With the positionals' words in place, a function is not asked again for the words after its own.
  const soFar = { ...parseSoFar(reading), tokens };
  if (shown !== undefined) return problemHint(shown, tokens, soFar);

  const hintAt = (parameter?: Parameter): Hint => usageHint(scope, soFar, parameter);
  if (reading.remainder !== undefined) return hintAt(reading.remainder.parameter);
  const { remainder } = scope.definition;
  const greedy = remainder?.greedy === true ? remainder : undefined;
  if (reading.optionsEnd === undefined) {
    const isDeclared = lastOptionIn(scope, word) !== undefined;
    const option =
      (isDeclared ? undefined : plainOptionBeingTyped(reading, word)) ??
      optionBeingTyped(scope, word);
    if (option !== undefined || matchOption(scope, word) !== undefined)
      return hintAt(option ?? greedy);
  }

  const taker = reading.openOption?.parameter ?? shareWords(reading, 1);
  const mayBeSubcommand = mayEnterSubcommand(reading) && (taker === undefined || word.text !== "");
  const ownRemainder = hasSubcommands(scope.definition) ? greedy : remainder;
  return (
    (mayBeSubcommand ? subcommandHint(soFar, word) : undefined) ?? hintAt(taker ?? ownRemainder)
  );
}
