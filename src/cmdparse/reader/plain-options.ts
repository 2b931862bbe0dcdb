// Reads the options that look like plain words: bare words and pairs.
// @door
import type { Word } from "../words/word";
import {
  findBareWord,
  fixedBareWordsIn,
  goesToOpenOption,
  indexBareWords,
  listedBareWords,
} from "./bare-words";
import { optionToken, type OptionToken, type PairToken } from "./model";
import { matchPair } from "./pairs";
import { awaitsValue, mayEnterSubcommand } from "./reading";
import { caseIn, searchSubcommands } from "./subcommands";
import { countUse, knownAt, pushOption, report, takeOption, type Walk } from "./walk";

function matchBareWord(walk: Walk, word: Word): OptionToken | undefined {
  if (word.quoting !== undefined || awaitsValue(walk)) return undefined;
  const { scope } = walk;
  walk.bareIndex ??= indexBareWords(scope, fixedBareWordsIn(scope));
  let bare = findBareWord(walk.bareIndex, word.text);
  if (bare === undefined) {
    const listed = listedBareWords(knownAt(walk, word), walk.purpose, word.text);
    bare = findBareWord(indexBareWords(scope, listed), word.text);
  }
  if (bare === undefined || goesToOpenOption(walk, bare)) return undefined;
  return { ...optionToken(scope, word, bare.option, bare.name, bare.value), form: "bare" };
}

/** A subcommand's name wins, but not the start of one. */
function namesSubcommand(walk: Walk, word: Word): boolean {
  if (!mayEnterSubcommand(walk)) return false;
  const { scope } = walk;
  if (scope.definition.subcommandNamed.has(word.text)) return true;
  const fold = caseIn(scope);
  const selectors = searchSubcommands(scope, word, walk.purpose, knownAt(walk, word));
  return selectors.some((it) => fold(it.word) === fold(word.text));
}

function takePair(walk: Walk, token: PairToken): void {
  const { scope, word } = token;
  pushOption(walk, token);
  countUse(walk, token.parameter);
  if (token.valueCount === 0) report(walk, { kind: "missing_value", scope, word, token });
}

/** Returns whether the word was taken. */
export function readPlainOption(walk: Walk, word: Word): boolean {
  const token = matchBareWord(walk, word) ?? matchPair(walk, word);
  if (token === undefined || namesSubcommand(walk, word)) return false;
  if (token.kind === "pair") takePair(walk, token);
  else takeOption(walk, token);
  return true;
}
