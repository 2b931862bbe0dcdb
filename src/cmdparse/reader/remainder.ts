// The raw end of a line.
import type { Line } from "./line";
import type { Token } from "./model";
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
