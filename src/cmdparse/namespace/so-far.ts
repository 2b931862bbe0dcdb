// The values of a line that is not finished, for the functions that list words.
import type { Namespace } from "../api/data-types";
import { soFarIn, type Reading } from "../reader/reading";
import { tokensSupposing } from "../reader/suppose";
import type { ParseSoFar, Token, WordLists } from "../reader/tokens";
import type { Word } from "../words/line-and-word";
import { collect } from "./collect-values";

/** What the reader is handed, for the functions that list subcommands. */
export function valuesSoFar(reading: Reading): Namespace {
  return parseSoFar(reading).values();
}

/**
 * The values read so far, worked out on demand and once. `coming` is how many more words to
 * suppose, and `unfinished` is what the word under the cursor holds already.
 */
export function parseSoFar(
  reading: Reading,
  word?: Word,
  coming = 0,
  unfinished?: Token,
): ParseSoFar {
  let namespace: Namespace | undefined;
  const values = (): Namespace => {
    if (namespace === undefined) {
      const tokens = tokensSupposing(reading, coming);
      if (unfinished !== undefined) tokens.push(unfinished);
      namespace = collect(reading, tokens, "trusting").namespace;
    }
    return namespace;
  };
  return soFarIn(reading, values, word);
}

/** The lists at a cursor, where `word` is being typed. */
export function listsAtCursor(reading: Reading, word?: Word): WordLists {
  return { soFar: parseSoFar(reading, word), purpose: "auto_completing" };
}
