// Quotes or escapes a text so that it is read back as one word. This is the inverse of split.ts.
//
//   `a b`  ->  `a\ b` or `"a b"`
import { backslashesAtEnd, contains, endsWith, hasPattern } from "../util/strings";
import type { Dialect } from "./line";
import { APOSTROPHE, type Quote } from "./word";

/**
 * Doubles the runs of backslashes that the tokenizer would halve: a run at the end of the text, and
 * a run before a character of the class `before`. With `orLong`, also every run of two or more.
 */
function doubleBackslashes(text: string, before: string, orLong = false): string {
  const [doubled] = string.gsub(text, "(\\+)(.?)", (run, next) =>
    next === "" || hasPattern(next, before) || (orLong && run.length > 1)
      ? run + run + next
      : run + next,
  );
  return doubled;
}

/**
 * Escapes white space, and each quote that would open a quotation: `a b` gives `a\ b`. If the text
 * ends in a backslash, the result reads back correctly only when white space follows.
 */
export function escapeWithBackslashes(text: string, dialect?: Dialect): string {
  if (dialect === "fargs")
    return string.gsub(doubleBackslashes(text, "[ \t]", true), "[ \t]", "\\%0")[0];
  if (dialect === "shell") return string.gsub(text, "[ \t-\r\"'\\]", "\\%0")[0];
  const [spaced] = string.gsub(doubleBackslashes(text, "[ \t-\r\"']"), "[ \t-\r]", "\\%0");
  // A quote opens only in three places: `key="`, `-m"`, and the start of the word.
  const [assigned] = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2");
  const [lettered] = string.gsub(assigned, "^(%-[A-Za-z]+)([\"'])", "%1\\%2");
  return hasPattern(lettered, "^[\"']") ? `\\${lettered}` : lettered;
}

/**
 * Puts a text in quotes. Returns nil in the "fargs" dialect, which has no quotes, and for a text
 * such as `it's\`, which single quotes cannot hold.
 */
export function enclose(text: string, quote: Quote, dialect?: Dialect): string | undefined {
  if (dialect === "fargs") return undefined;
  if (dialect === "shell" && quote === '"') return `"${string.gsub(text, '["\\]', "\\%0")[0]}"`;
  if (quote === '"') return `"${string.gsub(doubleBackslashes(text, '"'), '"', '\\"')[0]}"`;
  const [inner] = string.find(text, "'", 1, true);
  if (inner === undefined || dialect === "shell" || contains(text, "''"))
    return `'${string.gsub(text, "'", APOSTROPHE)[0]}'`;
  // `it's` becomes `'it'\'s`, which is shorter than the shell's `'it'\''s'`.
  if (endsWith(text, "\\")) return undefined;
  return `'${string.sub(text, 1, inner - 1)}'${escapeWithBackslashes(string.sub(text, inner))}`;
}

/** Puts a text in double quotes, or escapes the text if the dialect has no quotes. */
export function quoteOrEscape(text: string, dialect?: Dialect): string {
  return enclose(text, '"', dialect) ?? escapeWithBackslashes(text, dialect);
}

/**
 * Joins a list of words into a line that splits into the same words. If the line would be longer
 * than `limit`, returns an unescaped part that is long enough for the caller to reject.
 */
export function joinWords(words: readonly unknown[], limit: number): string {
  let length = -1;
  for (const [count, word] of ipairs(words)) {
    length += 1 + tostring(word).length;
    if (length > limit)
      return words
        .slice(0, count)
        .map((it) => tostring(it))
        .join(" ");
  }

  const escaped: string[] = [];
  for (const word of words)
    escaped.push(word === "" ? '""' : escapeWithBackslashes(tostring(word)));
  // The tokenizer halves a final run of backslashes only before white space, so undo the doubling
  // in the last word.
  const run = backslashesAtEnd(tostring(words[words.length - 1]));
  return string.sub(table.concat(escaped, " "), 1, -1 - run);
}
