// Which words stand for an option in a parser.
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

function bareOptionsIn(scope: Scope): Parameter[] {
  return (scope.bareOptions ??= optionsIn(scope).filter(
    (it) => isNameless(it) || (isBare(it) && findOption(scope, it.names[0]) === it),
  ));
}

export function fixedBareWordsIn(scope: Scope): BareWord[] {
  return bareOptionsIn(scope).flatMap((option) => fixedBareWordsOf(option));
}

/** The words that the options' functions list at a place. With `text`, those that cannot be it are left out. */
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

/** All those words. The functions are asked once. */
export function listedBareWords(lists: WordLists): BareWord[] {
  return (lists.bareWords ??= askForBareWords(lists));
}

/** Whether it is one of an option's choices, and not its name. */
export function isBareChoice({ word, value }: BareWord): boolean {
  return word === value;
}

function indexBareWords(scope: Scope, words: readonly BareWord[]): WordIndex<BareWord> {
  return indexWords(
    words,
    (it) => it.word,
    (it) => isBareChoice(it) && ignoresCase(scope, it.option),
  );
}

/** A fixed word wins, and then no function is asked. */
export function findBareWord(scope: Scope, word: Word, listsFor: ListsFor): BareWord | undefined {
  scope.findBareWord ??= indexBareWords(scope, fixedBareWordsIn(scope));
  const fixed = scope.findBareWord(word.text);
  const lists = fixed === undefined ? listsFor(word) : undefined;
  if (lists === undefined) return fixed;
  // A list that serves one word alone is not worth an index.
  if (lists.isForOneWord === true)
    return indexBareWords(scope, askForBareWords(lists, word.text))(word.text);
  lists.findBareWord ??= indexBareWords(scope, listedBareWords(lists));
  return lists.findBareWord(word.text);
}

/** An option that can still take a value takes its own choices first. */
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

/** The bare words that a message may list. `listOf` asks an option's function. */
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
