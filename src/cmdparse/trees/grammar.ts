// A tree as a command.
// @door common
import type { CommandOptions } from "../api/data";
import type { TreeNode } from "../api/tree";
import type { Grammar } from "../command/grammar";
import { host } from "../host/current";
import { isTooLong, type Line } from "../words/line";
import { splitWords } from "../words/split";
import { completeTree } from "./complete";
import { describeFault, showTreeHelp, treeHint } from "./view";
import { finishWalk, noteFault, walkWords } from "./walk";

function run(node: TreeNode, line: Line, options: CommandOptions): boolean {
  const walk = walkWords(node, options, isTooLong(line) ? [] : splitWords(line.text));
  if (isTooLong(line)) noteFault(walk, { kind: "line_too_long", bytes: line.text.length });
  if (walk.helpDepth !== undefined) {
    showTreeHelp(walk, walk.helpDepth);
    return false;
  }
  if (walk.fault === undefined) finishWalk(walk);
  if (walk.fault !== undefined) {
    host.notify(describeFault(walk, walk.fault, line).message, "error");
    return false;
  }
  walk.node._callback?.(walk.args);
  return true;
}

export function treeGrammar(node: TreeNode): Grammar {
  return {
    run: (line, options) => run(node, line, options),
    complete: (command, before, after) => completeTree(node, command, before, after),
    hint: (command, before) => treeHint(node, command, before),
  };
}
