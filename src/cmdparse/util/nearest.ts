// Finds the words that are closest to a misspelled word: `status` for `stauts`.
import { nameWithoutSigns } from "./names";
import { startsWith } from "./strings";

// Nobody mistypes a longer word, and the cost of a comparison grows with its square.
const MAX_LENGTH = 64;

// A lower score is better, and each edit costs 1. `--verb` for `--verbose` ranks after one edit.
const PREFIX_SCORE = 1.5;
// A word that continues after a whole name, such as `--output` for `--out`, ranks last.
const LONGER_SCORE = 3.5;

/** One of these in front of a word reverses its meaning. */
export const NEGATING_PREFIXES = ["un", "de", "dis", "in", "en", "non", "non-", "no-"];

/** The word, and the word without each negating prefix that it has. */
function stemsOf(word: string): string[] {
  const prefixes = NEGATING_PREFIXES.filter((it) => startsWith(word, it) && word !== it);
  return prefixes.map((it) => string.sub(word, it.length + 1)).concat([word]);
}

/** `install` and `uninstall` are opposites, and so are `enable` and `disable`. */
function areOpposites(one: string, other: string): boolean {
  return one !== other && stemsOf(one).some((stem) => stemsOf(other).includes(stem));
}

/** The number of edits between two texts, or infinity above `limit`. `ab` to `ba` is one edit. */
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

/** How far a name is from the typed word. Infinity means that the name is too far to suggest. */
function scoreOf(typed: string, name: string): number {
  // One edit turns any single letter into any other, and two turn `help` into `keep`.
  const limit = math.min(math.floor((typed.length + 1) / 3), 3);
  let score = distance(typed, name, limit);
  // People seldom miss the first letter, unless that is their only mistake.
  const isUnlikely = score === limit && score > 1 && string.byte(name) !== string.byte(typed);
  if (score > limit || score >= name.length || isUnlikely) score = Infinity;
  if (startsWith(name, typed) && typed.length > 1) score = math.min(score, PREFIX_SCORE);
  if (startsWith(typed, name) && name.length > 2) score = math.min(score, LONGER_SCORE);
  return score === Infinity || areOpposites(typed, name) ? Infinity : score;
}

/** The candidates that are equally close, in their order. Case, dashes and a final `=` are ignored. */
export function allNearest(word: string, candidates: readonly string[]): string[] {
  let best: string[] = [];
  if (word === "" || word.length > MAX_LENGTH) return best;
  const typed = string.lower(nameWithoutSigns(word));
  let bestScore = LONGER_SCORE;
  for (const candidate of candidates) {
    const name = string.lower(nameWithoutSigns(candidate));
    const score = candidate === word ? Infinity : scoreOf(typed, name);
    if (score < bestScore) [best, bestScore] = [[], score];
    if (score === bestScore) best.push(candidate);
  }
  return best;
}

export function nearest(word: string, candidates: readonly string[]): string | undefined {
  return allNearest(word, candidates)[0];
}
