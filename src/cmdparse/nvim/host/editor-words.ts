// Neovim's own kinds of completion, such as "buffer" and "help".
import { capture, contains, matches, startsWith } from "../../text/strings";
import { getCompletion } from "./getcompletion";

const LAST_WORD_TYPES = ["expression", "runtime", "sign", "breakpoint"];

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

function isFile(name: string): boolean {
  return (
    vim.uv.fs_lstat(vim.fs.normalize(name, { expand_env: false })) !== undefined ||
    vim.fn.bufexists(name) === 1 ||
    vim.fn.findfile(name) !== ""
  );
}

/** `getcompletion()` gives a file's name as it is, in which Neovim or a shell would run a part. */
function escapedFor(line: string, word: string): string {
  const isForShell = contains(line, "!") || matches(line, "%f[%a]ter%a*%s");
  const escaped = vim.fn.escape(vim.fn.fnameescape(word), isForShell ? ">();&" : "");
  return escaped !== word && isFile(word) ? escaped : word;
}

function exLines(line: string): string[] {
  return getCompletion("cmdline", line).map((word) => {
    const candidate = escapedFor(line, word);
    return frontOf(line, candidate) + candidate;
  });
}

export function editorWords(completionType: string, text: string): string[] {
  if (vim.in_fast_event()) return [];
  if (completionType === "cmdline" || completionType === "command") return exLines(text);
  const words = getCompletion(completionType, text);
  // For an expression, these are only its last name.
  if (completionType === "lua") return words.map((word) => capture(text, "^.*[^%w_]") + word);

  // Some types answer for the last word alone, and must not lose those before it.
  const front = capture(text, "^.*%s");
  if (LAST_WORD_TYPES.includes(completionType)) return words.map((word) => front + word);
  return words.filter((word) => contains(string.lower(word), string.lower(front)));
}
