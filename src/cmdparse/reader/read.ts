// The one walk over a line, which decides what each word means. Parsing, completion, help, hints
// and previews all start here.
import type { Parameter } from "../definition/model";
import { contains } from "../text/strings";
import type { Line } from "../words/line";
import { wordFrom } from "../words/split";
import { emptyWordAfter, type Word } from "../words/word";
import type { Purpose, Scope } from "./model";
import { matchOption } from "./options";
import { readPlainOption } from "./plain-options";
import { hasRoom, isInRawText, mayEnterSubcommand, type Reading } from "./reading";
import { startRemainder, strandedWord, takeRemainderWord } from "./remainder";
import { deepest } from "./scope";
import { searchSubcommands } from "./subcommands";
import { readDeclaredLeaves, throughTable } from "./tables";
import {
  closeOption,
  closeScope,
  enterSubcommand,
  soFarAt,
  newWalk,
  report,
  takeCluster,
  takeOption,
  takeOptionValue,
  takePlainWord,
  takeUnknown,
  type ValuesOf,
  type Walk,
} from "./walk";

function greedyRemainder({ scope, isLost }: Walk): Parameter | undefined {
  const { remainder } = scope.definition;
  return remainder?.greedy === true && isLost !== true ? remainder : undefined;
}

/** Enters the subcommand that a word selects. Returns whether the word was taken. */
function readSubcommand(walk: Walk, word: Word): boolean {
  const { scope } = walk;
  const { definition } = scope;
  const named = definition.subcommandNamed.get(word.text);
  if (named !== undefined) {
    enterSubcommand(walk, word, named, word.text);
    return true;
  }
  const isLoose =
    deepest(scope, "allow_abbreviations") === true || deepest(scope, "ignore_case") === true;
  if (definition.dynamicSubcommands === undefined && !isLoose) return false;

  const selectors = searchSubcommands(scope, word, walk.purpose, soFarAt(walk, word));
  const first = selectors[0];
  if (first === undefined || (selectors.length > 1 && greedyRemainder(walk) !== undefined))
    return false;
  if (selectors.length === 1) enterSubcommand(walk, word, first.subcommand, first.word);
  else takeUnknown(walk, { kind: "stray", word, meanings: selectors.map((it) => it.word) });
  return true;
}

/** Reads a word that is no option. */
function readValue(walk: Walk, word: Word): void {
  const mayBeSubcommand = mayEnterSubcommand(walk);
  if (mayBeSubcommand && readSubcommand(walk, word)) return;

  const { scope, openOption } = walk;
  const remainder = scope.definition.remainder;
  if (openOption !== undefined) {
    takeOptionValue(walk, openOption, word);
  } else if (hasRoom(walk)) {
    takePlainWord(walk, word);
  } else if (mayBeSubcommand && greedyRemainder(walk) === undefined) {
    takeUnknown(walk, { kind: "stray", word });
  } else if (remainder !== undefined && walk.isLost !== true) {
    // After an unknown option this may be its value, and a `--help` may yet come.
    startRemainder(walk, remainder, word.start);
  } else {
    walk.tokens.push({ kind: "stray", word });
    report(walk, { kind: "unexpected_argument", scope, word, isFull: true });
  }
}

function endOptions(walk: Walk, word: Word): void {
  closeOption(walk, word);
  walk.optionsEnd = word.start;
  const remainder = deepest(walk.scope, "remainder");
  if (remainder !== undefined) startRemainder(walk, remainder, word.stop + 1);
}

function readWord(walk: Walk, word: Word): void {
  if (walk.optionsEnd !== undefined) return readValue(walk, word);
  if (word.text === "--" && word.quoting === undefined) return endOptions(walk, word);

  const match = matchOption(walk.scope, word);
  if (match?.kind === "option") return takeOption(walk, match);
  if (match?.kind === "cluster") return takeCluster(walk, match.options);
  if (walk.hasPlainOptions === true && readPlainOption(walk, word)) return;
  if (match === undefined) return readValue(walk, word);

  const remainder = greedyRemainder(walk);
  if (remainder === undefined) takeUnknown(walk, match);
  else startRemainder(walk, remainder, word.start);
}

/** Reads the words that end before `limit`. Returns the last word that it came to, read or not. */
function readWords(walk: Walk, start: number, limit: number): Word | undefined {
  const { text } = walk.line;
  const mayHaveTable = contains(text, "{");
  let word: Word | undefined;
  while (!isInRawText(walk)) {
    const next = wordFrom(text, word === undefined ? start : word.stop + 1);
    if (next === undefined) break;
    word = mayHaveTable ? throughTable(walk, next) : next;
    if (word.stop >= limit) break;

    if (walk.remainder === undefined) readWord(walk, word);
    const { remainder } = walk;
    if (remainder?.parameter.split === true && word.start >= remainder.word.start) {
      takeRemainderWord(walk, remainder.parameter, word);
    }
    if (word.isTable === true) readDeclaredLeaves(walk, word);
  }
  return word;
}

/** Reads the finished words of the text before a cursor. Also returns the one being typed. */
export function readToCursor(
  root: Scope,
  line: Line,
  purpose: Purpose,
  valuesOf: ValuesOf,
): LuaMultiReturn<[Reading, Word]> {
  const walk = newWalk(root, line, purpose, valuesOf);
  const last = readWords(walk, 1, line.text.length);
  const isTyping = last !== undefined && last.stop === line.text.length;
  return $multi(walk, isTyping ? last : emptyWordAfter(line.text));
}

/** Reads a whole line. */
export function readLine(root: Scope, line: Line, purpose: Purpose, valuesOf: ValuesOf): Reading {
  let walk = newWalk(root, line, purpose, valuesOf);
  let last = readWords(walk, 1, Infinity);
  closeScope(walk);

  const stranded = walk.problem === undefined ? undefined : strandedWord(walk);
  const remainder = walk.scope.definition.remainder;
  if (stranded !== undefined && remainder !== undefined) {
    walk = newWalk(root, line, purpose, valuesOf);
    readWords(walk, 1, stranded.start);
    startRemainder(walk, remainder, stranded.start);
    last = readWords(walk, stranded.start, Infinity);
    closeScope(walk);
  }

  // An open quote runs to the end of the line, and explains whatever is wrong with its word.
  if (last?.quoting?.isClosed === false && !isInRawText(walk)) {
    const blamed = walk.problem?.word;
    if (blamed === undefined || blamed.start >= last.start) {
      walk.problem = { kind: "unclosed_quote", scope: walk.scope, word: last };
    }
  }
  return walk;
}
