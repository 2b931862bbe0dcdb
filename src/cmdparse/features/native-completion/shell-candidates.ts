// Offers the commands and the files of a shell line. No shell is asked.
import { addCandidate, type Candidates, newCandidates } from "../../candidates/candidates";
import { addChoices, ANY_WORD, type Slot } from "../../candidates/spelling";
import type { Parameter } from "../../definition/model";
import { wordAtEnd } from "../../tokenizer/split";
import type { Quote } from "../../tokenizer/word";
import { capture, contains, hasPattern, startsWith } from "../../util/strings";
import { fileSystem } from "../paths/file-system";
import {
  addPaths,
  addVariables,
  type PathCandidate,
  pathCandidates,
} from "../paths/path-candidates";
import { listEditorWords } from "./getcompletion";

const SHELL_SIGNS = "[ \t\"'\\$%%()&;|<>`*?!#%[%]{}]";
// Enough to see past the white space after a sign.
const LOOK_BACK_BYTES = 100;

/** Writes a path for a POSIX shell, which gives more signs a meaning than we do. */
function spellForShell({ path, short }: PathCandidate, quote?: Quote): string {
  if (quote === "'") return `'${string.gsub(path, "'", "'\\''")[0]}'`;
  if (quote === '"') return `"${string.gsub(path, '["\\$`]', "\\%0")[0]}"`;
  const [escaped] = string.gsub(short, SHELL_SIGNS, "\\%0");
  return startsWith(path, "~") ? `\\${escaped}` : escaped;
}

/** `front` is the part of the remainder before the word being typed. */
export function addShellWords(
  candidates: Candidates,
  wordSlot: Slot,
  parameter: Parameter,
  front: string,
): void {
  const { quoting } = candidates.word;
  // A shell's sign may stand in the same word, as in `>notes.md` and `ls|sort`.
  const head =
    quoting === undefined
      ? string.sub(capture(` ${candidates.word.text}`, "^.*[^\\][<>|;&(]"), 2)
      : "";
  const text = string.sub(candidates.word.text, head.length + 1);
  const slot = head === "" ? wordSlot : { head, judge: wordSlot.judge };
  const isCommand = hasPattern(`|${string.sub(front + head, -LOOK_BACK_BYTES)}`, "[|;&(]%s*$");
  if (isCommand && !contains(text, "/"))
    return addChoices(candidates, slot, listEditorWords(parameter, "shellcmd", text));

  const rules = { foldersOnly: false, isExpanded: false };
  // The words of a split remainder are read by our rules, so they are spelled by ours too.
  if (parameter.split === true || fileSystem().isWindows())
    return addPaths(candidates, slot, rules, text);
  if (addVariables(candidates, slot, text)) return;
  const quote = quoting?.quote;
  const typed = quote === "'" ? text : string.gsub(text, `\\(${SHELL_SIGNS})`, "%1")[0];
  const isClosedAhead =
    quoting?.isClosed === false && startsWith(candidates.request.after, quoting.quote);
  for (const candidate of pathCandidates(rules, typed, { quote })) {
    const word = head + spellForShell(candidate, quote);
    if (slot.judge(head + candidate.short) === "unquoted")
      addCandidate(candidates, isClosedAhead ? string.sub(word, 1, -2) : word, "value");
  }
}

/** Offers for a value that is a whole shell line, as in `cmd="cat REA`. Only its last word changes. */
export function addShellLine(
  candidates: Candidates,
  slot: Slot,
  parameter: Parameter,
  typed: string,
): void {
  const word = wordAtEnd({ text: typed, isUnfinished: true });
  const front = string.sub(typed, 1, word.start - 1);
  const inner = newCandidates({ before: typed, after: "" }, word);
  addShellWords(inner, ANY_WORD, { ...parameter, split: false }, front);
  addChoices(
    candidates,
    slot,
    inner.words.map((it) => front + it),
  );
}
