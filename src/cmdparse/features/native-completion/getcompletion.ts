// Gets candidates from Neovim's own completion types, such as "buffer" and "help".
//
// `getcompletion()` can run backticks, expressions and the shell while it expands a text. A
// completion plugin calls us on every key, so this file makes sure that typed text is never run.
import type { Choice } from "../../api/key-types";
import { callForChoices } from "../../candidates/choice-functions";
import type { Parameter } from "../../definition/model";
import { completionOf } from "../../nvim/command-lookup";
import { findInvocation, surveyLine } from "../../nvim/find-command";
import { withOption } from "../../nvim/temporary-option";
import { hasNeovim } from "../../util/host";
import {
  capture,
  contains,
  hasControlCharacter,
  hasPattern,
  splitAt,
  startsWith,
} from "../../util/strings";

// The types that some or all versions of `:command` do not list. A plugin that uses a newer
// Neovim's type must still load in an older Neovim.
const UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline";

export function completionTypes(): string[] {
  return vim.fn.getcompletion("command -complete=", "cmdline").concat(splitAt(UNLISTED, " "));
}

const MAX_TEXT_BYTES = 1000;

// What Neovim or the shell would run while expanding a file name: backticks, a second line,
// `%:s?x?\=…?`, and `$(…)`, `${…}` or `$[…]`.
const RUNS_CODE = ["[`\n\r]", "\\=", "%$[{%[(]"];

/** The text after the last white space that no backslash escapes. */
function lastWordOf(line: string): string {
  return string.sub(line, capture(line, "^.*[^\\]%s").length + 1);
}

/** Whether a `%`, `#` or `<cWORD>` in a word expands to text that has a backtick. */
function standsForCode(word: string): boolean {
  for (const position of $range(1, word.length)) {
    const symbol = capture(word, "^[%%#<].*", position);
    // For a text that starts with a symbol, `expand()` only looks the name up, and runs nothing.
    const [isKnown, name] = symbol === "" ? [false, ""] : pcall(vim.fn.expand, symbol, true);
    if (isKnown && contains(name, "`")) return true;
  }
  return false;
}

/** Whether a text is safe to pass to `getcompletion()`. A help tag is never expanded. */
function isInert(completionType: string, text: string): boolean {
  if (text.length > MAX_TEXT_BYTES || contains(text, "\0")) return false;
  if (completionType === "help") return true;
  return (
    !RUNS_CODE.some((pattern) => hasPattern(text, pattern)) && !standsForCode(lastWordOf(text))
  );
}

/** Whether a line such as `find ma` is completed by the user's 'findfunc'. */
function endsInFindFunction(line: string): boolean {
  const hasFunction = vim.fn.exists("&findfunc") === 1 && vim.o.findfunc !== "";
  // In `find +se`, Neovim completes a command or an option instead.
  return (
    hasFunction &&
    !hasPattern(line, "%s%+") &&
    ["find", "sfind", "tabfind"].includes(surveyLine(line).names.pop() ?? "")
  );
}

/**
 * Whether the candidates come from a plugin's or the user's function, or from `locale -a`. Those
 * need a working 'shell', and Neovim does not give them the typed text to run.
 */
function mayUseShell(completionType: string, text: string): boolean {
  if (completionType !== "cmdline")
    return completionType === "locale" || startsWith(completionType, "custom");
  const name = findInvocation(text)?.name;
  // For `:language`, Neovim caches the list of locales for good, even if listing them failed.
  if (name === undefined) return hasPattern(text, "^[%s:]*lan%a*%s") || endsInFindFunction(text);
  const complete = completionOf(name);
  return (
    typeof complete !== "string" ||
    !hasPattern(complete, "^[%l_]+$") ||
    startsWith(complete, "custom")
  );
}

/**
 * Neovim starts the shell for any pattern with a quote, braces or an unset variable, even a pattern
 * that comes from 'path' or a variable. An empty 'shell' prevents that.
 */
function getCompletionWithoutShell(completionType: string, text: string): string[] {
  const ask = (): string[] => vim.fn.getcompletion(text, completionType, true);
  return mayUseShell(completionType, text) ? ask() : withOption("shell", "", ask);
}

/** Neovim raises E475 for a type that it does not have. */
export function knowsCompletionType(completionType: string): boolean {
  const [succeeded, error] = pcall(getCompletionWithoutShell, completionType, "cmdparse");
  return succeeded || !contains(tostring(error), "E475");
}

