// Calls `getcompletion()` so that nothing runs, whatever the text is or stands for.
import { capture, contains, hasControlCharacter, matches, startsWith } from "../../text/strings";
import { completionOf } from "../cmdline/command-lookup";
import { findInvocation } from "../cmdline/find-command";
import { withOption } from "../temporary-option";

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
  return !RUNS_CODE.some((pattern) => matches(text, pattern)) && !standsForCode(lastWordOf(text));
}

/** Whether the candidates come from a plugin's own function, or from `locale -a`. Neither is given our text to run. */
function mayUseShell(completionType: string, text: string): boolean {
  if (completionType !== "cmdline")
    return completionType === "locale" || startsWith(completionType, "custom");
  const name = findInvocation(text)?.name;
  // Neovim keeps a list of locales for good, even one that it failed to get.
  if (name === undefined) return matches(text, "^[%s:]*lan%a*%s");
  const complete = completionOf(name);
  return (
    typeof complete !== "string" || !matches(complete, "^[%l_]+$") || startsWith(complete, "custom")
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
  const [succeeded, failure] = pcall(getCompletionWithoutShell, completionType, "cmdparse");
  return succeeded || !contains(tostring(failure), "E475");
}

function tryCompletion(completionType: string, text: string): string[] {
  // Neovim raises on a half-typed pattern, and where it would need a shell.
  const [succeeded, words] = pcall(getCompletionWithoutShell, completionType, text);
  if (succeeded) return words.filter((it) => !hasControlCharacter(it));
  if (knowsCompletionType(completionType)) return [];
  throw `Neovim has no type of completion "${completionType}"`;
}

export function getCompletion(completionType: string, text: string): string[] {
  if (!isInert(completionType, text)) return [];
  const words = tryCompletion(completionType, text);
  const word = lastWordOf(text);
  if (words.length > 0 || !contains(word, "'")) return words;
  // A wildcard in the place of an apostrophe needs no shell.
  const pattern =
    string.sub(text, 1, text.length - word.length) + string.gsub(word, "\\?'", "?")[0];
  return tryCompletion(completionType, pattern).filter((it) => contains(it, "'"));
}
