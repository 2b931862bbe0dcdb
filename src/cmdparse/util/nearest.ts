// "Did you mean".
import { nameWithoutSigns } from "./names";
import { startsWith } from "./strings";

// Nobody mistypes a longer word, and the cost of a comparison grows with its square.
const MAX_LENGTH = 64;

// A word that only starts a name is a worse match than one with a single slip.
const PREFIX_SCORE = 1.5;
// One that goes on after a whole name, as `--output` does after `--out`, is the last resort.
const LONGER_SCORE = 3.5;

/** Edits between two texts, where swapping neighbours is one. Gives up beyond `limit`. */
function distance(one: string, other: string, limit: number): number {
  if (math.abs(one.length - other.length) > limit) return Infinity;
  let twoBack: number[] = [];
  let previous: number[] = [];
  let current: number[] = [];
  for (const column of $range(0, other.length)) previous[column] = column;

  for (const row of $range(1, one.length)) {
    const byte = string.byte(one, row);
    let least = row;
    current[0] = row;
    for (const column of $range(1, other.length)) {
      const otherByte = string.byte(other, column);
      let edits = math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (byte === otherByte ? 0 : 1),
      );
      const mayBeSwap = row > 1 && column > 1 && byte === string.byte(other, column - 1);
      if (mayBeSwap && otherByte === string.byte(one, row - 1)) {
        edits = math.min(edits, (twoBack[column - 2] as number) + 1);
      }
      current[column] = edits;
      least = math.min(least, edits);
    }
    if (least > limit) return Infinity;
    [twoBack, previous, current] = [previous, current, twoBack];
  }
  return previous[other.length] as number;
}

/** The first of the closest candidates, if one is close. Case, signs and a final `=` are free. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  if (word === "" || word.length > MAX_LENGTH) return undefined;
  const typed = string.lower(nameWithoutSigns(word));
  // One edit turns any single letter into any other, and two turn `help` into `keep`.
  const limit = math.min(math.floor((typed.length + 1) / 3), 3);

  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    const name = string.lower(nameWithoutSigns(candidate));
    let score = distance(typed, name, math.min(limit, bestScore));
    // People seldom miss the first letter, unless that is their one slip.
    const startsAlike = string.byte(name) === string.byte(typed);
    if (score > limit || score >= name.length || (score === limit && score > 1 && !startsAlike))
      score = Infinity;
    if (startsWith(name, typed) && typed.length > 1) score = math.min(score, PREFIX_SCORE);
    if (startsWith(typed, name) && name.length > 2) score = math.min(score, LONGER_SCORE);
    if (score < bestScore && candidate !== word) [best, bestScore] = [candidate, score];
  }
  return best;
}
