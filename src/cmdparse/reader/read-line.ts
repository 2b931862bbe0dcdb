// The one walk over a line, which decides what each word means. Parsing, completion, help, hints
// and previews all start here.
import { contains } from "../text/strings";
import type { Line } from "../words/line";
import { wordFrom } from "../words/split-words";
import { emptyWordAfter, type Word } from "../words/word";
import { throughSpaces, withoutComma } from "./pair-spaces-and-commas";
import { hasSpacedPairs } from "./pair-words";
import { ALWAYS_FRESH_WORDS, isInRawText, type Reading } from "./reading";
import {
  endsInHelp,
  startAfterDashes,
  startRemainder,
  strandedWord,
  takeGreedyOption,
  takeRemainderWord,
} from "./remainder";
import { deepest } from "./scope";
import { checkUnknownTable, readDeclaredLeaves, throughTable } from "./table-words";
import {
  isBareWord,
  type ListsFor,
  type OptionToken,
  type PairToken,
  type Purpose,
  type Scope,
  type WordLists,
} from "./tokens";
import {
  closeOption,
  closeScope,
  enterSubcommand,
  newWalk,
  soFarAt,
  takeOption,
  takeOptionValue,
  takePlainWord,
  takeSurplus,
  takeUnknown,
  type ValuesOf,
  type Walk,
} from "./walk";
import { type Meaning, meaningOf, namedIn } from "./word-meaning";

function endOptions(walk: Walk, word: Word): void {
  closeOption(walk, word);
  walk.optionsEnd = word.start;
  const remainder = deepest(walk.scope, "remainder");
  if (remainder !== undefined) startAfterDashes(walk, remainder, word);
}

function takeNamed(walk: Walk, token: OptionToken | PairToken, word: Word): void {
  const isGreedy = token.kind === "option" && token.parameter.greedy === true && !isBareWord(token);
  if (isGreedy) takeGreedyOption(walk, token, word);
  else takeOption(walk, token);
}

function takeWord(walk: Walk, word: Word, meaning: Meaning): void {
  switch (meaning.kind) {
    case "option":
    case "pair":
      return takeNamed(walk, meaning, word);
    case "cluster":
      for (const option of meaning.options) takeNamed(walk, option, word);
      walk.hasClusterValue ||= namedIn(meaning)?.value !== undefined;
      return;
    case "value":
      return takeOptionValue(walk, meaning.option, word);
    case "plain":
      return takePlainWord(walk, word);
    case "subcommand":
      return enterSubcommand(walk, word, meaning.selector);
    case "end_of_options":
      return endOptions(walk, word);
    case "remainder":
      if (walk.remainder === undefined) startRemainder(walk, meaning.parameter, word.start);
      return meaning.parameter.split === true
        ? takeRemainderWord(walk, meaning.parameter, word)
        : undefined;
    case "stray":
      return takeUnknown(walk, meaning);
    case "surplus":
      walk.tokens.push(takeSurplus(walk, word, true));
  }
}

/** Reads the words that end before `limit`. Returns the last word that it came to, read or not. */
function readWords(walk: Walk, start: number, limit: number): Word | undefined {
  const { text } = walk.line;
  const mayHaveTable = contains(text, "{");
  const mayHaveComma = contains(text, ",");
  let kept: WordLists | undefined;
  const listsFor: ListsFor = (word) => {
    if (kept?.soFar.scope === walk.scope) return kept;
    // A long line that is wrong already will not run, so its later words share one answer.
    const isForOneWord = walk.problem === undefined || walk.tokens.length < ALWAYS_FRESH_WORDS;
    const lists = { soFar: soFarAt(walk, word), purpose: walk.purpose, isForOneWord };
    if (!isForOneWord) kept = lists;
    return lists;
  };
  let word: Word | undefined;
  while (!isInRawText(walk)) {
    const next = wordFrom(walk.line, word === undefined ? start : word.stop + 1);
    if (next === undefined) break;
    word =
      walk.hasPlainOptions === true && hasSpacedPairs(walk.scope)
        ? throughSpaces(walk, next)
        : next;
    if (mayHaveTable) word = throughTable(walk, word);
    if (word.stop >= limit) break;

    const taken = mayHaveComma && walk.hasPlainOptions === true ? withoutComma(walk, word) : word;
    takeWord(walk, taken, meaningOf(walk, taken, listsFor));
    if (taken.isTable === true) {
      checkUnknownTable(walk, taken);
      readDeclaredLeaves(walk, taken);
    }
  }
  return word;
}

/** Reads the finished words of the text before a cursor. Also returns the one being typed. */
export function readToCursor(
  root: Scope,
  text: string,
  purpose: Purpose,
  valuesOf: ValuesOf,
): LuaMultiReturn<[Reading, Word]> {
  const walk = newWalk(root, { text, isUnfinished: true }, purpose, valuesOf);
  const last = readWords(walk, 1, text.length);
  return $multi(walk, last?.stop === text.length ? last : emptyWordAfter(text));
}

/** Reads a whole line. */
export function readLine(root: Scope, line: Line, purpose: Purpose, valuesOf: ValuesOf): Reading {
  let walk = newWalk(root, line, purpose, valuesOf);
  let last = readWords(walk, 1, Infinity);
  closeScope(walk, line.wordsToCome);
  const stranded = (walk.problem ?? walk.passedOver) === undefined ? undefined : strandedWord(walk);
  const remainder = walk.scope.definition.remainder;
  if (stranded !== undefined && remainder !== undefined) {
    walk = newWalk(root, line, purpose, valuesOf);
    readWords(walk, 1, stranded.start);
    startRemainder(walk, remainder, stranded.start);
    last = readWords(walk, stranded.start, Infinity);
    closeScope(walk);
  }

  if (
    walk.remainder !== undefined &&
    deepest(walk.scope, "add_help") === "anywhere" &&
    endsInHelp(walk)
  )
    walk.helpScope ??= walk.scope;

  // An open quote runs to the end of the line, and explains whatever is wrong with its word.
  const isOpen = last?.quoting?.isClosed === false || last?.hasLoneBackslash === true;
  if (last !== undefined && isOpen && !isInRawText(walk)) {
    const marked = walk.problem?.word;
    if (marked === undefined || marked.start >= last.start) {
      walk.problem = { kind: "unclosed_quote", scope: walk.scope, word: last };
    }
  }
  return walk;
}
