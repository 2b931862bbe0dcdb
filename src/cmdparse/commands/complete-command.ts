// The `complete` function of a command.
import {
  inTargetWindow,
  isServed,
  quietly,
  userMatchOptions,
  withAnswerCache,
} from "../nvim/cmdline";
import {
  argumentsOf,
  escapeBars,
  findInvocation,
  guessInvocation,
  isCutByBar,
} from "../nvim/find-command";
import type { Grammar, GrammarSource } from "../nvim/grammar";
import { MAX_LINE_BYTES } from "../tokenizer/line";
import { Byte } from "../util/bytes";
import { hasControlCharacter, startsWith } from "../util/strings";

/** How much of the arguments stays when a candidate goes in: up to the last unescaped space. */
function keptLength(text: string): number {
  let kept = 0;
  let position = 1;
  while (position <= text.length) {
    const byte = string.byte(text, position);
    if (byte === Byte.Space) kept = position;
    position += byte === Byte.Backslash ? 2 : 1;
  }
  return kept;
}

/** Candidates as Neovim wants them. It replaces less than a word in a quote, and more after a tab. */
function completeLine(grammar: Grammar, line: string, column: number): string[] {
  const front = string.sub(line, 1, column);
  const invocation = findInvocation(front) ?? guessInvocation(front);
  const before = argumentsOf(invocation, front);
  const after = string.sub(line, column + 1);
  const request = {
    before,
    after,
    matchOptions: userMatchOptions(),
    unanswered: isServed(front) ? [] : undefined,
  };
  const { word, words, lacksList } = grammar.complete(withAnswerCache(invocation), request);
  // Neovim would insert the first of the others, such as `--force`, in the place of the list's.
  if (lacksList === true) return [];

  const kept = keptLength(before);
  const keptOfWord = string.sub(before, word.start, kept);
  const lostBeforeWord = string.sub(before, kept + 1, word.start - 1);
  const hasBar = isCutByBar(invocation.name, table.concat(words));
  const candidates: string[] = [];
  for (const candidate of words) {
    if (startsWith(candidate, keptOfWord) && !(hasBar && hasControlCharacter(candidate))) {
      const text = lostBeforeWord + string.sub(candidate, keptOfWord.length + 1);
      candidates.push(hasBar ? escapeBars(text) : text);
    }
  }
  return candidates;
}

export function completeCommand(
  grammar: GrammarSource,
  line: string,
  column = line.length,
): string[] {
  // The margin is for the range, the modifiers and the name; the grammar has the exact limit.
  if (line.length > MAX_LINE_BYTES + 1024) return [];
  return (
    inTargetWindow(() => quietly("completion", () => completeLine(grammar(), line, column))) ?? []
  );
}
