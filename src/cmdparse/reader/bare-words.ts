// Which words stand for an option in a parser.
import { hasChoice, listOf } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { bareChoicesOf, fixedBareWordsOf, type BareWord } from "../definition/plain-options";
import { host } from "../host/current";
import { listChoices } from "./listing";
import type { ParseSoFar, Purpose, Scope } from "./model";
import type { Reading } from "./reading";
import { findOption, ignoresCase, optionsIn } from "./scope";

export interface BareIndex {
  readonly exact: LuaMap<string, BareWord>;
  /** In lower case, for the choices that may be typed in any. */
  readonly folded: LuaMap<string, BareWord>;
}

function bareOptionsIn(scope: Scope): Parameter[] {
  return optionsIn(scope).filter((it) => it.bare === true && findOption(scope, it.names[0]) === it);
}

export function fixedBareWordsIn(scope: Scope): BareWord[] {
  return bareOptionsIn(scope).flatMap((option) => fixedBareWordsOf(option));
}

/** The words that the options' functions list for a text. */
export function listedBareWords(soFar: ParseSoFar, purpose: Purpose, text?: string): BareWord[] {
  return bareOptionsIn(soFar.scope).flatMap((option) => {
    if (typeof option.choices !== "function") return [];
    const [choices] = listChoices(option.choices, option, purpose, soFar, text);
    return bareChoicesOf(option, choices);
  });
}

/** Whether it is one of an option's choices, and not its name. */
export function isBareChoice({ word, value }: BareWord): boolean {
  return word === value;
}

/** The first meaning of a word wins. */
export function indexBareWords(scope: Scope, words: readonly BareWord[]): BareIndex {
  const index: BareIndex = { exact: new LuaMap(), folded: new LuaMap() };
  for (const bare of words) {
    if (!index.exact.has(bare.word)) index.exact.set(bare.word, bare);
    const folded = isBareChoice(bare) && ignoresCase(scope, bare.option) && host.lower(bare.word);
    if (folded !== false && !index.folded.has(folded)) index.folded.set(folded, bare);
  }
  return index;
}

export function findBareWord({ exact, folded }: BareIndex, text: string): BareWord | undefined {
  return exact.get(text) ?? (folded.isEmpty() ? undefined : folded.get(host.lower(text)));
}

/** An option that can still take a value takes its own choices first. */
export function goesToOpenOption({ openOption }: Reading, { option, word }: BareWord): boolean {
  const choices = openOption?.parameter.choices;
  if (choices === undefined) return false;
  return (
    openOption?.parameter === option ||
    (typeof choices !== "function" && hasChoice(listOf(choices), word))
  );
}
