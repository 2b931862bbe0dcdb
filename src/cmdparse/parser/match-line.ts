// The parser's main loop, which matches each word of a line to a parameter or a subcommand. Running
// a line, completion, help, hints and previews all start here.
//
//   `add --limit 3 a.txt`  ->  the tokens subcommand, option, value, positional
//
// meaning.ts decides what a word is, state.ts records it, and values.ts converts the values later.
import { readDeclaredLeaves } from "../features/pairs/declared-leaves";
import { hasSpacedPairs } from "../features/pairs/pair-words";
import { throughSpaces, withoutComma } from "../features/pairs/spaces-and-commas";
import { checkUnknownTable, throughTable } from "../features/pairs/table-words";
import type { Line } from "../tokenizer/line";
import { wordFrom } from "../tokenizer/split";
import { emptyWordAfter, type Word } from "../tokenizer/word";
import { hasFeature } from "../util/features";
import { contains } from "../util/strings";
import { SHORT_LINE_TOKENS, isInRawText, type Matches } from "./matches";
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

/** Handles the word `--`. */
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

/** Parses the words that end before byte `limit`. Returns the last word found, parsed or not. */
function matchWords(state: ParserState, start: number, limit: number): Word | undefined {
  const { text } = state.line;
  const mayHaveTable = contains(text, "{") && hasFeature("pairs");
  const mayHaveComma = contains(text, ",");
  let kept: WordLists | undefined;
  const listsFor: ListsFor = (word) => {
    if (kept?.partial.scope === state.scope) return kept;
    // A long line that already has a problem will not run, so its later words share one answer.
    const isForOneWord = state.problem === undefined || state.tokens.length < SHORT_LINE_TOKENS;
    const lists = { partial: partialAt(state, word), purpose: state.purpose, isForOneWord };
    if (!isForOneWord) kept = lists;
    return lists;
  };
  let word: Word | undefined;
  while (!isInRawText(state)) {
    const next = wordFrom(state.line, word === undefined ? start : word.stop + 1);
    if (next === undefined) break;
    // With spaced pairs, `width = 3` is one word. So is a table, such as `win={ a = 1 }`.
    word =
      state.hasUnprefixedOptions === true && hasSpacedPairs(state.scope)
        ? throughSpaces(state, next)
        : next;
    if (mayHaveTable) word = throughTable(state, word);
    if (word.stop >= limit) break;

    // In `a=1, b=2`, the comma is not part of the first value.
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

/** Parses the finished words before a cursor. Also returns the word that is being typed. */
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

/** Parses a whole line. It does not check values or required parameters: validator/ does that. */
export function matchLine(root: Scope, line: Line, purpose: Purpose, valuesOf: ValuesOf): Matches {
  let state = newState(root, line, purpose, valuesOf);
  let last = matchWords(state, 1, Infinity);
  closeScope(state, line.wordsToCome);

  // If words were held for a positional that cannot use them, parse again with the remainder
  // starting at the first of those words.
  const hasUnusedWords = (state.problem ?? state.ignored) !== undefined;
  const stranded = hasUnusedWords ? strandedWord(state) : undefined;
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

  // An unclosed quote, as in `"a b`, runs to the end of the line. It replaces any problem with its
  // own word, but not a problem with an earlier word.
  const isOpen = last?.quoting?.isClosed === false || last?.hasLoneBackslash === true;
  if (last !== undefined && isOpen && !isInRawText(state)) {
    const marked = state.problem?.word;
    if (marked === undefined || marked.start >= last.start) {
      state.problem = { kind: "unclosed_quote", scope: state.scope, word: last };
    }
  }
  return state;
}
