// Reads one word as Neovim does for `fargs`: quotes are ordinary, and only a space or a tab ends it.
import { Byte } from "../util/bytes";
import { contains } from "../util/strings";
import type { Word } from "./word";

export function readFargsWord(line: string, position: number): Word | undefined {
  const [start] = string.find(line, "[^ \t]", position);
  if (start === undefined) return undefined;
  let [end] = string.find(line, "[ \t\\]", start);
  while (end !== undefined && string.byte(line, end) === Byte.Backslash)
    [end] = string.find(line, "[ \t\\]", end + 2);

  const typed = string.sub(line, start, (end ?? 0) - 1);
  const stop = start + typed.length - 1;
  if (!contains(typed, "\\")) return { text: typed, start, stop };
  return { text: string.gsub(typed, "\\([ \t\\])", "%1")[0], start, stop, typed };
}
