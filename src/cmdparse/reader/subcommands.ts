// The words that select subcommands: names, aliases, abbreviations, or what a function lists.
import { choiceHelp, choiceText } from "../definition/choices";
import type { Definition } from "../definition/model";
import { host } from "../host/current";
import { startsWith } from "../text/strings";
import type { Word } from "../words/word";
import { listChoices } from "./listing";
import type { ParseSoFar, Purpose, Scope } from "./model";
import { deepest } from "./scope";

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
  soFar: ParseSoFar,
  currentValue?: string,
): Selector[] {
  const selectors: Selector[] = [];
  for (const subcommand of members) {
    const choices = subcommand.choices ?? subcommand.name ?? [];
    const [list] = listChoices(choices, subcommand, purpose, soFar, currentValue);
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

/** The selectors whose words pass a test. An alias counts only if no main word does. */
export function matchingSelectors(
  definition: Definition,
  selectors: readonly Selector[],
  passes: (word: string) => boolean,
): Selector[] {
  const found = selectors.filter((it) => passes(it.word));
  const matched = new LuaSet<Definition>();
  for (const { subcommand } of found) matched.add(subcommand);
  for (const subcommand of subcommandsOf(definition)) {
    const alias = subcommand.aliases?.find((it) => passes(it));
    if (alias !== undefined && !matched.has(subcommand)) {
      found.push({ word: alias, subcommand, help: subcommand.help });
    }
  }
  return found;
}

/** How the words for subcommands are compared in a parser. */
export function caseIn(scope: Scope): (word: string) => string {
  return deepest(scope, "ignore_case") === true ? (word) => host.lower(word) : (word) => word;
}

export function selectorsStartingWith(
  scope: Scope,
  selectors: readonly Selector[],
  text: string,
): Selector[] {
  const fold = caseIn(scope);
  const prefix = fold(text);
  return matchingSelectors(scope.definition, selectors, (word) => startsWith(fold(word), prefix));
}

/** What a word that is no fixed name selects: nothing, one subcommand, or several if ambiguous. */
export function searchSubcommands(
  scope: Scope,
  word: Word,
  purpose: Purpose,
  soFar: ParseSoFar,
): Selector[] {
  const { definition } = scope;
  const mayAbbreviate =
    deepest(scope, "allow_abbreviations") === true && word.quoting === undefined;
  const isLoose = mayAbbreviate || deepest(scope, "ignore_case") === true;
  const members = isLoose ? subcommandsOf(definition) : (definition.dynamicSubcommands ?? []);
  const selectors = selectorsOf(members, purpose, soFar, word.text);

  const fold = caseIn(scope);
  const typed = fold(word.text);
  const whole =
    selectors.find((it) => it.word === word.text) ??
    (isLoose ? matchingSelectors(definition, selectors, (it) => fold(it) === typed)[0] : undefined);
  if (whole !== undefined) return [whole];
  if (!mayAbbreviate) return [];
  return selectorsStartingWith(scope, selectors, word.text).filter(
    (it) => it.subcommand.hidden !== true,
  );
}
