// Reads the finished words, and offers what the reader would accept next.
import type { CompletionOptions } from "../api/key-types";
import type { Definition } from "../definition/definition-model";
import { listsAtCursor, partialValues } from "../namespace/collect-values";
import { pairsIn } from "../reader/pair-words";
import { takersOfNextWord } from "../reader/positionals";
import { matchToCursor } from "../reader/read-line";
import { awaitsValue, hasRoom, mayEnterSubcommand, type Matches } from "../reader/reading";
import { valueStartOf } from "../reader/remainder";
import { rootScope } from "../reader/scope";
import {
  isBareWord,
  type OptionToken,
  type PairToken,
  type Scope,
  type WordLists,
} from "../reader/tokens";
import { meaningOf, namedIn } from "../reader/word-meaning";
import { hasPattern } from "../text/strings";
import type { Word } from "../words/word";
import { offerBareWords, offerKeys } from "./bare-and-key-candidates";
import { attachedSlot, wordSlot } from "./candidate-spelling";
import {
  availabilityIn,
  isOffered,
  offerOptions,
  offerSubcommands,
  takesValue,
  type Availability,
} from "./name-candidates";
import { isOverLimit, newOffers, rankAcrossKinds, type Offers, type Request } from "./offers";
import { completeRemainder, offerRawStart, offerRemainderStart } from "./remainder-candidates";
import { offerValues } from "./value-candidates";

function offerPositionals(
  offers: Offers,
  matches: Matches,
  lists: WordLists,
  free: Availability,
): void {
  const slot = wordSlot(matches, lists, ({ kind }) => kind === "plain");
  const takers = takersOfNextWord(matches);
  for (const positional of matches.scope.definition.positionals) {
    const coming = takers.get(positional);
    const isWanted = (offers.request.onlyFor ?? positional) === positional;
    if (coming !== undefined && isWanted && isOffered(free, positional))
      offerValues(offers, matches, slot, positional, coming);
  }
}

/** The values, bare words, keys and subcommands that a whole word could be. */
function offerWholeWords(
  offers: Offers,
  matches: Matches,
  lists: WordLists,
  free: Availability,
): void {
  const { scope, openOption } = matches;
  if (openOption === undefined) {
    if (hasRoom(matches)) offerPositionals(offers, matches, lists, free);
  } else if (takesValue(free, scope, openOption.parameter, 0)) {
    const slot = wordSlot(matches, lists, ({ kind }) => kind === "value");
    offerValues(offers, matches, slot, openOption.parameter);
  }
  if (
    matches.hasPlainOptions === true &&
    takesOptions(matches) &&
    offers.word.quoting === undefined
  ) {
    offerBareWords(offers, matches, lists, free);
    const pairs = openOption === undefined ? pairsIn(scope) : undefined;
    if (pairs !== undefined && isOffered(free, pairs))
      offerKeys(offers, matches, lists, pairs, free);
  }
  const { remainder } = scope.definition;
  if (remainder !== undefined && isOffered(free, remainder))
    offerRemainderStart(offers, matches, lists, remainder);
  if (mayEnterSubcommand(matches)) offerSubcommands(offers, matches, lists);
}

function takesOptions(matches: Matches): boolean {
  return matches.optionsEnd === undefined && !awaitsValue(matches);
}

/** The option or the pair whose value is being typed in its own word, if any. */
function attachedOption(matches: Matches, word: Word): OptionToken | PairToken | undefined {
  const named = takesOptions(matches) ? namedIn(meaningOf(matches, word)) : undefined;
  // An `attached` letter can have a value only in this word, so `-u` is on its way to `-uno`.
  const isLetter =
    named?.parameter.attached === true &&
    named.value === undefined &&
    hasPattern(word.text, "^%-%w$");
  if (isLetter) return { ...named, value: "" };
  const hasValue = named?.value !== undefined && named.parameter.maxValues > 0;
  return hasValue && !isBareWord(named) ? named : undefined;
}

/** `word` is the one being typed. Of `key = value`, the offers replace only the value. */
function offerNext(offers: Offers, matches: Matches, word: Word): void {
  const free = availabilityIn(matches);
  const lists = listsAtCursor(matches, offers.asked);
  const attached = attachedOption(matches, word);
  if (attached === undefined) {
    offerWholeWords(offers, matches, lists, free);
  } else if (
    takesValue(free, matches.scope, attached.parameter, 1) &&
    attached.parameter.minValues <= 1
  ) {
    const { parameter } = attached;
    if (parameter.greedy === true)
      offerRawStart(offers, matches, parameter, valueStartOf(matches.line, attached, word));
    else offerValues(offers, matches, attachedSlot(matches, lists, attached), parameter);
  }

  // `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
  const mayBeName = attached === undefined || !hasPattern(word.text, "=");
  const valueCount = offers.words.length;
  if (takesOptions(matches) && mayBeName) offerOptions(offers, matches.scope, free);
  const hasKinds =
    offers.words.length > valueCount ||
    mayEnterSubcommand(matches) ||
    (attached === undefined && matches.hasPlainOptions === true);
  if (hasKinds && offers.request.matchOptions !== undefined) rankAcrossKinds(offers);
}

export function complete(root: Scope, request: Request): Offers {
  if (isOverLimit(request)) return newOffers(request);
  const [matches, word] = matchToCursor(root, request.before, "auto_completing", partialValues);
  const { remainder, isLost } = matches;
  if (remainder !== undefined && isLost !== true) {
    return completeRemainder(matches, request, word, remainder.parameter, remainder.word.start);
  }
  const offers = newOffers(request, word.spacedValue ?? word, matches.line.dialect);
  if (isLost !== true && word.isTable !== true) offerNext(offers, matches, word);
  return offers;
}

export function completeText(
  parser: Definition,
  text: string,
  column = text.length,
  options?: CompletionOptions,
  wantsItems?: boolean,
): Offers {
  if (type(text) !== "string" || type(column) !== "number")
    throw "cmdparse: get_completion takes the text and a column; for a command's `complete`, use make_parser_completer()";
  const cursor = column > 0 ? math.floor(math.min(column, text.length)) : 0;
  const [before, after] = [string.sub(text, 1, cursor), string.sub(text, cursor + 1)];
  const showsHelp = options?.display?.help_flag;
  return complete(rootScope(parser), { before, after, showsHelp, wantsItems });
}
