// The table that Neovim gives a command, for lines that it did not run.
import type { CommandOptions, RunOptions } from "../api/data-types";
import { checkTable } from "../definition/key-checks";
import { host } from "../host/current-host";
import { splitAt } from "../text/strings";
import type { Word } from "../words/word";

const SWITCHES =
  "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " +
  "noautocmd noswapfile sandbox silent unsilent vertical";

function modifiersWith(given: Record<string, unknown> = {}): Record<string, unknown> {
  const modifiers: Record<string, unknown> = { split: "", tab: -1, verbose: -1 };
  for (const name of splitAt(SWITCHES, " ")) modifiers[name] = false;
  return { ...modifiers, ...given };
}

/** As for a command with no range, count or modifier, with what the caller gave laid over it. */
export function optionsFor(
  name: string,
  args: string,
  words: readonly Word[],
  given: RunOptions = {},
): CommandOptions {
  checkTable(given, "run");
  const line1 = given.line1 ?? host.cursorLine();
  return {
    name,
    args,
    fargs: words.map((word) => word.text),
    bang: false,
    line1,
    line2: line1,
    range: 0,
    count: -1,
    reg: "",
    mods: "",
    ...given,
    smods: modifiersWith(given.smods),
  };
}
