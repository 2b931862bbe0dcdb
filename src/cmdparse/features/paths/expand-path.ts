// Expands a path much as `:edit` does, but runs no code and expands no wildcards.
//
//   `%:h/new.lua`  ->  `src/new.lua`      `~/notes`  ->  `/home/me/notes`
//   `$HOME/notes`  ->  `/home/me/notes`   `"%"`      ->  `%`
import type { Spelling } from "../../tokenizer/word";
import { host } from "../../util/host";
import { capture, contains, hasPattern, startsWith } from "../../util/strings";
import { type Files, fileSystem, type Found } from "./file-system";

/** A name that stands for a file, with its modifiers: `%` and `:p:h` in `%:p:h`. */
interface FileSymbol {
  readonly name: string;
  readonly modifiers: string;
  /** The number of bytes that the name and the modifiers take in the path. */
  readonly length: number;
  /** Whether `:s` or `:gs` follows. Those are refused, since they can run code. */
  readonly isSubstitution: boolean;
}

/** Each symbol, with the error for when the symbol has no value. */
const SYMBOLS: Readonly<Record<string, string>> = {
  "%": "the current buffer has no file name",
  "#": "there is no alternate file",
  "<cfile>": "there is no file name under the cursor",
  "<cword>": "there is no word under the cursor",
  "<cWORD>": "there is no word under the cursor",
  "<afile>": "no autocommand has given it a file name",
  "<amatch>": "no autocommand has given it a match",
};

/** The name of the symbol at a position, such as `%`, `#2` or `<cfile>`, or else `""`. */
function symbolNameAt(text: string, start: number): string {
  const buffer = capture(text, "^#%d+", start);
  const name = capture(text, "^[%%#]", start) + capture(text, "^<%a+>", start);
  return buffer === "" && name in SYMBOLS ? name : buffer;
}

/**
 * Reads the `%:h` of `%:h/new.lua`. Returns nil for `%20x` and `#notes.md`, which are file names.
 */
export function readSymbol(text: string, start: number, slashes: string): FileSymbol | undefined {
  const has = (pattern: string, position: number): boolean =>
    capture(text, pattern, position) !== "";
  const name = symbolNameAt(text, start);
  if (name === "") return undefined;

  let end = start + name.length;
  // `:8` is a modifier, unless it starts a line number, as in `%:80` or `%:8:3`.
  while (has("^:[phtre~.8S]", end) && !has("^:8:?%d", end)) end += 2;
  let modifiers = string.sub(text, start + name.length, end - 1);
  const isSubstitution = has("^:g?s%W", end) || has("^:g?s$", end);
  // A slash or a dot may follow a symbol, as in `%.bak`. But `#1.md` is a file name.
  const dot = hasPattern(name, "%d") && !has("^<", end) ? "" : ".";
  const nameGoesOn = modifiers === "" ? `^[^${slashes}${dot}]` : "^[%w:]";
  // `%<` is short for `%:r`.
  if (modifiers === "" && has("^<", end)) [modifiers, end] = [":r", end + 1];
  // `%:12` is the current file, followed by a line number.
  const hasLineNumber = !startsWith(name, "<") && has("^:%d+%f[^%w_]", end);
  if (!isSubstitution && !hasLineNumber && has(nameGoesOn, end)) return undefined;
  return { name, modifiers, length: end - start, isSubstitution };
}

/**
 * The characters that are special anywhere in a path. `~`, `#` and `<` are special only at the
 * start.
 */
const SIGNS = "[$\\%%]";

/** What `fnameescape()` puts a backslash before, apart from white space and quotes. */
const ESCAPED = "*?[{`$%#|!<";

/** The folder separators, for use inside a Lua character class. */
export function slashesOf(files: Files): string {
  return files.isWindows() ? "/\\" : "/";
}

interface Path {
  readonly text: string;
  /**
   * `text` with its quoted bytes blanked out. Special characters are looked for only in this copy.
   */
  readonly open: string;
  readonly isReady?: boolean;
  readonly files: Files;
}

/**
 * The number of bytes that were read, and their expansion, or nil and the reason for having none.
 */
type Part = LuaMultiReturn<[length: number, value: string | undefined, reason?: string]>;

/** Reads `$NAME` or `${NAME}`. An unset variable stays as it was typed. */
function readVariable({ open, files }: Path, position: number): Part {
  const [brace, name, close] = string.match(open, "^%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)", position);
  const value =
    name === undefined || (brace === "{" && close === "") ? undefined : files.variable(name);
  if (name === undefined || value === undefined) return $multi(1, "$");
  return $multi(name.length + (brace === "{" ? 3 : 1), value);
}

/** Drops a backslash that `fnameescape()` has added, as in `50\%`. Other backslashes stay. */
function readBackslash({ open, isReady, files }: Path, position: number): Part {
  const escaped = (files.isWindows() ? "" : ESCAPED) + (isReady === true ? " \t\n'\"" : "");
  const next = string.sub(open, position + 1, position + 1);
  if (next !== "" && contains(escaped, next)) return $multi(2, next);
  return $multi(1, "\\");
}

/** Reads a leading `~` or `~user`. The length is 0 if there is none, or the home is unknown. */
function readHome({ open, files }: Path): Part {
  const typed = capture(open, "^~[%w_.-]*");
  if (typed === "" || capture(open, `^[^${slashesOf(files)}]`, typed.length + 1) !== "")
    return $multi(0, "");
  if (typed === "~") {
    const own = files.variable("HOME") ?? files.variable("USERPROFILE");
    if (own === undefined) return $multi(0, "");
    return $multi(1, own);
  }
  const [home, reason] = files.homeOf(string.sub(typed, 2));
  if ((home ?? reason) === undefined) return $multi(0, "");
  return $multi(typed.length, home, reason);
}

