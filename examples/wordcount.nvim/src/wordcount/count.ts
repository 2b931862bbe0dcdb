// Counts words, which are separated by white space: ["to be,", "or not"] has 4.

export interface CountOptions {
  /** Words with fewer characters are skipped. */
  minLength: number;
  /** Whether a repeated word counts only once. */
  unique: boolean;
}

export function countWords(lines: string[], options: CountOptions): number {
  const words: string[] = [];
  for (const line of lines) {
    for (const [word] of string.gmatch(line, "%S+")) {
      // In Lua, word.length counts bytes, so it is 5 for "café".
      if (vim.fn.strchars(word) >= options.minLength) words.push(word);
    }
  }
  return options.unique ? new Set(words).size : words.length;
}
