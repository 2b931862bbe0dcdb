// Offers the names of subcommands and of options.
import { isAdvertised, spellingsOf, type Parameter } from "../definition/definition-model";
import { host } from "../host/current-host";
import { suits } from "../reader/range-and-bang";
import type { Reading } from "../reader/reading";
import { deepest, findOption, HELP_OPTION, newScope, optionsIn } from "../reader/scope";
import { matchingSelectors, selectorsIn } from "../reader/subcommands";
import type { Scope, WordLists } from "../reader/tokens";
import { isKeyName } from "../text/parameter-names";
import { isOffered, type Availability } from "./availability";
import { spell } from "./candidate-spelling";
import { isMatch, matcherFor, matchesOf, type Matcher } from "./matching";
import { offer, type Offers } from "./offers";
import { wordSlot } from "./slots";

/** A word that stands for something that may have several, such as a name and its aliases. */
interface NameOf<Owner> {
  readonly word: string;
  readonly owner: Owner;
}

const wordOf = (it: { readonly word: string }): string => it.word;

export function offerSubcommands(offers: Offers, reading: Reading, lists: WordLists): void {
  const { scope } = reading;
  const slot = wordSlot(reading, lists, ({ kind }) => kind === "subcommand");
  const matcher = matcherFor(
    offers.asked.text,
    offers.request.matchOptions,
    deepest(scope, "match"),
    deepest(scope, "ignore_case"),
  );
  const found = matchingSelectors(scope.definition, selectorsIn(lists), (word) =>
    isMatch(matcher, word),
  );
  table.sort(found, (one, other) => one.word < other.word);
  for (const { word, subcommand, help } of matcher.match === "fuzzy"
    ? matchesOf(matcher, found, wordOf)
    : found) {
    const isSuited =
      deepest(scope, "checksRangeOrBang") === undefined || suits(newScope(subcommand, word, scope));
    if (isAdvertised(subcommand) && isSuited)
      offer(offers, spell(offers, slot, word), "subcommand", help, word);
  }
}

function firstMatch(scope: Scope, option: Parameter, matcher: Matcher): string | undefined {
  // `-r` is inside `--reverse`, but whoever typed it is nearer to that name itself.
  const isLoose = matcher.match !== "prefix" && findOption(scope, matcher.typed) === option;
  if (isLoose) return matcher.typed;
  for (const name of spellingsOf(option)) {
    if (isMatch(matcher, name) && findOption(scope, name) === option) return name;
  }
  return undefined;
}

export function offerOptions(offers: Offers, scope: Scope, free: Availability): void {
  if (offers.word.quoting !== undefined) return;
  const { matchOptions, showsHelp } = offers.request;
  const matcher = matcherFor(offers.asked.text, matchOptions, deepest(scope, "match"));
  const found: NameOf<Parameter>[] = [];
  let helpName: string | undefined;
  for (const owner of optionsIn(scope)) {
    const word = firstMatch(scope, owner, matcher);
    if (word !== undefined && isOffered(free, owner)) {
      if (owner === HELP_OPTION) helpName = word;
      else insertSorted(found, { word, owner });
    }
  }
  if (helpName !== undefined && (showsHelp ?? host.showsHelpFlag())) {
    found.push({ word: helpName, owner: HELP_OPTION });
  }
  for (const { word, owner } of matcher.match === "fuzzy"
    ? matchesOf(matcher, found, wordOf)
    : found) {
    const takesOneValue = owner.minValues === 1 && owner.maxValues === 1 && !isKeyName(word);
    offer(offers, takesOneValue ? `${word}=` : word, "option", owner.help, word);
  }
}

/** The benchmark needs this: LuaJIT cannot compile `table.sort`, and options are few and mostly in order already. */
function insertSorted<Item extends { readonly word: string }>(list: Item[], item: Item): void {
  let index = list.length;
  for (; index > 0 && (list[index - 1] as Item).word > item.word; index--)
    list[index] = list[index - 1] as Item;
  list[index] = item;
}
