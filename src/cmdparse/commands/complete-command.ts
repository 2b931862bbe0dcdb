// The `complete` function of a command: turns Neovim's command line into a request, and the
// candidates into the form that Neovim inserts.
import { hasNothingNew } from "../candidates/candidates";
import { onTypedTab } from "../features/fixes/typed-tab";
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
import { lastKey } from "../nvim/last-key";
import { MAX_LINE_BYTES } from "../tokenizer/line";
import { Byte } from "../util/bytes";
import { hasFeature } from "../util/features";
import { hasControlCharacter, startsWith } from "../util/strings";

/** How many bytes Neovim keeps when it inserts a candidate: up to the last unescaped space. */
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

/**
 * Converts words that replace the arguments from byte `start` on. Neovim replaces from the last
 * space even inside a quote, so after `"my d` the word `"my day"` becomes the candidate `day"`.
 */
function forNeovim(command: string, before: string, start: number, words: string[]): string[] {
  const kept = keptLength(before);
  const keptOfWord = string.sub(before, start, kept);
  const lostBeforeWord = string.sub(before, kept + 1, start - 1);
  const hasBar = isCutByBar(command, table.concat(words));
  const candidates: string[] = [];
  for (const candidate of words) {
    if (startsWith(candidate, keptOfWord) && !(hasBar && hasControlCharacter(candidate))) {
      const text = lostBeforeWord + string.sub(candidate, keptOfWord.length + 1);
      candidates.push(hasBar ? escapeBars(text) : text);
    }
  }
  return candidates;
}

function completeLine(grammar: Grammar, line: string, column: number): string[] {
  // Only the first call after a <Tab> is Neovim's own. Later calls come from `getcompletion()`.
  const isTypedTab = lastKey.tabLine === line;
  lastKey.tabLine = undefined;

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
  const candidates = grammar.complete(withAnswerCache(invocation), request);
  // A slow list has not answered. Neovim would insert another candidate, such as `--force`, instead.
  if (candidates.lacksList === true) return [];

  if (isTypedTab && grammar.parser && hasNothingNew(candidates) && hasFeature("fixes")) {
    const texts = onTypedTab(grammar.parser, invocation, line, column);
    if (texts !== undefined) return forNeovim(invocation.name, before, 1, texts);
  }
  return forNeovim(invocation.name, before, candidates.word.start, candidates.words);
}

export function completeCommand(
  grammar: GrammarSource,
  line: string,
  column = line.length,
): string[] {
  // The extra bytes are for the range, the modifiers and the name. The grammar checks the exact limit.
  if (line.length > MAX_LINE_BYTES + 1024) return [];
  return (
    inTargetWindow(() => quietly("completion", () => completeLine(grammar(), line, column))) ?? []
  );
}
