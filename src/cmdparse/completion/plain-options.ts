// Offers the options that look like plain words: bare words, and the keys of pairs.
import { isAdvertised } from "../definition/assembly";
import { choiceHelp, choiceText } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { isOnPath, keyOf, type BareWord } from "../definition/plain-options";
import { readLiteral } from "../literals/read";
import { valueAt } from "../namespace/nesting";
import { isReservedKey } from "../namespace/pairs";
import { parseSoFar } from "../namespace/so-far";
import {
  findBareWord,
  fixedBareWordsIn,
  goesToOpenOption,
  indexBareWords,
  isBareChoice,
  listedBareWords,
} from "../reader/bare-words";
import { isNamed } from "../reader/model";
import { lastOptionIn } from "../reader/options";
import { matchPair } from "../reader/pairs";
import type { Reading } from "../reader/reading";
import { optionsIn } from "../reader/scope";
import { isKeyName } from "../text/names";
import { contains, splitAt } from "../text/strings";
import { isAvailable, type Availability } from "./availability";
import { matchesOf } from "./matching";
import { offer, type Offers } from "./offers";
import { wholeWord, type PlainOptionTest } from "./slots";
import { spellEscaped, type Slot } from "./spelling";
import { listFor, valueMatcher } from "./values";

/** The bare words that could stand at the cursor, whether or not their options are still free. */
export function bareWordsAt(offers: Offers, reading: Reading): BareWord[] {
  const soFar = parseSoFar(reading, offers.asked);
  return fixedBareWordsIn(reading.scope).concat(
    listedBareWords(soFar, "auto_completing", offers.asked.text),
  );
}

export function plainOptionTest(reading: Reading, words: readonly BareWord[]): PlainOptionTest {
  const index = indexBareWords(
    reading.scope,
    words.filter((it) => !goesToOpenOption(reading, it)),
  );
  return (text) =>
    findBareWord(index, text) !== undefined || matchPair(reading, wholeWord(text)) !== undefined;
}

/** Whether a word that is not quoted would get as far as the bare words and the pairs. */
function isFreeWord(reading: Reading, slot: Slot, text: string): boolean {
  return (
    text !== "--" &&
    slot.judge(text) !== "never" &&
    lastOptionIn(reading.scope, wholeWord(text)) === undefined
  );
}

function isOneItem({ option, value }: BareWord): boolean {
  return option.separator === undefined || !contains(value ?? "", option.separator);
}

/** `slot` knows the subcommands, whose names win. */
export function offerBareWords(
  offers: Offers,
  reading: Reading,
  slot: Slot,
  words: readonly BareWord[],
  free: Availability,
): void {
  const { scope } = reading;
  const index = indexBareWords(scope, words);
  const plain: Slot = {
    head: "",
    judge: (text) => (isFreeWord(reading, slot, text) ? "plain" : "never"),
  };
  for (const option of optionsIn(scope)) {
    if (option.bare === true && isAdvertised(option) && isAvailable(free, option)) {
      const own = words.filter(
        (it) => it.option === option && findBareWord(index, it.word) === it && isOneItem(it),
      );
      for (const bare of matchesOf(
        valueMatcher(offers, scope, option, offers.asked.text),
        own,
        (it) => it.word,
      )) {
        offer(
          offers,
          spellEscaped(plain, bare.word),
          isBareChoice(bare) ? "value" : "option",
          bare.help,
          bare.word,
        );
      }
    }
  }
}

/** Whether the line has a key already, a key below it, or a leaf in its way. */
function isTaken({ tokens }: Reading, key: string): boolean {
  return tokens.some((token) => {
    const used = isNamed(token) ? keyOf(token.name) : undefined;
    if (used === undefined || !isOnPath(used, key)) return false;
    if (used.length >= key.length || token.word.isTable !== true || !isNamed(token)) return true;
    const { value } = readLiteral(token.value ?? "");
    return valueAt(value, splitAt(string.sub(key, used.length + 2), ".")) !== undefined;
  });
}

export function offerKeys(offers: Offers, reading: Reading, slot: Slot, pairs: Parameter): void {
  const word = offers.asked;
  const keys = listFor(offers, pairs.keys ?? [], pairs, parseSoFar(reading, word), word.text);
  const matcher = valueMatcher(offers, reading.scope, pairs, word.text);
  for (const choice of matchesOf(matcher, keys, choiceText)) {
    const text = choiceText(choice);
    const name = isKeyName(text) ? text : `${text}=`;
    const key = string.sub(name, 1, -2);
    const isPair = keyOf(name) === key && isFreeWord(reading, slot, name);
    if (isPair && !isTaken(reading, key) && !isReservedKey(reading, pairs, key)) {
      offer(offers, name, "option", choiceHelp(choice), text);
    }
  }
}
