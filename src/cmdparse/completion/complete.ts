// Reads the finished words, and offers what the reader would accept next.
import type { CompletionOptions } from "../api/options";
import { isAdvertised } from "../definition/assembly";
import type { Definition, Parameter } from "../definition/model";
import { parseSoFar, valuesSoFar } from "../namespace/so-far";
import type { OptionToken, PairToken, Scope } from "../reader/model";
import { lastOptionIn } from "../reader/options";
import { matchPair, pairsIn } from "../reader/pairs";
import { readToCursor } from "../reader/read";
import { awaitsValue, hasRoom, mayEnterSubcommand, type Reading } from "../reader/reading";
import { deepest, rootScope } from "../reader/scope";
import { selectorsOf, subcommandsOf } from "../reader/subcommands";
import { takersOfNextWord } from "../reader/suppose";
import { matches } from "../text/strings";
import { availabilityIn, isAvailable, type Availability } from "./availability";
import { offerOptions, offerSubcommands } from "./names";
import { isOverLimit, newOffers, rankAcrossKinds, type Offers, type Request } from "./offers";
import { bareWordsAt, offerBareWords, offerKeys, plainOptionTest } from "./plain-options";
import { completeRemainder, offerRemainderStart } from "./remainder";
import { attachedSlot, wordSlot } from "./slots";
import type { Slot } from "./spelling";
import { offerValues } from "./values";

function offerPositionals(offers: Offers, reading: Reading, slot: Slot, free: Availability): void {
  const takers = takersOfNextWord(reading);
  for (const positional of reading.scope.definition.positionals) {
    const coming = takers.get(positional);
    if (coming !== undefined && isAdvertised(positional) && isAvailable(free, positional)) {
      offerValues(offers, reading, slot, positional, coming);
    }
  }
}

/** The values, bare words, keys and subcommands that a whole word could be. */
function offerPlainWords(offers: Offers, reading: Reading, free: Availability): void {
  const { scope, openOption } = reading;
  const word = offers.asked;
  const selectors = mayEnterSubcommand(reading)
    ? selectorsOf(
        subcommandsOf(scope.definition),
        "auto_completing",
        parseSoFar(reading, word),
        word.text,
      )
    : undefined;
  const takesPlainOptions = deepest(scope, "hasPlainOptions") === true && takesOptions(reading);
  const bareWords = takesPlainOptions ? bareWordsAt(offers, reading) : undefined;
  const isPlainOption = bareWords && plainOptionTest(reading, bareWords);
  const slot = wordSlot(reading, selectors, isPlainOption);
  const isOffered = (it: Parameter | undefined): it is Parameter =>
    it !== undefined && isAdvertised(it) && isAvailable(free, it);

  if (openOption === undefined) {
    if (hasRoom(reading)) offerPositionals(offers, reading, slot, free);
  } else if (isAvailable(free, openOption.parameter, 0)) {
    offerValues(offers, reading, slot, openOption.parameter);
  }
  if (bareWords !== undefined && word.quoting === undefined) {
    offerBareWords(offers, reading, slot, bareWords, free);
    const pairs = openOption === undefined ? pairsIn(scope) : undefined;
    if (isOffered(pairs)) offerKeys(offers, reading, slot, pairs);
  }
  const { remainder } = scope.definition;
  if (isOffered(remainder)) offerRemainderStart(offers, reading, slot, remainder, isPlainOption);
  if (selectors !== undefined) offerSubcommands(offers, wordSlot(reading), scope, selectors);
}

function takesPlainWords(reading: Reading): boolean {
  const { scope, openOption } = reading;
  const hasTaker =
    (openOption ?? scope.definition.remainder ?? deepest(scope, "hasPlainOptions")) !== undefined;
  return hasTaker || hasRoom(reading) || mayEnterSubcommand(reading);
}

function takesOptions(reading: Reading): boolean {
  return reading.optionsEnd === undefined && !awaitsValue(reading);
}

/** The option or the pair whose value is being typed in its own word, if any. */
function attachedOption(reading: Reading, { word }: Offers): OptionToken | PairToken | undefined {
  const option = lastOptionIn(reading.scope, word);
  if (option === undefined) return deepest(reading.scope, "pairs") && matchPair(reading, word);
  return option.value !== undefined && option.parameter.maxValues > 0 ? option : undefined;
}

function offerNext(offers: Offers, reading: Reading): void {
  const free = availabilityIn(reading);
  const attached = takesOptions(reading) ? attachedOption(reading, offers) : undefined;
  if (attached === undefined) {
    if (takesPlainWords(reading)) offerPlainWords(offers, reading, free);
  } else {
    const option = attached.parameter;
    if (isAvailable(free, option) && option.minValues <= 1) {
      offerValues(offers, reading, attachedSlot(reading, attached), option);
    }
  }
  // `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
  const mayBeName = attached === undefined || !matches(offers.word.text, "=");
  const valueCount = offers.words.length;
  if (takesOptions(reading) && mayBeName) offerOptions(offers, reading.scope, free);
  const hasKinds =
    offers.words.length > valueCount ||
    mayEnterSubcommand(reading) ||
    (attached === undefined && deepest(reading.scope, "hasPlainOptions") === true);
  if (hasKinds && offers.request.matchOptions !== undefined) rankAcrossKinds(offers);
}

export function complete(root: Scope, request: Request): Offers {
  if (isOverLimit(request)) return newOffers(request);
  const [reading, word] = readToCursor(
    root,
    { text: request.before },
    "auto_completing",
    valuesSoFar,
  );
  const { remainder, isLost } = reading;
  if (remainder !== undefined && isLost !== true) {
    return completeRemainder(reading, request, word, remainder.parameter, remainder.word.start);
  }
  const offers = newOffers(request, word);
  if (isLost !== true && word.isTable !== true) offerNext(offers, reading);
  return offers;
}

export function completeText(
  parser: Definition,
  text: string,
  column = text.length,
  options?: CompletionOptions,
  wantsItems?: boolean,
): Offers {
  const cursor = column > 0 ? math.floor(math.min(column, text.length)) : 0;
  const [before, after] = [string.sub(text, 1, cursor), string.sub(text, cursor + 1)];
  const showsHelp = options?.display?.help_flag;
  return complete(rootScope(parser), { before, after, showsHelp, wantsItems });
}
