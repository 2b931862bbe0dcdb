// Completes commands and files on a shell line, for `complete = "shellcmdline"`. No shell is run.
//
//   `ls | so`  ->  the command `sort`      `cat REA`  ->  the file `README.md`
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
// How far to look back, past white space, for the `|`, `;`, `&` or `(` that starts a command.
const LOOK_BACK_BYTES = 100;

/** Quotes a path for a POSIX shell, which has more special characters than our tokenizer. */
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
  // An operator may be part of the word: `head` is `>` in `>notes.md`, and `ls|` in `ls|sort`.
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
  // Our tokenizer reads the words of a split remainder, so they are quoted by our rules.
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

/** Completes the last word of a value that is a whole shell line, as in `cmd="cat REA`. */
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
