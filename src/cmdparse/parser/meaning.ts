// What a word would be at the end of a reading. The reader, completion and hints all ask here.
import type { Parameter } from "../definition/model";
import { findBareWord, goesToPendingOption } from "../features/pairs/bare-word-lookup";
import { matchPair } from "../features/pairs/pair-words";
import { isQuotedAt, isUnquoted, type Word } from "../tokenizer/word";
import { hasFeature } from "../util/features";
import { isWordByte } from "../util/names";
import { contains, hasPattern, startsWith } from "../util/strings";
import { matchCluster, matchLettersAndQuote, matchSigned } from "./clusters";
import { awaitsValue, hasRoom, type Matches, mayEnterSubcommand } from "./matches";
import { allowsUnknown, deepest, findOption, HELP_OPTION } from "./scope";
import { abbreviatedSelectors, findSelector } from "./subcommands";
import {
  type ListsFor,
  type OptionMatch,
  optionToken,
  type OptionToken,
  type PairToken,
  type Scope,
  type Selector,
} from "./tokens";

/** What a word stands for as an option, or nil if it is a value. */
export function matchOption(scope: Scope, word: Word): OptionMatch | undefined {
  const text = word.text;
  if (text === "" || word.startsQuoted === true) return undefined;

  if (word.lettersLength !== undefined)
    return matchLettersAndQuote(scope, word, word.lettersLength);

  const [equals] = string.find(text, "=", 1, true);
  const name = equals === undefined ? text : string.sub(text, 1, equals - 1);
  const value = equals === undefined ? undefined : string.sub(text, equals + 1);
  const named = findOption(scope, name);
  // `--author=` is the key of that name, if the option has one too.
  const isOwnKey = value === "" && named !== undefined && findOption(scope, text) === named;
  if (named !== undefined) return optionToken(scope, word, named, isOwnKey ? text : name, value);
  if (equals !== undefined && !isQuotedAt(word, equals)) {
    const key = string.sub(text, 1, equals);
    const keyed = findOption(scope, key);
    if (keyed !== undefined) return optionToken(scope, word, keyed, key, value);
  }
  return isWordByte(string.byte(text)) ? undefined : matchSigned(scope, word, name, value);
}

/** Whether a word is an option of a parser, or is a cluster that has one after the options of `below`. */
function isOptionOf(scope: Scope, below: Scope, word: Word): boolean {
  const match = matchOption(scope, word);
  const option = match && namedIn(match)?.parameter;
  if (option !== undefined) return option !== HELP_OPTION;
  if (!isUnquoted(word)) return false;
  if (
    scope.definition.hasUnprefixedOptions === true &&
    findBareWord(scope, word, () => undefined) !== undefined
  )
    return true;
  const letter = hasPattern(word.text, "^%-[^-].") ? matchCluster(below, word) : undefined;
  if (typeof letter !== "string" || startsWith(word.text, letter)) return false;
  return (findOption(scope, letter) ?? HELP_OPTION) !== HELP_OPTION;
}

/**
 * Whether `allow_unknown` lets a line run without a word that nothing takes. A parent's option is
 * not unknown: `delete --dry-run` must not delete. But a subcommand that alone has the key may be
 * passing its words on to another program.
 */
export function mayIgnore(scope: Scope, word: Word): boolean {
  if (!allowsUnknown(scope)) return false;
  // Only features/pairs can find the end of the table in `old={ focus=true }`.
  if (contains(word.text, "{") && !hasFeature("pairs")) return false;
  for (let above = scope.parent; above !== undefined; above = above.parent)
    if (allowsUnknown(above) && isOptionOf(above, scope, word)) return false;
  return true;
}

export type Meaning =
  /** An option, a cluster, or an unknown option or subcommand. */
  | OptionMatch
  | PairToken
  | { readonly kind: "subcommand"; readonly selector: Selector }
  /** The value of the open option. */
  | { readonly kind: "value"; readonly option: OptionToken }
  /** The first word of the remainder, or one more. */
  | { readonly kind: "remainder"; readonly parameter: Parameter }
  /** `--`; a word for the positionals; and a word for which there is no room. */
  | { readonly kind: "end_of_options" | "positional_word" | "extra" };

function greedyRemainder({ scope, isLost }: Matches): Meaning | undefined {
  const parameter = scope.definition.remainder;
  return parameter?.greedy === true && isLost !== true
    ? { kind: "remainder", parameter }
    : undefined;
}

