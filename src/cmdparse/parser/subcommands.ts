// Finds the subcommand that a word selects: by name, by alias, by abbreviation (`rem` for
// `remote`), or from the subcommand's `choices`.
import { choiceHelp, choiceText, indexWords } from "../candidates/choices";
import type { Definition } from "../definition/model";
import type { Word } from "../tokenizer/word";
import { host } from "../util/host";
import { startsWith } from "../util/strings";
import { listChoices } from "./choice-lists";
import { deepest } from "./scope";
import type { Scope, Selector, WordLists } from "./tokens";

export function subcommandsOf(definition: Definition): Definition[] {
  const subcommands: Definition[] = [];
  for (const group of definition.groups) for (const it of group.members) subcommands.push(it);
  return subcommands;
}

/** The main words of each subcommand, hidden or not: its name or its choices, without aliases. */
export function selectorsIn(lists: WordLists): Selector[] {
  if (lists.selectors !== undefined) return lists.selectors;
  const { partial, purpose } = lists;
  const typed = partial.word?.text ?? "";
  const selectors: Selector[] = [];
  for (const subcommand of subcommandsOf(partial.scope.definition)) {
    const [list] = listChoices(
      subcommand.choices ?? subcommand.name ?? [],
      subcommand,
      purpose,
      partial,
      typed,
    );
    for (const it of list)
      selectors.push({ word: choiceText(it), subcommand, help: choiceHelp(it) ?? subcommand.help });
  }
  return (lists.selectors = selectors);
}

function aliasSelectors(definition: Definition): Selector[] {
  return subcommandsOf(definition).flatMap((subcommand) =>
    (subcommand.aliases ?? []).map((word) => ({ word, subcommand })),
  );
}

const wordOf = (selector: Selector): string => selector.word;

/**
 * The selectors whose words pass a test. An alias counts only if no main word of its subcommand
 * passes.
 */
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

export function selectorsStartingWith(
  scope: Scope,
  selectors: readonly Selector[],
  text: string,
): Selector[] {
  const fold = (word: string): string =>
    deepest(scope, "ignore_case") === true ? host.lower(word) : word;
  const prefix = fold(text);
  return matchingSelectors(scope.definition, selectors, (word) => startsWith(fold(word), prefix));
}

/**
 * The subcommand that a word selects through `choices` or `ignore_case`. The caller has already
 * tried the exact names.
 */
export function findSelector(scope: Scope, word: Word, lists: WordLists): Selector | undefined {
  const isAnyCase = deepest(scope, "ignore_case") === true;
  lists.findSelector ??= indexWords(
    isAnyCase ? selectorsIn(lists).concat(aliasSelectors(scope.definition)) : selectorsIn(lists),
    wordOf,
    () => isAnyCase,
  );
  return lists.findSelector(word.text);
}

/** The subcommands that a word abbreviates. A hidden subcommand must be typed in full. */
export function abbreviatedSelectors(scope: Scope, word: Word, lists: WordLists): Selector[] {
  return selectorsStartingWith(scope, selectorsIn(lists), word.text).filter(
    (it) => it.subcommand.hidden !== true,
  );
}
