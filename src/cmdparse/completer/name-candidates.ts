// Completes the names of subcommands and options. An option that cannot be used again is left out.
//
//   `--force --f▮`  ->  { "--format=" }
import { addCandidate, type Candidates } from "../candidates/candidates";
import { filterMatching, isMatch, type Matcher, matcherFor } from "../candidates/matching";
import { spell } from "../candidates/spelling";
import { isAdvertised, type Parameter, spellingsOf } from "../definition/model";
import { isKeyBlocked } from "../features/pairs/pair-words";
import type { Matches } from "../parser/matches";
import { tokensSupposing } from "../parser/positionals";
import {
  deepest,
  findOption,
  HELP_OPTION,
  isReplaceable,
  newScope,
  optionsIn,
} from "../parser/scope";
import { matchingSelectors, selectorsIn } from "../parser/subcommands";
import type { ParameterToken, Scope, Token, WordLists } from "../parser/tokens";
import { host } from "../util/host";
import { isKeyName } from "../util/names";
import { suits } from "../validator/range-and-bang";
import { firstOccurrences, rivalOf } from "../validator/relations";
import { wordSlot } from "./slots";

/** What the line has so far, as far as that rules out other parameters. */
export interface Availability {
  readonly occurrences: Matches["occurrences"];
  /** The first use of each parameter, if the parser has conflicts. */
  readonly used?: readonly ParameterToken[];
  /** The line's tokens, if they make a table of pairs. */
  readonly pairTokens?: readonly Token[];
}

export function availabilityIn(matches: Matches): Availability {
  const hasRelations = deepest(matches.scope, "hasRelations") !== undefined;
  return {
    occurrences: matches.occurrences,
    used: hasRelations ? firstOccurrences(tokensSupposing(matches, 0)) : undefined,
    pairTokens: deepest(matches.scope, "pairs") && matches.tokens,
  };
}

/** `pendingCount` is 1 for a new use of a parameter, and 0 for one that was counted already. */
export function isAvailable(
  { occurrences, used, pairTokens }: Availability,
  parameter: Parameter,
  pendingCount = 1,
): boolean {
  const mayOccur = (occurrences.get(parameter) ?? 0) + pendingCount <= parameter.maxCount;
  return (
    mayOccur &&
    (used === undefined || rivalOf(parameter, used) === undefined) &&
    (pairTokens === undefined || !isKeyBlocked(parameter, pairTokens))
  );
}

/**
 * Whether to complete the value of an option that has been typed. Under `allow_repeats`, a used
 * option's name is not a candidate again, but `--side=left --side=▮` still lists the values.
 */
export function takesValue(
  free: Availability,
  scope: Scope,
  parameter: Parameter,
  pendingCount: number,
): boolean {
  if (!isReplaceable(scope, parameter)) return isAvailable(free, parameter, pendingCount);
  return isAvailable({ occurrences: new LuaMap(), used: free.used }, parameter, pendingCount);
}

/** Whether completion shows a new use of a parameter. */
export function isCandidate(free: Availability, parameter: Parameter): boolean {
  return isAdvertised(parameter) && isAvailable(free, parameter);
}

interface OptionName {
  readonly word: string;
  readonly owner: Parameter;
}

/** Only a fuzzy match changes the alphabetical order. */
function bestFirst<Name extends { readonly word: string }>(
  matcher: Matcher,
  names: Name[],
): readonly Name[] {
  return matcher.match === "fuzzy" ? filterMatching(matcher, names, (it) => it.word) : names;
}

export function addSubcommands(candidates: Candidates, matches: Matches, lists: WordLists): void {
  const { scope } = matches;
  const slot = wordSlot(matches, lists, ({ kind }) => kind === "subcommand");
  const matcher = matcherFor(
    candidates.asked.text,
    candidates.request.matchOptions,
    deepest(scope, "match"),
    deepest(scope, "ignore_case"),
  );
  const found = matchingSelectors(scope.definition, selectorsIn(lists), (word) =>
    isMatch(matcher, word),
  );
  table.sort(found, (one, other) => one.word < other.word);
  for (const { word, subcommand, help } of bestFirst(matcher, found)) {
    const isSuited =
      deepest(scope, "checksRangeOrBang") === undefined || suits(newScope(subcommand, word, scope));
    if (isAdvertised(subcommand) && isSuited)
      addCandidate(candidates, spell(candidates, slot, word), "subcommand", help, word);
  }
}

/** The first name of an option that matches the typed text. Each option is listed only once. */
function firstMatch(scope: Scope, option: Parameter, matcher: Matcher): string | undefined {
  // `-r` is inside `--reverse`, but if `-r` is a name too, that name is preferred.
  const isLoose = matcher.match !== "prefix" && findOption(scope, matcher.typed) === option;
  if (isLoose) return matcher.typed;
  for (const name of spellingsOf(option)) {
    if (isMatch(matcher, name) && findOption(scope, name) === option) return name;
  }
  return undefined;
}

export function addOptions(candidates: Candidates, scope: Scope, free: Availability): void {
  if (candidates.word.quoting !== undefined) return;
  const { matchOptions, showsHelp } = candidates.request;
  const matcher = matcherFor(candidates.asked.text, matchOptions, deepest(scope, "match"));
  const found: OptionName[] = [];
  let helpName: string | undefined;
  for (const owner of optionsIn(scope)) {
    const word = firstMatch(scope, owner, matcher);
    if (word !== undefined && isCandidate(free, owner)) {
      if (owner === HELP_OPTION) helpName = word;
      else found.push({ word, owner });
    }
  }
  table.sort(found, (one, other) => one.word < other.word);
  if (helpName !== undefined && (showsHelp ?? host.showsHelpFlag())) {
    found.push({ word: helpName, owner: HELP_OPTION });
  }
  for (const { word, owner } of bestFirst(matcher, found)) {
    const takesOneValue = owner.minValues === 1 && owner.maxValues === 1 && !isKeyName(word);
    addCandidate(candidates, takesOneValue ? `${word}=` : word, "option", owner.help, word);
  }
}
