// The raw end of a line.
// @door
import type { Parameter } from "../definition/model";
import type { Line } from "../words/line";
import { isSpace, splitWords, wordFrom } from "../words/split";
import type { Word } from "../words/word";
import { lacksValue } from "./model";
import type { Reading } from "./reading";
import { hasSubcommands } from "./scope";

/** Everything from a position on, as one word with no white space around it. */
export function remainderFrom(line: Line, position: number): Word {
  const start = wordFrom(line.text, position)?.start ?? line.text.length + 1;
  if (line.isJoined === true) {
    // The escapes in a joined line are not the caller's, so the words go back together bare.
    const texts = splitWords(line.text, start).map((word) => word.text);
    return { text: texts.join(" "), start, stop: line.text.length };
  }
  let stop = line.text.length;
  while (stop >= start && isSpace(string.byte(line.text, stop))) stop--;
  return { text: string.sub(line.text, start, stop), start, stop };
}

/**
 * The first word that was kept for an optional positional of several values, which then had too
 * few. Nothing takes it after all, so the remainder starts there. Only the line's end can tell.
 */
export function strandedWord({ scope, helpScope, plain, tokens }: Reading): Word | undefined {
  const { definition } = scope;
  if (definition.remainder === undefined || hasSubcommands(definition) || helpScope !== undefined)
    return undefined;
  const uses = new LuaMap<Parameter, number>();
  for (const { index, word } of plain) {
    const token = tokens[index];
    if (token?.kind === "plain") return word;
    if (token?.kind === "positional") {
      const count = (uses.get(token.parameter) ?? 0) + 1;
      if (count > token.parameter.minUses && lacksValue(token)) return word;
      uses.set(token.parameter, count);
    }
  }
  return undefined;
}
