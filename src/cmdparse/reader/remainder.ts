// The raw end of a line.
import type { Line } from "./line";
import type { Reading, Token } from "./model";
import { hasSubcommands } from "./scope";
import { isSpace, type Word } from "./words";

/** Everything from the word at the 1-based index `first`, which may be past the last word. */
export function remainderToken(line: Line, words: readonly Word[], first: number): Token {
  const start = words[first - 1]?.start ?? line.text.length + 1;
  let stop = line.text.length;
  while (stop >= start && isSpace(string.byte(line.text, stop))) stop--;

  let text = string.sub(line.text, start, stop);
  if (line.isJoined === true) {
    // The escapes in a joined line are not the caller's, so the words go back together bare.
    const texts: string[] = [];
    for (const index of $range(first, words.length)) texts.push((words[index - 1] as Word).text);
    text = table.concat(texts, " ");
  }
  return { word: { text, start, stop }, value: text, valueCount: 1 };
}

/**
 * The first word that was kept for an optional positional of several values, which then had too
 * few. Nothing takes it after all, so the remainder starts there. Only the line's end can tell.
 */
export function strandedWord({ scope, helpScope }: Reading): Word | undefined {
  const { definition, values } = scope;
  if (definition.remainder === undefined || hasSubcommands(definition) || helpScope !== undefined)
    return undefined;
  let uses = 0;
  for (const [index, { word, parameter, valueCount }] of ipairs(values)) {
    if (parameter === undefined) return word;
    if (parameter !== values[index - 2]?.parameter) uses = 0;
    if (valueCount !== undefined && ++uses > parameter.minUses && valueCount < parameter.minValues)
      return word;
  }
  return undefined;
}
