// Makes a `Grammar` of a command tree: the functions with which a command runs, completes and
// hints. A parser has the same interface, so commands/ can treat both alike.
import type { CommandOptions } from "../../api/data-types";
import type { TreeArguments, TreeNode } from "../../api/tree-types";
import { type FailHandler, failHandlers, type Grammar } from "../../nvim/grammar";
import { isTooLong, type Line } from "../../tokenizer/line";
import { splitWords } from "../../tokenizer/split";
import { hasFeature } from "../../util/features";
import type { Output } from "../../util/host-types";
import { isAscii } from "../../util/strings";
import { describeReport, treeHelp, treeHint } from "./tree-as-parser";
import { completeTree } from "./tree-completion";
import { finishTree, noteProblem, parseTreeWords, type TreeState } from "./tree-parser";
import { noteLookAlike, treeMessage } from "./tree-problems";

/**
 * Makes the handler for `cmdparse.fail(args, …)`. The handler is stored under `args` in a weak
 * table, so it must not refer to `args`, or neither would ever be collected.
 */
function reporterFor(
  { root, node, path, index, taken }: TreeState,
  line: Line,
  output: Output,
): FailHandler {
  return (args, message, name) => {
    const state = { root, node, path, index, taken, args: args as TreeArguments };
    output.showMessage({
      command: state.args.name,
      describe: (layout) => describeReport(state, line, message, name, layout),
    });
  };
}

/**
 * Parses a line and calls the node's callback. Returns false if help or a message is shown instead.
 */
function run(node: TreeNode, line: Line, options: CommandOptions, output: Output): boolean {
  const state = parseTreeWords(node, options, isTooLong(line) ? [] : splitWords(line));
  if (isTooLong(line)) noteProblem(state, { kind: "line_too_long", bytes: line.text.length });
  if (state.helpDepth !== undefined) {
    output.showHelp(treeHelp(state, state.helpDepth));
    return false;
  }
  if (state.problem === undefined) finishTree(state);
  // In a line with no problem, only a non-ASCII character can be a look-alike.
  if ((state.problem !== undefined || !isAscii(line.text)) && hasFeature("look-alikes"))
    noteLookAlike(state, line);
  if (state.problem !== undefined) {
    output.showMessage(treeMessage(state, state.problem, line, options, run));
    return false;
  }
  output.accept?.();
  failHandlers.set(state.args, reporterFor(state, line, output));
  state.node._callback?.(state.args);
  return true;
}

export function treeGrammar(node: TreeNode): Grammar {
  return {
    run: (line, options, output) => run(node, line, options, output),
    complete: (command, request) => completeTree(node, command, request),
    hint: (command, before) => treeHint(node, command, before),
  };
}
