// Neovim's own kinds of completion, such as "buffer" and "help". `getcompletion()` is called so that
// nothing runs, whatever the text is or stands for.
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

// The types that `:command` does not list, in some version or in all. A plugin that uses a later
// Neovim's type must still load in an earlier Neovim.
const UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline";

export function completionTypes(): string[] {
  return vim.fn.getcompletion("command -complete=", "cmdline").concat(splitAt(UNLISTED, " "));
}

const MAX_TEXT_BYTES = 1000;

// What Neovim or its shell would run while expanding a file name: backticks, `%:s?x?\=…?`, a
// shell's substitutions, and a second line.
const RUNS_CODE = ["[`\n\r]", "\\=", "%$[{%[(]"];

/** The text after the last white space that no backslash escapes. */
function lastWordOf(line: string): string {
  return string.sub(line, capture(line, "^.*[^\\]%s").length + 1);
}

/** Whether a `%`, `#`, `<cWORD>` or the like in a word stands for text with a backtick. */
function standsForCode(word: string): boolean {
  for (const position of $range(1, word.length)) {
    const symbol = capture(word, "^[%%#<].*", position);
    // Given such a start, `expand()` only looks the name up.
    const [isKnown, name] = symbol === "" ? [false, ""] : pcall(vim.fn.expand, symbol, true);
    if (isKnown && contains(name, "`")) return true;
  }
  return false;
}

function isInert(completionType: string, text: string): boolean {
  if (text.length > MAX_TEXT_BYTES || contains(text, "\0")) return false;
  if (completionType === "help") return true;
  return (
    !RUNS_CODE.some((pattern) => hasPattern(text, pattern)) && !standsForCode(lastWordOf(text))
  );
}

/** Whether a line ends in the name of a file that the user's 'findfunc' completes. */
function endsInFindFunction(line: string): boolean {
  const hasFunction = vim.fn.exists("&findfunc") === 1 && vim.o.findfunc !== "";
  // After a `+`, Neovim completes a command or an option.
  return (
    hasFunction &&
    !hasPattern(line, "%s%+") &&
    ["find", "sfind", "tabfind"].includes(surveyLine(line).names.pop() ?? "")
  );
}

/** Whether the candidates come from a plugin's or the user's own function, or from `locale -a`. None is given our text to run. */
function mayUseShell(completionType: string, text: string): boolean {
  if (completionType !== "cmdline")
    return completionType === "locale" || startsWith(completionType, "custom");
  const name = findInvocation(text)?.name;
  // Neovim keeps a list of locales for good, even one that it failed to get.
  if (name === undefined) return hasPattern(text, "^[%s:]*lan%a*%s") || endsInFindFunction(text);
  const complete = completionOf(name);
  return (
    typeof complete !== "string" ||
    !hasPattern(complete, "^[%l_]+$") ||
    startsWith(complete, "custom")
  );
}

/**
 * Neovim hands the shell any pattern with a quote, braces or an unset variable, also where that
 * comes from 'path' or a variable. With no 'shell' it cannot.
 */
function getCompletionWithoutShell(completionType: string, text: string): string[] {
  const ask = (): string[] => vim.fn.getcompletion(text, completionType, true);
  return mayUseShell(completionType, text) ? ask() : withOption("shell", "", ask);
}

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
  // A wildcard in the place of an apostrophe needs no shell.
  const pattern =
    string.sub(text, 1, text.length - word.length) + string.gsub(word, "\\?'", "?")[0];
  return tryCompletion(completionType, pattern).filter((it) => contains(it, "'"));
}

const LAST_WORD_TYPES = ["expression", "runtime", "sign", "breakpoint"];

/** How much of a line stays in any case: up to its last word, less a range or the `no` of `:set`. */
function keptLength(line: string): number {
  const front = capture(line, "^.*[^\\]%s");
  const word = string.sub(line, front.length + 1);
  if (hasPattern(front, "%f[%a]set?%s") || hasPattern(front, "%f[%a]set[lg]%a*%s")) {
    return front.length + capture(word, "^no").length + capture(word, "^inv").length;
  }
  const [range] = string.gsub(word, "'.", "00");
  return front === "" ? capture(range, "^[%d,;.$%%+-]*").length : front.length;
}

/** Neovim does not say what a candidate for an Ex line replaces, so its start has to show it. */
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
  // A pattern or a fuzzy match replaces its word, or what follows a sign that starts a new item.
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

/** `getcompletion()` gives a file's name as it is, in which Neovim or a shell would run a part. */
function escapedFor(line: string, word: string): string {
  const isForShell = contains(line, "!") || hasPattern(line, "%f[%a]ter%a*%s");
  const escaped = vim.fn.escape(vim.fn.fnameescape(word), isForShell ? ">();&" : "");
  return escaped !== word && isFile(word) ? escaped : word;
}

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
  // For a Lua expression, Neovim gives only the last name.
  if (completionType === "lua") return words.map((word) => capture(text, "^.*[^%w_]") + word);

  // Some types answer for the last word alone, and must not lose those before it.
  const front = capture(text, "^.*%s");
  if (LAST_WORD_TYPES.includes(completionType)) return words.map((word) => front + word);
  return words.filter((word) => contains(string.lower(word), string.lower(front)));
}

/** What Neovim's completion of a type would put in the place of a whole text. */
export function listEditorWords(
  parameter: Parameter,
  completionType: string,
  text: string,
): readonly Choice[] {
  const completer = (typed: string): string[] => editorWords(completionType, typed);
  return callForChoices(completer, text, parameter.names[0]).list ?? [];
}
