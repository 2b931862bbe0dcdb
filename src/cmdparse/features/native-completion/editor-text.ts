// Adds candidates from `getcompletion()` for raw text, where only the last word is replaced.
//
//   `:Run colorscheme haba`, with `complete = "cmdline"`  ->  `habamax`
import type { Candidates } from "../../candidates/candidates";
import { endsAfter, repeats } from "../../candidates/raw-text";
import { addChoices, type Slot } from "../../candidates/spelling";
import type { Parameter } from "../../definition/model";
import { listEditorWords } from "./getcompletion";

/** The completion types that work on a whole line, and not on single words. */
const LINE_TYPES = ["cmdline", "command", "lua", "expression"];

/** `text` is the word being typed, and `front` is the raw text before that word. */
export function addEditorText(
  candidates: Candidates,
  slot: Slot,
  parameter: Parameter,
  completionType: string,
  front: string,
  text: string,
): void {
  const ends = endsAfter(front, listEditorWords(parameter, completionType, front + text));
  if (ends.length > 0 || front === "" || LINE_TYPES.includes(completionType))
    return addChoices(candidates, slot, ends);
  // Nothing continues the whole text, so complete its last word alone.
  const words = listEditorWords(parameter, completionType, text);
  addChoices(
    candidates,
    slot,
    words.filter((it) => !repeats(front, text, it)),
  );
}
