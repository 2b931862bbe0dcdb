// Swapped dashes and spaces on a tree's line.
import { host } from "../host/current";
import { swappedDash, swappedSpace, type Vocabulary } from "../words/look-alikes";
import { childOf } from "./model";
import { flagIndex, type TreeWalk } from "./walk";

export function noteLookAlike(walk: TreeWalk): void {
  const { node, fault: refusal } = walk;
  const vocabulary: Vocabulary = {
    isOption: (text) => text === "--help" || flagIndex(node, text) !== undefined,
    isWord: (text) => childOf(node, text) !== undefined,
  };
  for (const word of walk.freeWords ?? []) {
    const swap = swappedDash(word.text, vocabulary) ?? swappedSpace(word.text, vocabulary);
    if (swap !== undefined && word.quoting === undefined && !host.files().exists(word.text)) {
      walk.fault = { kind: "look_alike", word, swap, refusal };
      walk.faultDepth = walk.path.length;
      return;
    }
  }
}
