// Subcommands whose words take more than a look-up: abbreviated, or listed by a function.
import {
  choiceHelp,
  choiceText,
  hasChoice,
  listChoices,
  type KnownValues,
  type Purpose,
} from "../definition/choices";
import type { Definition } from "../definition/model";
import { knownValuesOf } from "../namespace/known";
import { startsWith } from "../text/strings";
import type { Reading } from "./model";
import type { Word } from "./words";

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

// Past this many words, the values known so far are brought up to date only when the line has
// doubled. Doing so for each word would take quadratic time.
const ALWAYS_FRESH_WORDS = 100;

function recentValues(reading: Reading): KnownValues {
  return () => {
    const count = reading.tokens.length;
    let known = reading.recentValues;
    if (known === undefined || count <= ALWAYS_FRESH_WORDS || count >= 2 * known.tokenCount) {
      known = { tokenCount: count, namespace: knownValuesOf(reading)() };
      reading.recentValues = known;
    }
    return known.namespace;
  };
}

/** What a word that is no fixed name selects: nothing, one subcommand, or several if ambiguous. */
export function searchSubcommands(reading: Reading, word: Word): Selector[] {
  const { purpose, scope } = reading;
  const { definition } = scope;
  const known = recentValues(reading);
  for (const subcommand of definition.dynamicSubcommands ?? []) {
    const [list] = listChoices(subcommand.choices ?? [], subcommand, purpose, known, word.text);
    if (hasChoice(list, word.text)) return [{ word: word.text, subcommand }];
  }
  if (scope.allowsAbbreviations !== true || word.quoting !== undefined) return [];
  const selectors = selectorsOf(subcommandsOf(definition), purpose, known, word.text);
  const found = selectorsStartingWith(definition, selectors, word.text);
  return found.filter((it) => it.subcommand.hidden !== true);
}
