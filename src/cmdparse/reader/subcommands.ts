// The words that select subcommands: names, aliases, abbreviations, or what a function lists.
// @door
import {
  choiceHelp,
  choiceText,
  hasChoice,
  listChoices,
  type KnownValues,
  type Purpose,
} from "../definition/choices";
import type { Definition } from "../definition/model";
import { startsWith } from "../text/strings";
import type { Word } from "../words/word";
import type { Scope } from "./model";

/** A word that selects a subcommand. */
export interface Selector {
  readonly word: string;
  readonly subcommand: Definition;
  readonly help?: string;
}

/** The main words of each subcommand, hidden or not: its name or its choices, but no alias. */
export function selectorsOf(
  members: readonly Definition[],
  purpose: Purpose,
  knownValues: KnownValues,
  currentValue?: string,
): Selector[] {
  const selectors: Selector[] = [];
  for (const subcommand of members) {
    const choices = subcommand.choices ?? subcommand.name ?? [];
    const [list] = listChoices(choices, subcommand, purpose, knownValues, currentValue);
    for (const choice of list) {
      const help = choiceHelp(choice) ?? subcommand.help;
      selectors.push({ word: choiceText(choice), subcommand, help });
    }
  }
  return selectors;
}

export function subcommandsOf(definition: Definition): Definition[] {
  const subcommands: Definition[] = [];
  for (const group of definition.groups) for (const it of group.members) subcommands.push(it);
  return subcommands;
}

/** The selectors that start with a prefix. An alias counts only if no main word does. */
export function selectorsStartingWith(
  definition: Definition,
  selectors: readonly Selector[],
  prefix: string,
): Selector[] {
  const found = selectors.filter((it) => startsWith(it.word, prefix));
  const matched = new LuaSet<Definition>();
  for (const { subcommand } of found) matched.add(subcommand);
  for (const subcommand of subcommandsOf(definition)) {
    const alias = subcommand.aliases?.find((it) => startsWith(it, prefix));
    if (alias !== undefined && !matched.has(subcommand)) {
      found.push({ word: alias, subcommand, help: subcommand.help });
    }
  }
  return found;
}

/** What a word that is no fixed name selects: nothing, one subcommand, or several if ambiguous. */
export function searchSubcommands(
  scope: Scope,
  word: Word,
  purpose: Purpose,
  known: KnownValues,
): Selector[] {
  const { definition } = scope;
  for (const subcommand of definition.dynamicSubcommands ?? []) {
    const [list] = listChoices(subcommand.choices ?? [], subcommand, purpose, known, word.text);
    if (hasChoice(list, word.text)) return [{ word: word.text, subcommand }];
  }
  if (scope.allowsAbbreviations !== true || word.quoting !== undefined) return [];
  const selectors = selectorsOf(subcommandsOf(definition), purpose, known, word.text);
  const found = selectorsStartingWith(definition, selectors, word.text);
  return found.filter((it) => it.subcommand.hidden !== true);
}
