// Reads one word as Neovim does for `fargs`, which is the dialect of `quotes = false`. Quotes are
// ordinary text, and a backslash escapes only a space, a tab or a backslash.
//
//   `a\ b`  ->  `a b`      `"a b"`  ->  `"a` and `b"`
import { Byte } from "../util/bytes";
import { contains } from "../util/strings";
import type { Word } from "./word";

export function readFargsWord(line: string, position: number): Word | undefined {
  const [start] = string.find(line, "[^ \t]", position);
  if (start === undefined) return undefined;
  let [end] = string.find(line, "[ \t\\]", start);
  // Skip each backslash, and the byte after it.
  while (end !== undefined && string.byte(line, end) === Byte.Backslash)
    [end] = string.find(line, "[ \t\\]", end + 2);

  const typed = string.sub(line, start, (end ?? 0) - 1);
  const stop = start + typed.length - 1;
  if (!contains(typed, "\\")) return { text: typed, start, stop };
  return { text: string.gsub(typed, "\\([ \t\\])", "%1")[0], start, stop, typed };
}
