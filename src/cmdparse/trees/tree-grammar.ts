// A tree as a command.
import type { CommandOptions } from "../api/data-types";
import type { TreeArguments, TreeNode } from "../api/tree-types";
import { failHandlers, type FailHandler, type Grammar } from "../command/grammar";
import type { Output } from "../host/host-interface";
import { isAscii } from "../text/strings";
import { isTooLong, type Line } from "../words/line";
import { splitWords } from "../words/split-words";
import { describeReport, treeHelp, treeHint } from "./tree-as-parser";
import { completeTree } from "./tree-completion";
import { noteLookAlike, treeMessage } from "./tree-problems";
import { finishWalk, noteProblem, walkWords, type TreeWalk } from "./tree-walk";

function reporterFor(
  { root, node, path, index, taken }: TreeWalk,
  line: Line,
  output: Output,
): FailHandler {
  return (args, message, name) => {
    const walk = { root, node, path, index, taken, args: args as TreeArguments };
    output.showMessage({
      command: walk.args.name,
      describe: (layout) => describeReport(walk, line, message, name, layout),
    });
  };
}

function run(node: TreeNode, line: Line, options: CommandOptions, output: Output): boolean {
  const walk = walkWords(node, options, isTooLong(line) ? [] : splitWords(line));
  if (isTooLong(line)) noteProblem(walk, { kind: "line_too_long", bytes: line.text.length });
  if (walk.helpDepth !== undefined) {
    output.showHelp(treeHelp(walk, walk.helpDepth));
    return false;
  }
  if (walk.problem === undefined) finishWalk(walk);
  if (walk.problem !== undefined || !isAscii(line.text)) noteLookAlike(walk, line);
  if (walk.problem !== undefined) {
    output.showMessage(treeMessage(walk, walk.problem, line, options, run));
    return false;
  }
  output.accept?.();
  failHandlers.set(walk.args, reporterFor(walk, line, output));
  walk.node._callback?.(walk.args);
  return true;
}

export function treeGrammar(node: TreeNode): Grammar {
  return {
    run: (line, options, output) => run(node, line, options, output),
    complete: (command, request) => completeTree(node, command, request),
    hint: (command, before) => treeHint(node, command, before),
  };
}
