// Decides what a word means after the words that have been parsed so far, without changing any
// state. The parser, completion and hints all ask here.
//
//   `--limit=3`  ->  an option      `3` after `--limit`  ->  a value
//   `-vf`        ->  a cluster      `--`                 ->  the end of the options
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

export type Meaning =
  /** An option, a cluster, or an unknown option or subcommand. */
  | OptionMatch
  | PairToken
  | { readonly kind: "subcommand"; readonly selector: Selector }
  /** A value of the pending option. */
  | { readonly kind: "value"; readonly option: OptionToken }
  /** A word of the remainder. */
  | { readonly kind: "remainder"; readonly parameter: Parameter }
  /** `--`; a word for the positionals; a word that no parameter has room for. */
  | { readonly kind: "end_of_options" | "positional_word" | "extra" };

/** A greedy remainder also starts at a word that would otherwise be unknown. */
function greedyRemainder({ scope, isLost }: Matches): Meaning | undefined {
  const parameter = scope.definition.remainder;
  return parameter?.greedy === true && isLost !== true
    ? { kind: "remainder", parameter }
    : undefined;
}

/**
 * The option or pair that can have a value inside the word. For the cluster `-vnx`, that is `-n`.
 */
export function namedIn(meaning: Meaning): OptionToken | PairToken | undefined {
  if (meaning.kind === "cluster") return meaning.options[meaning.options.length - 1];
  return meaning.kind === "option" || meaning.kind === "pair" ? meaning : undefined;
}

/** Splits at the first `=`: `--flag=a=b` gives "--flag" and "a=b". `--flag` has a nil value. */
function splitAtEquals(text: string): LuaMultiReturn<[name: string, value: string | undefined]> {
  const [equals] = string.find(text, "=", 1, true);
  if (equals === undefined) return $multi(text, undefined);
  return $multi(string.sub(text, 1, equals - 1), string.sub(text, equals + 1));
}

/** Matches a word as an option, a cluster or an unknown option. Returns nil if it is a value. */
export function matchOption(scope: Scope, word: Word): OptionMatch | undefined {
  const text = word.text;
  // `"--flag"` is a value.
  if (text === "" || word.startsQuoted === true) return undefined;

  // `-m"fix it"`
  if (word.lettersLength !== undefined)
    return matchLettersAndQuote(scope, word, word.lettersLength);

  // `--flag` or `--flag=value`
  const [name, value] = splitAtEquals(text);
  const named = findOption(scope, name);
  if (named !== undefined) {
    // If the option is declared as both `--author` and `--author=`, then `--author=` is the latter.
    const isOwnKey = value === "" && findOption(scope, text) === named;
    return optionToken(scope, word, named, isOwnKey ? text : name, value);
  }

  // `width=3`, for an option that is declared as `width=`. In `width\=3`, the `=` is only text.
  if (value !== undefined && !isQuotedAt(word, name.length + 1)) {
    const key = `${name}=`;
    const keyed = findOption(scope, key);
    if (keyed !== undefined) return optionToken(scope, word, keyed, key, value);
  }

  // `-vf`, `--verb` or `--nope`
  return isWordByte(string.byte(text)) ? undefined : matchSigned(scope, word, name, value);
}

/** Whether a cluster starts with options of the parser `first`, and goes on with one of `second`. */
function isSharedCluster(word: Word, first: Scope, second: Scope): boolean {
  const letter = hasPattern(word.text, "^%-[^-].") ? matchCluster(first, word) : undefined;
  if (typeof letter !== "string" || startsWith(word.text, letter)) return false;
  return (findOption(second, letter) ?? HELP_OPTION) !== HELP_OPTION;
}

/**
 * Whether a word that was typed in the subcommand `below` is an option of its ancestor `scope`.
 * That includes `-vn` and `-nv`, where `-v` belongs to `below` and `-n` to `scope`.
 */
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
  return isSharedCluster(word, below, scope) || isSharedCluster(word, scope, below);
}

/**
 * Whether `allow_unknown` lets a line run without a word that nothing takes. A parent's option is
 * not ignored: `delete --dry-run` must not delete. The exception is a parent without
 * `allow_unknown`, since its subcommand may be passing words on to another program.
 */
export function mayIgnore(scope: Scope, word: Word): boolean {
  if (!allowsUnknown(scope)) return false;
  // Only features/pairs can find the end of the table in `old={ focus=true }`.
  if (contains(word.text, "{") && !hasFeature("pairs")) return false;
  for (let above = scope.parent; above !== undefined; above = above.parent)
    if (allowsUnknown(above) && isOptionOf(above, scope, word)) return false;
  return true;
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

/** The subcommand that a word abbreviates, as `rem` does `remote`. Several matches are an error. */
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

/** Matches the options that have no prefix: a bare word (`left`), or a pair (`width=3`). */
function unprefixedOption(matches: Matches, word: Word, listsFor: ListsFor): Meaning | undefined {
  const { scope, pendingOption } = matches;
  const mayBeBare = isUnquoted(word) && !awaitsValue(matches);
  const bare = mayBeBare ? findBareWord(scope, word, listsFor) : undefined;
  if (bare === undefined) return matchPair(matches, word);
  if (pendingOption !== undefined && goesToPendingOption(matches, bare))
    return { kind: "value", option: pendingOption };
  return { ...optionToken(scope, word, bare.option, bare.name, bare.value), form: "bare" };
}

/** Which parameter takes a word that is neither an option nor a subcommand. */
export function consumerOf(matches: Matches, word: Word): Meaning {
  const { scope, pendingOption, isLost } = matches;
  if (pendingOption !== undefined) return { kind: "value", option: pendingOption };
  if (hasRoom(matches)) return { kind: "positional_word" };
  if (mayEnterSubcommand(matches)) return greedyRemainder(matches) ?? { kind: "unknown", word };
  const parameter = scope.definition.remainder;
  // In `--nope x --help`, `x` may be the unknown option's value. A remainder that started at `x`
  // would swallow the `--help`.
  return parameter === undefined || isLost === true || parameter.dashes === "require"
    ? { kind: "extra" }
    : { kind: "remainder", parameter };
}

const NO_LISTS: ListsFor = () => undefined;

/** What `word` means as the next word. With no `listsFor`, no `choices` function is called. */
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
    // A subcommand's full name wins over a bare word or a pair, but an abbreviation does not.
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
