// Reads the finished words, and offers what the reader would accept next.
// @door
import type { CompletionOptions } from "../api/options";
import { isAdvertised } from "../definition/assembly";
import type { Definition, Parameter } from "../definition/model";
import { knownValuesOf, valuesSoFar } from "../namespace/known";
import { firstUses, rivalOf } from "../namespace/relations";
import type { OptionToken, Scope } from "../reader/model";
import { lastOptionIn } from "../reader/options";
import { readToCursor } from "../reader/read";
import { awaitsValue, hasRoom, mayEnterSubcommand, type Reading } from "../reader/reading";
import { deepest, rootScope } from "../reader/scope";
import { selectorsOf, subcommandsOf } from "../reader/subcommands";
import { takersOfNextWord, tokensSupposing } from "../reader/suppose";
import { matches } from "../text/strings";
import { offerOptions, offerSubcommands } from "./names";
import {
  isOverLimit,
  newOffers,
  rankAcrossKinds,
  type Offers,
  type Request,
  type Slot,
} from "./offers";
import { attachedSlot, wordSlot } from "./slots";
import { offerValues } from "./values";

/** `pendingUses` is 1 for a new use of a parameter, and 0 for one that was counted already. */
type Availability = (parameter: Parameter, pendingUses?: 0 | 1) => boolean;

/** Tells whether a parameter has uses left, and no rival on the line. */
function availabilityIn(reading: Reading): Availability {
  const hasUses: Availability = (it, pendingUses = 1) =>
    (reading.uses.get(it) ?? 0) + pendingUses <= it.maxUses;
  if (deepest(reading.scope, "hasRelations") === undefined) return hasUses;
  const used = firstUses(tokensSupposing(reading, 0));
  return (it, pendingUses) => hasUses(it, pendingUses) && rivalOf(it, used) === undefined;
}

function offerValuesOf(
  offers: Offers,
  reading: Reading,
  slot: Slot,
  parameter: Parameter,
  coming = 0,
): void {
  offerValues(offers, slot, reading.scope, parameter, (value) => {
    if (value === undefined) return knownValuesOf(reading, coming);
    const word = { ...offers.word, text: value };
    const scope = reading.scope;
    return knownValuesOf(reading, coming, {
      kind: "positional",
      word,
      scope,
      parameter,
      valueCount: 1,
    });
  });
}

/** The values and subcommands that a whole word could be. */
function offerPlainWords(offers: Offers, reading: Reading, isAvailable: Availability): void {
  const { scope, openOption } = reading;
  const prefix = offers.word.text;
  const selectors = mayEnterSubcommand(reading)
    ? selectorsOf(
        subcommandsOf(scope.definition),
        "auto_completing",
        knownValuesOf(reading),
        prefix,
      )
    : undefined;

  if (openOption !== undefined) {
    const option = openOption.parameter;
    if (isAvailable(option, 0))
      offerValuesOf(offers, reading, wordSlot(reading, selectors), option);
  } else if (hasRoom(reading)) {
    const slot = wordSlot(reading, selectors);
    const takers = takersOfNextWord(reading);
    for (const positional of scope.definition.positionals) {
      const coming = takers.get(positional);
      if (coming !== undefined && isAdvertised(positional) && isAvailable(positional)) {
        offerValuesOf(offers, reading, slot, positional, coming);
      }
    }
  }
  if (selectors !== undefined) offerSubcommands(offers, wordSlot(reading), scope, selectors);
}

/** The option whose value is being typed in its own word, if any. */
function attachedOption(reading: Reading, offers: Offers): OptionToken | undefined {
  const option = lastOptionIn(reading.scope, offers.word);
  return option?.value !== undefined && option.parameter.maxValues > 0 ? option : undefined;
}

function offerNext(offers: Offers, reading: Reading): void {
  const isAvailable = availabilityIn(reading);
  const takesOptions = reading.optionsEnd === undefined && !awaitsValue(reading);

  const attached = takesOptions ? attachedOption(reading, offers) : undefined;
  if (attached === undefined) {
    offerPlainWords(offers, reading, isAvailable);
  } else {
    const option = attached.parameter;
    if (isAvailable(option) && option.minValues <= 1) {
      offerValuesOf(offers, reading, attachedSlot(reading, attached), option);
    }
  }
  // `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
  const mayBeName = attached === undefined || !matches(offers.word.text, "=");
  const valueCount = offers.words.length;
  if (takesOptions && mayBeName) offerOptions(offers, reading.scope, isAvailable);
  const hasKinds = offers.words.length > valueCount || mayEnterSubcommand(reading);
  if (hasKinds && offers.request.habits !== undefined) rankAcrossKinds(offers);
}

export function complete(root: Scope, request: Request): Offers {
  if (isOverLimit(request)) return newOffers(request);
  const [reading, word] = readToCursor(
    root,
    { text: request.before },
    "auto_completing",
    valuesSoFar,
  );
  const offers = newOffers(request, word);
  if (reading.isLost !== true && reading.remainder === undefined) offerNext(offers, reading);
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
