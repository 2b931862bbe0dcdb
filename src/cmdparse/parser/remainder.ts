// The end of a line: raw text, or words that are never options.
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

/** Everything from a position on, as one word with no white space around it. */
function remainderFrom(line: Line, position: number): Word {
  const start = wordFrom(line, position)?.start ?? line.text.length + 1;
  if (line.isJoined === true) {
    // The escapes in a joined line are not the caller's, so the words are joined again without them.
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

/** Starts the remainder at `position`. Raw text is taken at once; the caller reads a split one word by word. */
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
 * The first word that was kept for an optional positional of several values, which then had too
 * few. Nothing takes it after all, so the remainder starts there. Only the line's end can tell.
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

/** Takes an option whose value is the rest of the line. `word` is the one that it ends. */
export function takeGreedyOption(state: ParserState, token: OptionToken, word: Word): void {
  const { parameter, scope } = token;
  // Read from the start of the word, since in a joined line its middle would be split otherwise.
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
    // With no text, the option stays open, and lacks its value if the line ends there.
    const open = optionToken(scope, token.word, parameter, token.name);
    takeOption(state, open);
    if (text !== "") takeOptionValue(state, open, rest);
  }
  state.remainder = { parameter, word: text === "" ? emptyWordAfter(state.line.text) : rest };
}

/** Where an option's value starts on the line, or would: in the option's own word, or after it. */
export function valueStartOf(line: Line, { value }: OptionToken | PairToken, word: Word): number {
  if (value === undefined) return word.stop + 1;
  const head = string.sub(word.text, 1, word.text.length - value.length);
  if (!endsWith(head, "=")) return word.start + head.length;
  return (string.find(line.text, "=", word.start, true)[0] ?? word.stop) + 1;
}

/** For `add_help = "anywhere"`: whether the rest of a line ends in `--help`, with no `--` before it. */
export function endsInHelp({ line, scope, optionsEnd, remainder }: Matches): boolean {
  if (remainder === undefined || optionsEnd !== undefined) return false;
  if (findOption(scope, "--help") !== HELP_OPTION) return false;
  if (!hasPattern(` ${line.text}`, "%s%-%-help%s*$")) return false;
  // In raw text, an apostrophe or a backslash does not join the last word to those before it.
  const isRaw = remainder.parameter.split !== true && line.isJoined !== true;
  const words = splitWords(line, remainder.word.start);
  const is = (text: string, word?: Word): boolean => word?.text === text && isUnquoted(word);
  const last = words[words.length - 1];
  // A quote that is never closed hides no `--`.
  const isOpenBefore =
    last?.quoting?.isClosed === false && hasPattern(last.typed ?? "", "%s%-%-%s");
  return (isRaw || is("--help", last)) && !isOpenBefore && !words.some((it) => is("--", it));
}
