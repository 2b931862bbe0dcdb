// Reads the finished words, and offers what the reader would accept next.
import type { CompletionItem } from "../api/data";
import type { CompletionOptions } from "../api/options";
import { isAdvertised } from "../definition/assembly";
import type { Definition, Parameter } from "../definition/model";
import { knownValuesOf } from "../namespace/known";
import type * as Relations from "../namespace/relations";
import { splitAtCursor, takersOfNextWord } from "../reader/cursor";
import { MAX_LINE_BYTES } from "../reader/line";
import type { Reading, Scope, Token } from "../reader/model";
import { matchOptions } from "../reader/options";
import { assignPositionals } from "../reader/positionals";
import { lacksValue, mayEnterSubcommand, readWords } from "../reader/read";
import { deepest, rootScope } from "../reader/scope";
import { selectorsOf, selectorsStartingWith, subcommandsOf } from "../reader/subcommands";
import { matches } from "../text/strings";
import { offerOptions, offerSubcommands } from "./names";
import { newOffers, type Offers, type Slot } from "./offers";
import { attachedSlot, wordSlot } from "./slots";
import { offerValues } from "./values";

/** `pendingUses` is 1 for a new use of a parameter, and 0 for one that was counted already. */
type Availability = (parameter: Parameter, pendingUses?: 0 | 1) => boolean;

/** Tells whether a parameter has uses left, and no rival on the line. */
function availabilityIn(reading: Reading): Availability {
  const hasUses: Availability = (it, pendingUses = 1) =>
    (reading.uses.get(it) ?? 0) + pendingUses <= it.maxUses;
  if (deepest(reading.scope, "hasRelations") === undefined) return hasUses;
  const { firstUses, rivalOf } = require("../namespace/relations") as typeof Relations;
  assignPositionals(reading.scope, 0);
  const used = firstUses(reading);
  return (it, pendingUses) => hasUses(it, pendingUses) && rivalOf(it, used) === undefined;
}

function offerValuesOf(
  offers: Offers,
  reading: Reading,
  slot: Slot,
  parameter: Parameter,
  coming = 0,
): void {
  offerValues(offers, slot, parameter, (value) => {
    if (value === undefined) return knownValuesOf(reading, coming);
    return knownValuesOf(reading, coming, { word: offers.word, value, parameter, valueCount: 1 });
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
    const option = openOption.parameter as Parameter;
    if (isAvailable(option, 0))
      offerValuesOf(offers, reading, wordSlot(reading, selectors), option);
  } else if (scope.values.length < scope.definition.maxWords) {
    const slot = wordSlot(reading, selectors);
    const takers = takersOfNextWord(scope);
    for (const positional of scope.definition.positionals) {
      const coming = takers.get(positional);
      if (coming !== undefined && isAdvertised(positional) && isAvailable(positional)) {
        offerValuesOf(offers, reading, slot, positional, coming);
      }
    }
  }
  if (selectors !== undefined) {
    offerSubcommands(
      offers,
      wordSlot(reading),
      selectorsStartingWith(scope.definition, selectors, prefix),
    );
  }
}

/** The option whose value is being typed in its own word, if any. */
function attachedOption(reading: Reading, offers: Offers): Token | undefined {
  const option = matchOptions(reading.scope, offers.word)?.pop();
  const takesValue = option?.parameter !== undefined && option.parameter.maxValues > 0;
  return takesValue && option.value !== undefined ? option : undefined;
}

function offerNext(offers: Offers, reading: Reading, showsHelp?: boolean): void {
  const isAvailable = availabilityIn(reading);
  const awaitsValue = reading.openOption !== undefined && lacksValue(reading.openOption);
  const takesOptions = reading.hasEndedOptions !== true && !awaitsValue;

  const attached = takesOptions ? attachedOption(reading, offers) : undefined;
  if (attached === undefined) {
    offerPlainWords(offers, reading, isAvailable);
  } else {
    const option = attached.parameter as Parameter;
    if (isAvailable(option) && option.minValues <= 1) {
      offerValuesOf(offers, reading, attachedSlot(reading, attached), option);
    }
  }
  // `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
  const mayBeName = attached === undefined || !matches(offers.word.text, "=");
  if (takesOptions && mayBeName) offerOptions(offers, reading.scope, isAvailable, showsHelp);
}

/** `before` and `after` are the arguments on each side of the cursor. */
export function complete(
  root: Scope,
  before: string,
  after: string,
  showsHelp?: boolean,
  items?: CompletionItem[],
): Offers {
  const isTooLong = before.length + after.length > MAX_LINE_BYTES;
  const [finished, word] = splitAtCursor(isTooLong ? "" : before);
  const offers = newOffers(before, after, word, items);
  if (isTooLong) return offers;
  const reading = readWords(root, { text: before }, finished, "auto_completing");
  if (reading.isLost !== true && reading.remainder === undefined)
    offerNext(offers, reading, showsHelp);
  return offers;
}

export function completeText(
  parser: Definition,
  text: string,
  column = text.length,
  options?: CompletionOptions,
  items?: CompletionItem[],
): Offers {
  const cursor = column > 0 ? math.floor(math.min(column, text.length)) : 0;
  const [before, after] = [string.sub(text, 1, cursor), string.sub(text, cursor + 1)];
  const showsHelp = options?.display?.help_flag;
  return complete(rootScope(parser), before, after, showsHelp, items);
}
