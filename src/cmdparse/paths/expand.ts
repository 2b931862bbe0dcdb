// Reads a path much as `:edit` does, less whatever runs code or is a pattern.
import { host } from "../host/current";
import type { Files, Found } from "../host/model";
import { capture, contains, matches, startsWith } from "../text/strings";
import type { Spelling } from "../words/word";

const SYMBOLS = ["^#%d+", "^[%%#]", "^<cfile>", "^<cword>"];

const NAMELESS: Readonly<Record<string, string>> = {
  "%": "the current buffer has no file name",
  "#": "there is no alternate file",
  "<cfile>": "there is no file name under the cursor",
  "<cword>": "there is no word under the cursor",
};

/** What `fnameescape()` puts a backslash before, apart from white space and quotes. */
const ESCAPED = "*?[{`$%#|!<";

/** What separates folders, as the inside of a character class. */
export function slashesOf(files: Files): string {
  return files.isWindows() ? "/\\" : "/";
}

function expandVariables(text: string, files: Files): string {
  const [expanded] = string.gsub(
    text,
    "%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
    (open, name, close) => {
      const value = open === "{" && close === "" ? undefined : files.variable(name);
      if (value === undefined) return `$${open}${name}${close}`;
      return open === "" ? value + close : value;
    },
  );
  return expanded;
}

/** Drops the backslashes that `fnameescape()` adds, and expands the variables between them. */
function readPlainPart(text: string, spelling: Spelling, files: Files): string {
  const escaped =
    (files.isWindows() ? "" : ESCAPED) + (spelling.isReady === true ? " \t\n'\"" : "");
  const pieces: string[] = [];
  let start = 1;
  for (const position of $range(1, text.length - 1)) {
    const next = string.byte(text, position) === 92 && string.sub(text, position + 1, position + 1);
    if (next !== false && contains(escaped, next)) {
      pieces.push(expandVariables(string.sub(text, start, position - 1), files) + next);
      start = position + 2;
    }
  }
  return table.concat(pieces) + expandVariables(string.sub(text, start), files);
}

/** A leading `~` or `~user`, and the home folder that it stands for. */
function readHome(text: string, files: Files): LuaMultiReturn<[string, string?, string?]> {
  const typed = capture(text, "^~[%w_.-]*");
  const rest = string.sub(text, typed.length + 1);
  if (typed === "" || matches(rest, `^[^${slashesOf(files)}]`)) return $multi("");
  if (typed === "~") return $multi(typed, files.variable("HOME") ?? files.variable("USERPROFILE"));
  const [home, reason] = files.homeOf(string.sub(typed, 2));
  return $multi(typed, home, reason);
}

function withHome(text: string, files: Files): string {
  const [typed, home] = readHome(text, files);
  return home === undefined ? text : home + string.sub(text, typed.length + 1);
}

interface Symbol {
  readonly symbol: string;
  readonly modifiers: string;
  /** All that stands for the file: the symbol and its modifiers as they were typed. */
  readonly typed: string;
  readonly isSubstitution: boolean;
}

/** The `%:h` of `%:h/new.lua`. `%20x` and `#notes.md` have none. */
function readSymbol(text: string, files: Files): Symbol | undefined {
  const symbol = SYMBOLS.map((pattern) => capture(text, pattern)).find((it) => it !== "");
  if (symbol === undefined) return undefined;
  let end = symbol.length;
  while (capture(text, "^:[phtre~.8S]", end + 1) !== "") end += 2;
  let modifiers = string.sub(text, symbol.length + 1, end);
  const isSubstitution = capture(`${text} `, "^:g?s%W", end + 1) !== "";

  const dot = matches(symbol, "%d") && string.sub(text, end + 1, end + 1) !== "<" ? "" : ".";
  const nameGoesOn = modifiers === "" ? `^[^${slashesOf(files)}${dot}]` : "^[%w:]";
  if (modifiers === "" && string.sub(text, end + 1, end + 1) === "<")
    [modifiers, end] = [":r", end + 1];
  if (!isSubstitution && capture(text, nameGoesOn, end + 1) !== "") return undefined;
  return { symbol, modifiers, typed: string.sub(text, 1, end), isSubstitution };
}

function expandSymbol({ symbol, modifiers, isSubstitution }: Symbol, files: Files): Found {
  if (isSubstitution) return $multi(undefined, "the modifiers :s and :gs are not supported");
  const [name, reason] = files.editorName(symbol);
  if (name === undefined) return $multi(undefined, reason);
  // A buffer with no name is still in a folder.
  const hasFile = name !== "" || (symbol === "%" && startsWith(modifiers, ":p:h"));
  const path = hasFile
    ? files.modify(
        symbol === "<cfile>" ? expandVariables(withHome(name, files), files) : name,
        modifiers,
      )
    : "";
  if (path !== "" || name !== "") return $multi(path);
  return $multi(undefined, NAMELESS[symbol] ?? "that buffer has no file name");
}

/** What stands for a file or a folder at the start of a path; and its value, or why it has none. */
function readFront(text: string, files: Files): LuaMultiReturn<[string, string?, string?]> {
  const symbol = readSymbol(text, files);
  if (symbol !== undefined) {
    const [value, reason] = expandSymbol(symbol, files);
    return $multi(symbol.typed, value, reason);
  }
  const [typed, home, reason] = readHome(text, files);
  if ((home ?? reason) !== undefined) return $multi(typed, home, reason);
  // `fnameescape()` escapes these only where `:edit` or `:cd` would take them for more than a name.
  const isEscaped = !files.isWindows() && (matches(text, "^\\[+>]") || text === "\\-");
  return $multi(isEscaped ? "\\" : "", "");
}

/** Whether a path starts with something that is expanded even if a file has that very name. */
function isAlwaysExpanded(text: string): boolean {
  const symbol = capture(text, "^[%%#~]") + capture(text, "^<cfile>");
  const rest = string.sub(text, symbol.length + 1);
  const isModified = matches(rest, "^:[phtre~.8S]") && !matches(rest, ":g?s%W");
  return symbol !== "" && (rest === "" || startsWith(rest, "/") || isModified);
}

/** Returns the path, or nil and the reason. */
export function expandPath(text: string, spelling: Spelling): Found {
  // The quick path, since completion asks this of each file in a folder.
  if (!contains(text, "$") && !contains(text, "\\") && !matches(text, "^[%%#<~]"))
    return $multi(text);

  const files = host.files();
  if (spelling.quote !== undefined) {
    const hasHome = spelling.quote === '"' && matches(text, `^~[${slashesOf(files)}]`);
    return $multi(hasHome ? withHome(text, files) : text);
  }
  if (!isAlwaysExpanded(text)) {
    const asTyped = expandVariables(text, files);
    if (files.exists(asTyped)) return $multi(asTyped);
  }
  const [typed, front, reason] = readFront(text, files);
  if (front === undefined) return $multi(undefined, reason);
  return $multi(front + readPlainPart(string.sub(text, typed.length + 1), spelling, files));
}
