// Swapped dashes and spaces, and a late quote, on a tree's line.
import { host } from "../host/current-host";
import type { Line } from "../words/line-and-word";
import { lateQuote, swappedDash, swappedSpace, type Vocabulary } from "../words/look-alike-text";
import { childOf } from "./model";
import { flagIndex, type TreeWalk } from "./tree-walk";

export function noteLookAlike(walk: TreeWalk, line: Line): void {
  const { node, fault: refusal } = walk;
  const vocabulary: Vocabulary = {
    isOption: (text) => text === "--help" || flagIndex(node, text) !== undefined,
    isWord: (text) => childOf(node, text) !== undefined,
  };
  for (const word of walk.freeWords ?? []) {
    // A tree has no paths, so such a quote counts only where it may be why the line is refused.
    const mayExplain =
      refusal !== undefined && "word" in refusal && refusal.word.stop >= word.start;
    const [last, late] = lateQuote(line, word, "");
    const isLate = mayExplain && last !== undefined;
    const swap = isLate
      ? late
      : (swappedDash(word.text, vocabulary) ?? swappedSpace(word.text, vocabulary));
    if (swap !== undefined && word.quoting === undefined && !host.files().exists(word.text)) {
      walk.fault = {
        kind: "look_alike",
        word: isLate ? { ...word, stop: last.stop } : word,
        swap,
        refusal,
      };
      walk.faultDepth = walk.path.length;
      return;
    }
  }
}
