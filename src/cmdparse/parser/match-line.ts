// The one walk over a line, which decides what each word means. Parsing, completion, help, hints
// and previews all start here.
import { readDeclaredLeaves } from "../features/pairs/declared-leaves";
import { hasSpacedPairs } from "../features/pairs/pair-words";
import { throughSpaces, withoutComma } from "../features/pairs/spaces-and-commas";
import { checkUnknownTable, throughTable } from "../features/pairs/table-words";
import type { Line } from "../tokenizer/line";
import { wordFrom } from "../tokenizer/split";
import { emptyWordAfter, type Word } from "../tokenizer/word";
import { hasFeature } from "../util/features";
import { contains } from "../util/strings";
import { ALWAYS_FRESH_WORDS, isInRawText, type Matches } from "./matches";
import { type Meaning, meaningOf, namedIn } from "./meaning";
import {
  endsInHelp,
  startAfterDashes,
  startRemainder,
  strandedWord,
  takeGreedyOption,
  takeRemainderWord,
} from "./remainder";
import { deepest } from "./scope";
import {
  closeOption,
  closeScope,
  enterSubcommand,
  newState,
  type ParserState,
  partialAt,
  takeExtra,
  takeOption,
  takeOptionValue,
  takePositionalWord,
  takeUnknown,
  type ValuesOf,
} from "./state";
import {
  isBareWord,
  type ListsFor,
  type OptionToken,
  type PairToken,
  type Purpose,
  type Scope,
  type WordLists,
} from "./tokens";

function endOptions(state: ParserState, word: Word): void {
  closeOption(state, word);
  state.optionsEnd = word.start;
  const remainder = deepest(state.scope, "remainder");
  if (remainder !== undefined) startAfterDashes(state, remainder, word);
}

function takeNamed(state: ParserState, token: OptionToken | PairToken, word: Word): void {
  const isGreedy = token.kind === "option" && token.parameter.greedy === true && !isBareWord(token);
  if (isGreedy) takeGreedyOption(state, token, word);
  else takeOption(state, token);
}

function takeWord(state: ParserState, word: Word, meaning: Meaning): void {
  switch (meaning.kind) {
    case "option":
    case "pair":
      return takeNamed(state, meaning, word);
    case "cluster":
      for (const option of meaning.options) takeNamed(state, option, word);
      state.hasClusterValue ||= namedIn(meaning)?.value !== undefined;
      return;
    case "value":
      return takeOptionValue(state, meaning.option, word);
    case "positional_word":
      return takePositionalWord(state, word);
    case "subcommand":
      return enterSubcommand(state, word, meaning.selector);
    case "end_of_options":
      return endOptions(state, word);
    case "remainder":
      if (state.remainder === undefined) startRemainder(state, meaning.parameter, word.start);
      return meaning.parameter.split === true
        ? takeRemainderWord(state, meaning.parameter, word)
        : undefined;
    case "unknown":
      return takeUnknown(state, meaning);
    case "extra":
      state.tokens.push(takeExtra(state, word, true));
  }
}

/** Reads the words that end before `limit`. Returns the last word that it came to, read or not. */
function matchWords(state: ParserState, start: number, limit: number): Word | undefined {
  const { text } = state.line;
  const mayHaveTable = contains(text, "{") && hasFeature("pairs");
  const mayHaveComma = contains(text, ",");
  let kept: WordLists | undefined;
  const listsFor: ListsFor = (word) => {
    if (kept?.partial.scope === state.scope) return kept;
    // A long line that is wrong already will not run, so its later words share one answer.
    const isForOneWord = state.problem === undefined || state.tokens.length < ALWAYS_FRESH_WORDS;
    const lists = { partial: partialAt(state, word), purpose: state.purpose, isForOneWord };
    if (!isForOneWord) kept = lists;
    return lists;
  };
  let word: Word | undefined;
  while (!isInRawText(state)) {
    const next = wordFrom(state.line, word === undefined ? start : word.stop + 1);
    if (next === undefined) break;
    word =
      state.hasUnprefixedOptions === true && hasSpacedPairs(state.scope)
        ? throughSpaces(state, next)
        : next;
    if (mayHaveTable) word = throughTable(state, word);
    if (word.stop >= limit) break;

    const taken =
      mayHaveComma && state.hasUnprefixedOptions === true ? withoutComma(state, word) : word;
    takeWord(state, taken, meaningOf(state, taken, listsFor));
    if (taken.isTable === true) {
      checkUnknownTable(state, taken);
      if (deepest(state.scope, "pairs") !== undefined) readDeclaredLeaves(state, taken);
    }
  }
  return word;
}

/** Reads the finished words of the text before a cursor. Also returns the one being typed. */
export function matchToCursor(
  root: Scope,
  text: string,
  purpose: Purpose,
  valuesOf: ValuesOf,
): LuaMultiReturn<[Matches, Word]> {
  const state = newState(root, { text, isUnfinished: true }, purpose, valuesOf);
  const last = matchWords(state, 1, text.length);
  return $multi(state, last?.stop === text.length ? last : emptyWordAfter(text));
}

/** Reads a whole line. */
export function matchLine(root: Scope, line: Line, purpose: Purpose, valuesOf: ValuesOf): Matches {
  let state = newState(root, line, purpose, valuesOf);
  let last = matchWords(state, 1, Infinity);
  closeScope(state, line.wordsToCome);
  const stranded = (state.problem ?? state.ignored) === undefined ? undefined : strandedWord(state);
  const remainder = state.scope.definition.remainder;
  if (stranded !== undefined && remainder !== undefined) {
    state = newState(root, line, purpose, valuesOf);
    matchWords(state, 1, stranded.start);
    startRemainder(state, remainder, stranded.start);
    last = matchWords(state, stranded.start, Infinity);
    closeScope(state);
  }

  if (
    state.remainder !== undefined &&
    deepest(state.scope, "add_help") === "anywhere" &&
    endsInHelp(state)
  )
    state.helpScope ??= state.scope;

  // An open quote runs to the end of the line, and explains whatever is wrong with its word.
  const isOpen = last?.quoting?.isClosed === false || last?.hasLoneBackslash === true;
  if (last !== undefined && isOpen && !isInRawText(state)) {
    const marked = state.problem?.word;
    if (marked === undefined || marked.start >= last.start) {
      state.problem = { kind: "unclosed_quote", scope: state.scope, word: last };
    }
  }
  return state;
}
