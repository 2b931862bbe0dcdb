// Looks up a word among the bare words of all the options that a parser accepts.
//
//   `left`  ->  the option `--side`, with the value "left"
import type { Choice } from "../../api/key-types";
import {
  choiceText,
  hasChoice,
  indexWords,
  listOf,
  type WordIndex,
} from "../../candidates/choices";
import { isAdvertised, isBare, isNameless, type Parameter } from "../../definition/model";
import { listChoices } from "../../parser/choice-lists";
import type { Matches } from "../../parser/matches";
import { findOption, ignoresCase, optionsIn } from "../../parser/scope";
import type { ListsFor, Scope, WordLists } from "../../parser/tokens";
import type { Word } from "../../tokenizer/word";
import { bareChoicesOf, type BareWord, fixedBareWordsOf } from "./bare-words";

/** The bare options of a scope, except a parent's option whose name another option has taken. */
function bareOptionsIn(scope: Scope): Parameter[] {
  return (scope.bareOptions ??= optionsIn(scope).filter(
    (it) => isNameless(it) || (isBare(it) && findOption(scope, it.names[0]) === it),
  ));
}

export function fixedBareWordsIn(scope: Scope): BareWord[] {
  return bareOptionsIn(scope).flatMap((option) => fixedBareWordsOf(option));
}

/**
 * Calls the `choices` functions of the bare options. With `text`, leaves out the choices that
 * cannot match that text.
 */
function askForBareWords({ partial, purpose }: WordLists, text?: string): BareWord[] {
  return bareOptionsIn(partial.scope).flatMap((option) => {
    if (typeof option.choices !== "function") return [];
    const typed = partial.word?.text;
    const [choices] = listChoices(option.choices, option, purpose, partial, typed);
    const isLeftOut = text !== undefined && !ignoresCase(partial.scope, option);
    return bareChoicesOf(
      option,
      isLeftOut ? choices.filter((it) => choiceText(it) === text) : choices,
    );
  });
}

/** The bare words from `choices` functions. Each function is called once for each `lists`. */
export function listedBareWords(lists: WordLists): BareWord[] {
  return (lists.bareWords ??= askForBareWords(lists));
}

/** True for the choice `left`, and false for `reveal`, which is an option's name. */
export function isBareChoice({ word, value }: BareWord): boolean {
  return word === value;
}

/** `ignore_case` applies to choices, but not to the names of options. */
function indexBareWords(scope: Scope, words: readonly BareWord[]): WordIndex<BareWord> {
  return indexWords(
    words,
    (it) => it.word,
    (it) => isBareChoice(it) && ignoresCase(scope, it.option),
  );
}

/** Tries the fixed words first, so that a `choices` function is called only if none matches. */
export function findBareWord(scope: Scope, word: Word, listsFor: ListsFor): BareWord | undefined {
  scope.findBareWord ??= indexBareWords(scope, fixedBareWordsIn(scope));
  const fixed = scope.findBareWord(word.text);
  const lists = fixed === undefined ? listsFor(word) : undefined;
  if (lists === undefined) return fixed;
  // For a single look-up, index only the choices that can match.
  if (lists.isForOneWord === true)
    return indexBareWords(scope, askForBareWords(lists, word.text))(word.text);
  lists.findBareWord ??= indexBareWords(scope, listedBareWords(lists));
  return lists.findBareWord(word.text);
}

/**
 * Whether a bare word is a value of the pending option instead. In `--sides left right`, `right`
 * goes to `--sides` if it is one of that option's choices.
 */
export function goesToPendingOption(
  { pendingOption }: Matches,
  { option, word }: BareWord,
): boolean {
  const choices = pendingOption?.parameter.choices;
  if (choices === undefined) return false;
  return (
    pendingOption?.parameter === option ||
    (typeof choices !== "function" && hasChoice(listOf(choices), word))
  );
}

/** The bare words that a message may suggest. `listOf` calls an option's `choices` function. */
export function advertisedBareWords(
  scope: Scope,
  listOf: (option: Parameter) => readonly Choice[],
): string[] {
  const listed = optionsIn(scope).flatMap((option) =>
    isBare(option) && typeof option.choices === "function"
      ? bareChoicesOf(option, listOf(option))
      : [],
  );
  return fixedBareWordsIn(scope)
    .concat(listed)
    .filter((it) => isAdvertised(it.option))
    .map((it) => it.word);
}