function tryCompletion(completionType: string, text: string): string[] {
  // Neovim raises on a half-typed pattern, and where it would need a shell.
  const [succeeded, words] = pcall(getCompletionWithoutShell, completionType, text);
  if (succeeded) return words.filter((it) => !hasControlCharacter(it));
  if (knowsCompletionType(completionType)) return [];
  throw `Neovim has no type of completion "${completionType}"`;
}

function getCompletion(completionType: string, text: string): string[] {
  if (!isInert(completionType, text)) return [];
  const words = tryCompletion(completionType, text);
  const word = lastWordOf(text);
  if (words.length > 0 || !contains(word, "'")) return words;
  // `it's` finds nothing without a shell, so search for `it?s` instead.
  const pattern =
    string.sub(text, 1, text.length - word.length) + string.gsub(word, "\\?'", "?")[0];
  return tryCompletion(completionType, pattern).filter((it) => contains(it, "'"));
}

/** The types whose candidates replace only the last word of the text. */
const LAST_WORD_TYPES = ["expression", "runtime", "sign", "breakpoint"];

/**
 * How many bytes of an Ex line no candidate replaces: `set no` in `set nonu`, and `1,2` in
 * `1,2del`.
 */
function keptLength(line: string): number {
  const front = capture(line, "^.*[^\\]%s");
  const word = string.sub(line, front.length + 1);
  if (hasPattern(front, "%f[%a]set?%s") || hasPattern(front, "%f[%a]set[lg]%a*%s")) {
    return front.length + capture(word, "^no").length + capture(word, "^inv").length;
  }
  const [range] = string.gsub(word, "'.", "00");
  return front === "" ? capture(range, "^[%d,;.$%%+-]*").length : front.length;
}

/**
 * The part of an Ex line that stays before a candidate. Neovim does not report that, so look for an
 * end of the line that starts the candidate: `set ft=lu` and "lua" give `set ft=`.
 */
function frontOf(line: string, candidate: string): string {
  const lowered = string.lower(candidate);
  const wordStart = keptLength(line) + 1;
  for (const start of $range(wordStart, line.length)) {
    const isBoundary =
      start === wordStart || !hasPattern(string.sub(line, start - 1, start), "%w%w");
    if (isBoundary && startsWith(lowered, string.lower(string.sub(line, start)))) {
      return string.sub(line, 1, start - 1);
    }
  }
  // A wildcard or fuzzy match replaces the whole word, or the part after `=`, `,`, `(` or `.`.
  const word = string.sub(line, wordStart);
  const isCode = hasPattern(candidate, "^[%w_]+$");
  return string.sub(line, 1, wordStart - 1) + capture(word, isCode ? "^.*[=,(.]" : "^.*[=,(]");
}

function isFile(name: string): boolean {
  return (
    vim.uv.fs_lstat(vim.fs.normalize(name, { expand_env: false })) !== undefined ||
    vim.fn.bufexists(name) === 1 ||
    vim.fn.findfile(name) !== ""
  );
}

/**
 * Escapes a candidate that is a file name. `getcompletion()` returns names unescaped, and Neovim or
 * the shell would run a part of a name such as `a|b`.
 */
function escapedFor(line: string, word: string): string {
  const isForShell = contains(line, "!") || hasPattern(line, "%f[%a]ter%a*%s");
  const escaped = vim.fn.escape(vim.fn.fnameescape(word), isForShell ? ">();&" : "");
  return escaped !== word && isFile(word) ? escaped : word;
}

/** Completes an Ex line to whole lines: `colorscheme haba` gives `colorscheme habamax`. */
function exLines(line: string): string[] {
  return getCompletion("cmdline", line).map((word) => {
    const candidate = escapedFor(line, word);
    return frontOf(line, candidate) + candidate;
  });
}

function editorWords(completionType: string, text: string): string[] {
  if (!hasNeovim() || vim.in_fast_event()) return [];
  if (completionType === "cmdline" || completionType === "command") return exLines(text);
  const words = getCompletion(completionType, text);
  // For `vim.ap`, Neovim gives only "api".
  if (completionType === "lua") return words.map((word) => capture(text, "^.*[^%w_]") + word);

  // Some types complete only the last word, and the words before it must not be lost.
  const front = capture(text, "^.*%s");
  if (LAST_WORD_TYPES.includes(completionType)) return words.map((word) => front + word);
  return words.filter((word) => contains(string.lower(word), string.lower(front)));
}

/** Neovim's candidates of one type, each as a replacement for the whole of `text`. */
export function listEditorWords(
  parameter: Parameter,
  completionType: string,
  text: string,
): readonly Choice[] {
  const completer = (typed: string): string[] => editorWords(completionType, typed);
  return callForChoices(completer, text, parameter.names[0]).list ?? [];
}
