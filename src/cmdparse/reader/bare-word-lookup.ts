// Which words stand for an option in a parser.
import { bareChoicesOf, type BareWord, fixedBareWordsOf } from "../definition/bare-words";
import { choiceText, hasChoice, indexWords, listOf, type WordIndex } from "../definition/choices";
import { isBare, isNameless, type Parameter } from "../definition/definition-model";
import type { Word } from "../words/word";
import { listChoices } from "./choice-lists";
import type { Matches } from "./reading";
import { findOption, ignoresCase, optionsIn } from "./scope";
import type { ListsFor, Scope, WordLists } from "./tokens";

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
    const [choices] = listChoices(option.choices, option, purpose, partial, partial.word?.text);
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
