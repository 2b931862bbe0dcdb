// Offers the names of subcommands, and of the options that a line can still take.
import {
  isAdvertised,
  isNameless,
  spellingsOf,
  type Parameter,
} from "../definition/definition-model";
import { host } from "../host/current-host";
import { firstUses, rivalOf } from "../namespace/relations";
import { declaredKeyOf, isWithinKey, keyOf } from "../reader/pair-words";
import { tokensSupposing } from "../reader/positionals";
import { suits } from "../reader/range-and-bang";
import type { Matches } from "../reader/reading";
import {
  deepest,
  findOption,
  HELP_OPTION,
  isReplaceable,
  newScope,
  optionsIn,
} from "../reader/scope";
import { matchingSelectors, selectorsIn } from "../reader/subcommands";
import {
  isNamed,
  type ParameterToken,
  type Scope,
  type Token,
  type WordLists,
} from "../reader/tokens";
import { isKeyName } from "../text/parameter-names";
import { spell, wordSlot } from "./candidate-spelling";
import { isMatch, matcherFor, filterMatching, type Matcher } from "./matching";
import { offer, type Offers } from "./offers";

export interface Availability {
  readonly uses: Matches["uses"];
  /** The first use of each parameter, if any of them can have a rival. */
  readonly used?: readonly ParameterToken[];
  /** The line's tokens, if they make a table of pairs. */
  readonly pairTokens?: readonly Token[];
}

/** Whether another parameter has put a value at a declared key's place in the table, or above it. */
function isKeyBlocked(option: Parameter, tokens: readonly Token[]): boolean {
  const key = declaredKeyOf(option);
  if (key === undefined) return false;
  return tokens.some((token) => {
    if (
      !isNamed(token) ||
      token.parameter === option ||
      isNameless(token.parameter) ||
      token.word.isTable === true
    )
      return false;
    const used = deepest(token.scope, "pairs") && keyOf(token.name);
    return used !== undefined && isWithinKey(key, used);
  });
}

export function availabilityIn(matches: Matches): Availability {
  const hasRelations = deepest(matches.scope, "hasRelations") !== undefined;
  return {
    uses: matches.uses,
    used: hasRelations ? firstUses(tokensSupposing(matches, 0)) : undefined,
    pairTokens: deepest(matches.scope, "pairs") && matches.tokens,
  };
}

/** `pendingUses` is 1 for a new use of a parameter, and 0 for one that was counted already. */
export function isAvailable(
  { uses, used, pairTokens }: Availability,
  parameter: Parameter,
  pendingUses = 1,
): boolean {
  const hasUses = (uses.get(parameter) ?? 0) + pendingUses <= parameter.maxUses;
  return (
    hasUses &&
    (used === undefined || rivalOf(parameter, used) === undefined) &&
    (pairTokens === undefined || !isKeyBlocked(parameter, pairTokens))
  );
}

/** Whether an option that has been typed can be given a value. Where it may be repeated, it is not offered again, but its values are. */
export function takesValue(
  free: Availability,
  scope: Scope,
  parameter: Parameter,
  pendingUses: number,
): boolean {
  if (!isReplaceable(scope, parameter)) return isAvailable(free, parameter, pendingUses);
  return isAvailable({ uses: new LuaMap(), used: free.used }, parameter, pendingUses);
}

/** Whether completion shows a new use of a parameter. */
export function isOffered(free: Availability, parameter: Parameter): boolean {
  return isAdvertised(parameter) && isAvailable(free, parameter);
}

/** A word that stands for something that may have several, such as a name and its aliases. */
interface NameOf<Owner> {
  readonly word: string;
  readonly owner: Owner;
}

const wordOf = (it: { readonly word: string }): string => it.word;

export function offerSubcommands(offers: Offers, matches: Matches, lists: WordLists): void {
  const { scope } = matches;
  const slot = wordSlot(matches, lists, ({ kind }) => kind === "subcommand");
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
    ? filterMatching(matcher, found, wordOf)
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
    ? filterMatching(matcher, found, wordOf)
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
