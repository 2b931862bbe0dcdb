// Parses the end of a line in which nothing is an option: a remainder, or a greedy option's value.
//
//   `-- ls  -l`  ->  the raw text "ls  -l", or with `split = true` the words "ls" and "-l"
import type { Parameter } from "../definition/model";
import type { Line } from "../tokenizer/line";
import { isSpace, splitWords, wordFrom } from "../tokenizer/split";
import { emptyWordAfter, isUnquoted, type Word } from "../tokenizer/word";
import { capture, endsWith, hasPattern } from "../util/strings";
import type { Matches } from "./matches";
import { findOption, HELP_OPTION } from "./scope";
import {
  closeOption,
  countOccurrence,
  type ParserState,
  takeOption,
  takeOptionValue,
} from "./state";
import { lacksValue, type OptionToken, optionToken, type PairToken } from "./tokens";

/** The text from `position` to the end of the line, trimmed, as one word. */
function remainderFrom(line: Line, position: number): Word {
  const start = wordFrom(line, position)?.start ?? line.text.length + 1;
  if (line.isJoined === true) {
    // The caller passed a list of words, and did not write the escapes that joining them added.
    const texts = splitWords(line, start).map((word) => word.text);
    return { text: texts.join(" "), start, stop: line.text.length };
  }
  let stop = line.text.length;
  while (stop >= start && isSpace(string.byte(line.text, stop))) stop--;
  return { text: string.sub(line.text, start, stop), start, stop };
}

export function takeRemainderWord(state: ParserState, parameter: Parameter, word: Word): void {
  const { scope } = state;
  if (state.occurrences.has(parameter)) {
    state.tokens.push({ kind: "value", word, scope, parameter });
  } else {
    state.tokens.push({
      kind: "positional",
      word,
      scope,
      parameter,
      valueCount: 1,
      dashes: state.remainder?.dashes,
    });
    countOccurrence(state, parameter);
  }
}

/**
 * Starts the remainder at `position`. Raw text is taken at once. With `split = true`, the caller
 * goes on to pass each word to `takeRemainderWord`.
 */
export function startRemainder(
  state: ParserState,
  parameter: Parameter,
  position: number,
  dashes?: string,
): void {
  const word = remainderFrom(state.line, position);
  closeOption(state, wordFrom(state.line, position));
  state.remainder = { parameter, word, dashes };
  if (word.text !== "" && parameter.split !== true) takeRemainderWord(state, parameter, word);
}

/** Starts the remainder after the word `--`. */
export function startAfterDashes(state: ParserState, parameter: Parameter, word: Word): void {
  if (parameter.dashes !== "keep") return startRemainder(state, parameter, word.stop + 1);
  const next = wordFrom(state.line, word.stop + 1);
  const dashes =
    next === undefined ? "--" : string.sub(state.line.text, word.start, next.start - 1);
  startRemainder(state, parameter, word.stop + 1, dashes);
  // A kept `--` with nothing after it is the whole value.
  if (next === undefined)
    state.tokens.push({
      kind: "positional",
      word,
      scope: state.scope,
      parameter,
      valueCount: 0,
      dashes,
    });
}

/**
 * The first word that was held for a positional which cannot use it, such as the lone `a` for an
 * optional positional with `nargs = 2`. The remainder starts at that word instead. This is known
 * only at the end of the line.
 */
export function strandedWord({
  scope,
  helpScope,
  positionalWords,
  tokens,
}: Matches): Word | undefined {
  const { definition } = scope;
  if (definition.remainder === undefined || helpScope !== undefined) return undefined;
  if (definition.remainder.dashes === "require") return undefined;
  if (definition.hasSubcommands && definition.remainder.greedy !== true) return undefined;
  const occurrences = new LuaMap<Parameter, number>();
  for (const { index, word } of positionalWords) {
    const token = tokens[index];
    if (token?.kind === "unknown") return word;
    if (token?.kind === "positional") {
      const count = (occurrences.get(token.parameter) ?? 0) + 1;
      if (count > token.parameter.minCount && lacksValue(token)) return word;
      occurrences.set(token.parameter, count);
    }
  }
  return undefined;
}

/**
 * The byte at which an option's value starts: after `--name=`, after `-n` in `-nx`, or else after
 * the word.
 */
export function valueStartOf(line: Line, { value }: OptionToken | PairToken, word: Word): number {
  if (value === undefined) return word.stop + 1;
  const head = string.sub(word.text, 1, word.text.length - value.length);
  if (!endsWith(head, "=")) return word.start + head.length;
  return (string.find(line.text, "=", word.start, true)[0] ?? word.stop) + 1;
}

/**
 * Takes an option whose value is the rest of the line, as in `-m fix the bug`. If the option ends a
 * cluster, `word` is the whole cluster.
 */
export function takeGreedyOption(state: ParserState, token: OptionToken, word: Word): void {
  const { parameter, scope } = token;
  // Start at the word, not at the value: a joined line splits differently from inside a word.
  const whole = remainderFrom(state.line, word.start);
  const start = valueStartOf(state.line, token, word);
  const text = capture(whole.text, "^[ \t-\r]*(.*)", start - word.start + 1);
  const rest = {
    text,
    start: state.line.isJoined === true || text === "" ? start : whole.stop - text.length + 1,
    stop: whole.stop,
  };
  if (token.value !== undefined && text !== "") {
    const own = { text: whole.text, start: token.word.start, stop: whole.stop };
    takeOption(state, optionToken(scope, own, parameter, token.name, text));
  } else {
    // With no text, the option stays pending, and lacks its value if the line ends here.
    const open = optionToken(scope, token.word, parameter, token.name);
    takeOption(state, open);
    if (text !== "") takeOptionValue(state, open, rest);
  }
  state.remainder = { parameter, word: text === "" ? emptyWordAfter(state.line.text) : rest };
}

/** For `add_help = "anywhere"`: whether the remainder ends in `--help`, with no `--` before it. */
export function endsInHelp({ line, scope, optionsEnd, remainder }: Matches): boolean {
  if (remainder === undefined || optionsEnd !== undefined) return false;
  if (findOption(scope, "--help") !== HELP_OPTION) return false;
  if (!hasPattern(` ${line.text}`, "%s%-%-help%s*$")) return false;
  // In raw text such as `don't --help`, a quote or a backslash does not hide the `--help`.
  const isRaw = remainder.parameter.split !== true && line.isJoined !== true;
  const words = splitWords(line, remainder.word.start);
  const is = (text: string, word?: Word): boolean => word?.text === text && isUnquoted(word);
  const last = words[words.length - 1];
  // An unclosed quote does not hide the `--` in `don't -- --help`.
  const isOpenBefore =
    last?.quoting?.isClosed === false && hasPattern(last.typed ?? "", "%s%-%-%s");
  return (isRaw || is("--help", last)) && !isOpenBefore && !words.some((it) => is("--", it));
}
