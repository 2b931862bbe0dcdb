// Reads the options that look like plain words: bare words and pairs.
import type { BareWord } from "../definition/plain-options";
import type { Word } from "../words/word";
import {
  findBareWord,
  fixedBareWordsIn,
  goesToOpenOption,
  indexBareWords,
  listedBareWords,
} from "./bare-words";
import { optionToken, type PairToken } from "./model";
import { matchPair } from "./pairs";
import { awaitsValue, mayEnterSubcommand } from "./reading";
import { caseIn, searchSubcommands } from "./subcommands";
import {
  countUse,
  soFarAt,
  pushOption,
  report,
  takeOption,
  takeOptionValue,
  type Walk,
} from "./walk";

function matchBareWord(walk: Walk, word: Word): BareWord | undefined {
  if (word.quoting !== undefined || awaitsValue(walk)) return undefined;
  const { scope } = walk;
  walk.bareIndex ??= indexBareWords(scope, fixedBareWordsIn(scope));
  const fixed = findBareWord(walk.bareIndex, word.text);
  if (fixed !== undefined) return fixed;
  const listed = listedBareWords(soFarAt(walk, word), walk.purpose, word.text);
  return findBareWord(indexBareWords(scope, listed), word.text);
}

/** A subcommand's name wins, but not the start of one. */
function namesSubcommand(walk: Walk, word: Word): boolean {
  if (!mayEnterSubcommand(walk)) return false;
  const { scope } = walk;
  if (scope.definition.subcommandNamed.has(word.text)) return true;
  const fold = caseIn(scope);
  const selectors = searchSubcommands(scope, word, walk.purpose, soFarAt(walk, word));
  return selectors.some((it) => fold(it.word) === fold(word.text));
}

function takePair(walk: Walk, token: PairToken): void {
  const { scope, word } = token;
  pushOption(walk, token);
  countUse(walk, token.parameter);
  if (token.valueCount === 0) report(walk, { kind: "missing_value", scope, word, token });
}

function takeBareWord(walk: Walk, word: Word, bare: BareWord): void {
  const { scope, openOption } = walk;
  if (openOption !== undefined && goesToOpenOption(walk, bare)) {
    takeOptionValue(walk, openOption, word);
  } else {
    const token = optionToken(scope, word, bare.option, bare.name, bare.value);
    takeOption(walk, { ...token, form: "bare" });
  }
}

/** Returns whether the word was taken. */
export function readPlainOption(walk: Walk, word: Word): boolean {
  const bare = matchBareWord(walk, word);
  const pair = bare === undefined ? matchPair(walk, word) : undefined;
  if ((bare ?? pair) === undefined || namesSubcommand(walk, word)) return false;
  if (bare !== undefined) takeBareWord(walk, word, bare);
  if (pair !== undefined) takePair(walk, pair);
  return true;
}
