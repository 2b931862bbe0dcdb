import type { CommandOptions } from "../api/data";
import { host } from "../host/current";
import type { Word } from "../words/word";

/** What Neovim would give a command that was typed with no range, count or modifier. */
export function optionsFor(
  name: string,
  args: string,
  words: readonly Word[],
  bang: boolean,
): CommandOptions {
  const fargs: string[] = [];
  for (const word of words) fargs.push(word.text);
  const line = host.cursorLine();
  return {
    name,
    args,
    fargs,
    bang,
    line1: line,
    line2: line,
    range: 0,
    count: -1,
    reg: "",
    mods: "",
    smods: {},
  };
}
