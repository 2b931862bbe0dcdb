// Finds what stands for a file in a path, such as `%`, `#2` or `<cfile>`, with its modifiers.

import { capture, matches, startsWith } from "../text/strings";

export interface FileSymbol {
  readonly name: string;
  readonly modifiers: string;
  /** The bytes of both, as they were typed. */
  readonly length: number;
  readonly isSubstitution: boolean;
}

/** Each name, with why a line is refused where it stands for nothing. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  "%": "the current buffer has no file name",
  "#": "there is no alternate file",
  "<cfile>": "there is no file name under the cursor",
  "<cword>": "there is no word under the cursor",
  "<cWORD>": "there is no word under the cursor",
  "<afile>": "no autocommand has given it a file name",
  "<amatch>": "no autocommand has given it a match",
};

/** The symbol's name at a position, or `""`. */
export function symbolNameAt(text: string, start: number): string {
  const buffer = capture(text, "^#%d+", start);
  const name = capture(text, "^[%%#]", start) + capture(text, "^<%a+>", start);
  return buffer === "" && name in SYMBOLS ? name : buffer;
}

/** The `%:h` of `%:h/new.lua`. `%20x` and `#notes.md` have none. */
export function readSymbol(text: string, start: number, slashes: string): FileSymbol | undefined {
  const has = (pattern: string, position: number): boolean =>
    capture(text, pattern, position) !== "";
  const name = symbolNameAt(text, start);
  if (name === "") return undefined;

  let end = start + name.length;
  // `:8` is a modifier, unless it starts a place such as `:80` or `:8:3`.
  while (has("^:[phtre~.8S]", end) && !has("^:8:?%d", end)) end += 2;
  let modifiers = string.sub(text, start + name.length, end - 1);
  const isSubstitution = has("^:g?s%W", end) || has("^:g?s$", end);
  const dot = matches(name, "%d") && !has("^<", end) ? "" : ".";
  const nameGoesOn = modifiers === "" ? `^[^${slashes}${dot}]` : "^[%w:]";
  if (modifiers === "" && has("^<", end)) [modifiers, end] = [":r", end + 1];
  const hasLineNumber = !startsWith(name, "<") && has("^:%d+%f[^%w_]", end);
  if (!isSubstitution && !hasLineNumber && has(nameGoesOn, end)) return undefined;
  return { name, modifiers, length: end - start, isSubstitution };
}
