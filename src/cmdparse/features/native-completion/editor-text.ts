// Candidates from `getcompletion()` for raw text, as in `:Run colorscheme haba`.
import type { Candidates } from "../../candidates/candidates";
import { endsAfter, repeats } from "../../candidates/raw-text";
import { addChoices, type Slot } from "../../candidates/spelling";
import type { Parameter } from "../../definition/model";
import { listEditorWords } from "./getcompletion";

/** Neovim's types that complete a whole line of their own. */
const LINE_TYPES = ["cmdline", "command", "lua", "expression"];

export function addEditorText(
  candidates: Candidates,
  slot: Slot,
  parameter: Parameter,
  completionType: string,
  front: string,
  text: string,
): void {
  const ends = endsAfter(front, listEditorWords(parameter, completionType, front + text));
  const isSettled = ends.length > 0 || front === "" || LINE_TYPES.includes(completionType);
  addChoices(
    candidates,
    slot,
    isSettled
      ? ends
      : listEditorWords(parameter, completionType, text).filter((it) => !repeats(front, text, it)),
  );
}