/** Expands `~` and variables in the text of `<cfile>`, such as `~/notes/$TOPIC.md`. */
function expandUnderCursor(name: string, files: Files): string {
  const path = { text: name, open: name, files };
  const [length, home] = readHome(path);
  return home === undefined ? name : home + (expandSigns(path, length + 1, "%$")[0] ?? "");
}

function fileOf(symbol: FileSymbol, files: Files): Part {
  const { name: typed, modifiers, length } = symbol;
  if (symbol.isSubstitution)
    return $multi(length, undefined, "the modifiers :s and :gs are not supported");
  const [name, reason] = files.editorName(typed);
  if (name === undefined) return $multi(length, undefined, reason);
  // `%:p:h` works in a buffer with no name, where it gives the current folder.
  const hasFile = name !== "" || (typed === "%" && startsWith(modifiers, ":p:h"));
  const path = hasFile
    ? files.modify(typed === "<cfile>" ? expandUnderCursor(name, files) : name, modifiers)
    : "";
  if (path !== "" || name !== "") return $multi(length, path);
  return $multi(length, undefined, SYMBOLS[typed] ?? "that buffer has no file name");
}

/** Reads the symbol or the `~` at the start of a path. The length is 0 if there is neither. */
function readFront(path: Path): Part {
  const { open, files } = path;
  const symbol = readSymbol(open, 1, slashesOf(files));
  if (symbol !== undefined) return fileOf(symbol, files);
  // `fnameescape()` writes `\+x`, `\>x` and `\-`, which `:edit` or `:cd` would otherwise misread.
  if (!files.isWindows() && (hasPattern(open, "^\\[+>]") || open === "\\-")) return $multi(1, "");
  return readHome(path);
}

function readSign(path: Path, position: number): Part {
  const sign = string.sub(path.open, position, position);
  if (sign === "$") return readVariable(path, position);
  if (sign === "\\") return readBackslash(path, position);
  // After the start, `%` needs a modifier, so that `50%.txt` and `obj/%.o` stay as they are.
  const symbol = readSymbol(path.open, position, slashesOf(path.files));
  if (symbol === undefined || (symbol.length === 1 && !symbol.isSubstitution))
    return $multi(1, "%");
  return fileOf(symbol, path.files);
}

/** The path from `position` on, expanded at each match of the Lua pattern `signs`. */
function expandSigns(path: Path, position: number, signs: string): Found {
  const pieces: string[] = [];
  for (;;) {
    const [found] = string.find(path.open, signs, position);
    pieces.push(string.sub(path.text, position, (found ?? 0) - 1));
    if (found === undefined) return $multi(table.concat(pieces));
    const [length, value, reason] = readSign(path, found);
    if (value === undefined) return $multi(undefined, reason);
    pieces.push(value);
    position = found + length;
  }
}

/** Blanks out the quoted bytes. Slashes and dots stay, and so does the `~` of `"~/a b"`. */
function openPartOf(
  text: string,
  { quote, marks = string.rep(quote ?? "", text.length) }: Spelling,
): string {
  if (marks === "") return text;
  const slashes = slashesOf(fileSystem());
  const [blanked] = string.gsub(text, `[^${slashes}.]`, " ");
  const hasHome = startsWith(marks, '"') && hasPattern(text, `^~[${slashes}]`);
  const [open] = string.gsub(text, "().", (found) => {
    const at = found as unknown as number;
    const isOpen = string.sub(marks, at, at) === " " || (hasHome && at === 1);
    return string.sub(isOpen ? text : blanked, at, at);
  });
  return open;
}

/** Whether a path is expanded even if a file has that exact name, as `%`, `%:h` and `~/a` are. */
function isAlwaysExpanded(text: string): boolean {
  const symbol = startsWith(text, "<") ? symbolNameAt(text, 1) : capture(text, "^[%%#~]");
  const rest = string.sub(text, symbol.length + 1);
  const isModified = hasPattern(rest, "^:[phtre~.8S]") && !hasPattern(rest, ":g?s%W");
  if (symbol === "" || symbol === "<cword>") return false;
  return rest === "" || startsWith(rest, "/") || isModified;
}

/** Returns the expanded path, or nil and the reason. */
export function expandPath(text: string, spelling: Spelling): Found {
  // Most paths have nothing to expand, and completion calls this for each file in a folder.
  if (!hasPattern(text, SIGNS) && !hasPattern(text, "^[#<~]")) return $multi(text);
  if (spelling.isFromShell === true) {
    // The shell has done its expansions, except for the `~` of `--to=~/a`. Treat the rest as
    // quoted.
    const home = capture(text, "^~[%w_.-]*").length;
    spelling = { marks: string.rep(" ", home) + string.rep("'", text.length - home) };
  }
  const path = {
    text,
    open: openPartOf(text, spelling),
    isReady: spelling.isReady,
    files: fileSystem(),
  };
  // An existing file wins: `%.bak` is not expanded if a file has that name.
  if (!isAlwaysExpanded(path.open)) {
    const [asTyped = text] = expandSigns(path, 1, "%$");
    if (host.exists(asTyped)) return $multi(asTyped);
  }
  const [length, front, reason] = readFront(path);
  if (front === undefined) return $multi(undefined, reason);
  const [rest, error] = expandSigns(path, length + 1, SIGNS);
  return $multi(rest === undefined ? undefined : front + rest, error);
}

/** Whether quotes would change a path's meaning, as they do for `%` and `$HOME`. */
export function expandsOnlyUnquoted(text: string): boolean {
  return expandPath(text, {})[0] !== expandPath(text, { quote: '"' })[0];
}
