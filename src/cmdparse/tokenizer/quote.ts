// Writes text so that it reads back as one word: the inverse of split-words.ts.
import { backslashesAtEnd, contains, endsWith, hasPattern } from "../util/strings";
import type { Dialect } from "./line";
import { APOSTROPHE, type Quote } from "./word";

/** Doubles each run of backslashes that stands before a character of a class, or at the end; with `orLong`, also each run of several. */
function doubleBackslashes(text: string, before: string, orLong = false): string {
  const [doubled] = string.gsub(text, "(\\+)(.?)", (run, next) =>
    next === "" || hasPattern(next, before) || (orLong && run.length > 1)
      ? run + run + next
      : run + next,
  );
  return doubled;
}

/** Escapes what would end or open a word. White space must follow if the text ends in `\`. */
export function escapeWithBackslashes(text: string, dialect?: Dialect): string {
  if (dialect === "fargs")
    return string.gsub(doubleBackslashes(text, "[ \t]", true), "[ \t]", "\\%0")[0];
  if (dialect === "shell") return string.gsub(text, "[ \t-\r\"'\\]", "\\%0")[0];
  const [spaced] = string.gsub(doubleBackslashes(text, "[ \t-\r\"']"), "[ \t-\r]", "\\%0");
  const [assigned] = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2");
  const [lettered] = string.gsub(assigned, "^(%-[A-Za-z]+)([\"'])", "%1\\%2");
  return hasPattern(lettered, "^[\"']") ? `\\${lettered}` : lettered;
}

/** Puts text in quotes. Returns nil where there are no quotes, and for some texts with a `'` inside `'…'`. */
export function enclose(text: string, quote: Quote, dialect?: Dialect): string | undefined {
  if (dialect === "fargs") return undefined;
  if (dialect === "shell" && quote === '"') return `"${string.gsub(text, '["\\]', "\\%0")[0]}"`;
  if (quote === '"') return `"${string.gsub(doubleBackslashes(text, '"'), '"', '\\"')[0]}"`;
  const [inner] = string.find(text, "'", 1, true);
  if (inner === undefined || dialect === "shell" || contains(text, "''"))
    return `'${string.gsub(text, "'", APOSTROPHE)[0]}'`;
  // The quotes close early and backslashes do the rest, which is shorter to read.
  if (endsWith(text, "\\")) return undefined;
  return `'${string.sub(text, 1, inner - 1)}'${escapeWithBackslashes(string.sub(text, inner))}`;
}

/** Puts text in double quotes, or escapes it where there are no quotes. */
export function quoteOrEscape(text: string, dialect?: Dialect): string {
  return enclose(text, '"', dialect) ?? escapeWithBackslashes(text, dialect);
}

/** Joins ready-split words into a line that splits into the same words. It stops once that is longer than `limit`. */
export function joinWords(words: readonly unknown[], limit: number): string {
  let length = -1;
  for (const [count, word] of ipairs(words)) {
    length += 1 + tostring(word).length;
    if (length > limit) return words.slice(0, count).join(" ");
  }

  const escaped: string[] = [];
  for (const word of words)
    escaped.push(word === "" ? '""' : escapeWithBackslashes(tostring(word)));
  // A run of backslashes is halved only before white space, so the last word's must stay single.
  const run = backslashesAtEnd(tostring(words[words.length - 1]));
  return string.sub(table.concat(escaped, " "), 1, -1 - run);
}
