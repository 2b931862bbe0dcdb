// Neovim's own kinds of completion, such as "buffer" and "help".
// @door
import { capture, contains, matches, startsWith } from "../../text/strings";

const MAX_TEXT_BYTES = 1000;

// What Neovim or its shell would run while expanding a file name: backticks, `%:s?x?\=…?`, a
// shell's substitutions, and a second line.
const RUNS_CODE = ["[`\n\r]", "\\=", "%$[{%[(]"];

function isInert(completionType: string, text: string): boolean {
  if (text.length > MAX_TEXT_BYTES || contains(text, "\0")) return false;
  return completionType === "help" || !RUNS_CODE.some((pattern) => matches(text, pattern));
}

function ask(completionType: string, text: string): string[] {
  const [succeeded, words] = pcall(vim.fn.getcompletion, text, completionType, true);
  if (succeeded) return words;
  // A half-typed pattern is no fault, but a type that Neovim does not know is the author's.
  if (!knowsCompletionType(completionType)) throw words;
  return [];
}

export function knowsCompletionType(completionType: string): boolean {
  return pcall(vim.fn.getcompletion, "cmdparse", completionType)[0];
}

/** How much of a line stays in any case: up to its last word, less a range or the `no` of `:set`. */
function keptLength(line: string): number {
  const front = capture(line, "^.*[^\\]%s");
  const word = string.sub(line, front.length + 1);
  if (matches(front, "%f[%a]set?%s") || matches(front, "%f[%a]set[lg]%a*%s")) {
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
    const isBoundary = start === wordStart || !matches(string.sub(line, start - 1, start), "%w%w");
    if (isBoundary && startsWith(lowered, string.lower(string.sub(line, start)))) {
      return string.sub(line, 1, start - 1);
    }
  }
  // A pattern or a fuzzy match replaces its word, or what follows a sign that starts a new item.
  const word = string.sub(line, wordStart);
  const isCode = matches(candidate, "^[%w_]+$");
  return string.sub(line, 1, wordStart - 1) + capture(word, isCode ? "^.*[=,(.]" : "^.*[=,(]");
}

function exLines(line: string): string[] {
  return ask("cmdline", line).map((word) => {
    const isFile = matches(word, "[ %%#]") && vim.uv.fs_stat(word) !== undefined;
    const candidate = isFile ? vim.fn.fnameescape(word) : word;
    return frontOf(line, candidate) + candidate;
  });
}

export function editorWords(completionType: string, text: string): string[] {
  if (vim.in_fast_event() || !isInert(completionType, text)) return [];
  if (completionType === "cmdline" || completionType === "command") return exLines(text);
  const words = ask(completionType, text);
  if (completionType !== "lua") return words;
  // These are only the last name of an expression.
  const front = capture(text, "^.*[^%w_]");
  return words.map((word) => front + word);
}