/** The subcommand that a word names in full. */
function namedSubcommand(matches: Matches, word: Word, listsFor: ListsFor): Meaning | undefined {
  const { scope } = matches;
  const subcommand = scope.definition.subcommandNamed.get(word.text);
  if (subcommand !== undefined)
    return { kind: "subcommand", selector: { word: word.text, subcommand } };
  const hasOthers =
    scope.definition.dynamicSubcommands !== undefined || deepest(scope, "ignore_case") === true;
  const lists = hasOthers ? listsFor(word) : undefined;
  const selector = lists && findSelector(scope, word, lists);
  return selector && { kind: "subcommand", selector };
}

function abbreviatedSubcommand(
  matches: Matches,
  word: Word,
  listsFor: ListsFor,
): Meaning | undefined {
  const mayAbbreviate = deepest(matches.scope, "allow_abbreviations") === true && isUnquoted(word);
  const lists = mayAbbreviate ? listsFor(word) : undefined;
  if (lists === undefined) return undefined;
  const selectors = abbreviatedSelectors(matches.scope, word, lists);
  if (selectors.length <= 1) return selectors[0] && { kind: "subcommand", selector: selectors[0] };
  return greedyRemainder(matches) === undefined
    ? { kind: "unknown", word, meanings: selectors.map((it) => it.word) }
    : undefined;
}

/** The options that look like plain words: a bare word, or a pair. */
function unprefixedOption(matches: Matches, word: Word, listsFor: ListsFor): Meaning | undefined {
  const { scope, pendingOption } = matches;
  const mayBeBare = isUnquoted(word) && !awaitsValue(matches);
  const bare = mayBeBare ? findBareWord(scope, word, listsFor) : undefined;
  if (bare === undefined) return matchPair(matches, word);
  if (pendingOption !== undefined && goesToPendingOption(matches, bare))
    return { kind: "value", option: pendingOption };
  return { ...optionToken(scope, word, bare.option, bare.name, bare.value), form: "bare" };
}

/** Which parameter takes a word that is no option and no subcommand. */
export function consumerOf(matches: Matches, word: Word): Meaning {
  const { scope, pendingOption, isLost } = matches;
  if (pendingOption !== undefined) return { kind: "value", option: pendingOption };
  if (hasRoom(matches)) return { kind: "positional_word" };
  if (mayEnterSubcommand(matches)) return greedyRemainder(matches) ?? { kind: "unknown", word };
  const parameter = scope.definition.remainder;
  // After an unknown option the word may be that option's value, and a `--help` may yet come.
  return parameter === undefined || isLost === true || parameter.dashes === "require"
    ? { kind: "extra" }
    : { kind: "remainder", parameter };
}

const NO_LISTS: ListsFor = () => undefined;

/** With no `listsFor`, no function of the author's is asked about the word. */
export function meaningOf(matches: Matches, word: Word, listsFor = NO_LISTS): Meaning {
  const { scope, remainder } = matches;
  if (remainder !== undefined) return { kind: "remainder", parameter: remainder.parameter };

  const mayEnter = mayEnterSubcommand(matches);
  if (matches.optionsEnd === undefined) {
    if (word.text === "--" && isUnquoted(word)) return { kind: "end_of_options" };
    const match = matchOption(scope, word);
    if (match !== undefined && match.kind !== "unknown") return match;
    const unprefixed =
      matches.hasUnprefixedOptions === true ? unprefixedOption(matches, word, listsFor) : undefined;
    // A subcommand's name wins over a bare word or a pair, but the start of one does not.
    if (unprefixed !== undefined)
      return (mayEnter ? namedSubcommand(matches, word, listsFor) : undefined) ?? unprefixed;
    if (match !== undefined) return greedyRemainder(matches) ?? match;
  }
  if (!mayEnter) return consumerOf(matches, word);
  return (
    namedSubcommand(matches, word, listsFor) ??
    abbreviatedSubcommand(matches, word, listsFor) ??
    consumerOf(matches, word)
  );
}

/** The option or the pair that a word ends in, which is the one that may have a value in it. */
export function namedIn(meaning: Meaning): OptionToken | PairToken | undefined {
  if (meaning.kind === "cluster") return meaning.options[meaning.options.length - 1];
  return meaning.kind === "option" || meaning.kind === "pair" ? meaning : undefined;
}
