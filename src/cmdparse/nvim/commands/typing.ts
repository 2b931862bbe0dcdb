// What Neovim calls while a command is being typed.
// @door

import type { GrammarSource } from "../../command/grammar";
import { quietly } from "../../diagnostics/notes";
import { MAX_LINE_BYTES } from "../../words/line";
import { completeLine } from "../cmdline/arguments";
import "../host/install";
import { userHabits } from "../host/matching";

export function completeCommand(
  grammar: GrammarSource,
  line: string,
  column = line.length,
): string[] {
  // The margin is for the range, the modifiers and the name; the grammar has the exact limit.
  if (line.length > MAX_LINE_BYTES + 1024) return [];
  return quietly("completion", () => completeLine(grammar(), line, column, userHabits())) ?? [];
}
