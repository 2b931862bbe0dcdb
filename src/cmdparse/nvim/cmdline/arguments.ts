// Between Neovim's raw command line and the arguments that a grammar reads.
import type { Grammar } from "../../command/grammar";
import type { Habits } from "../../host/model";
import { capture, matches, startsWith } from "../../text/strings";
import { findInvocation, guessInvocation, type Invocation } from "./ex-syntax";
import { commandInfo } from "./lookup";

/** Drops what `register` and `count` take from the front of the arguments. */
function dropRegisterAndCount(name: string, text: string): string {
  if (!matches(text, "^%S%d*%s")) return text;
  const info = commandInfo(name);
  const hasCount = info?.count !== undefined;
  if (info?.register === true && !(hasCount && matches(text, "^%d"))) {
    [text] = string.gsub(text, '^[%w"*+_.%%#:/-]%s*', "");
  }
  return hasCount ? string.gsub(text, "^%d+%s+", "")[0] : text;
}

/** With `bar`, Neovim cuts the line at `"` and `|`, and takes one backslash from before them. */
function needsBarEscapes(name: string, text: string): boolean {
  return matches(text, '["|]') && commandInfo(name)?.bar === true;
}

/** The arguments so far, as the command would get them. */
export function argumentsOf({ name, end }: Invocation, line: string): string {
  const text = dropRegisterAndCount(name, capture(line, "^[ \t]*(.*)", end));
  return needsBarEscapes(name, text) ? string.gsub(text, '\\(["|])', "%1")[0] : text;
}

/** How much of the arguments stays when a candidate goes in: up to the last unescaped space. */
function keptLength(text: string): number {
  let kept = 0;
  let position = 1;
  while (position <= text.length) {
    const byte = string.byte(text, position);
    if (byte === 32) kept = position;
    position += byte === 92 ? 2 : 1;
  }
  return kept;
}

/** Candidates as Neovim wants them. It replaces less than a word in a quote, and more after a tab. */
export function completeLine(
  grammar: Grammar,
  line: string,
  column: number,
  habits: Habits,
): string[] {
  const front = string.sub(line, 1, column);
  const invocation = findInvocation(front) ?? guessInvocation(front);
  const before = argumentsOf(invocation, front);
  const after = string.sub(line, column + 1);
  const { word, words } = grammar.complete(invocation, { before, after, habits });

  const kept = keptLength(before);
  const keptOfWord = string.sub(before, word.start, kept);
  const lostBeforeWord = string.sub(before, kept + 1, word.start - 1);
  const escapesBar = needsBarEscapes(invocation.name, table.concat(words));
  const candidates: string[] = [];
  for (const candidate of words) {
    if (startsWith(candidate, keptOfWord)) {
      const text = lostBeforeWord + string.sub(candidate, keptOfWord.length + 1);
      candidates.push(escapesBar ? string.gsub(text, '["|]', "\\%0")[0] : text);
    }
  }
  return candidates;
}
