// What the user hears of a tree's line that is wrong.
import type { CommandOptions } from "../api/data-types";
import type { TreeNode } from "../api/tree-types";
import type { Inquiry, Output, Refusal } from "../host/host-interface";
import { startsWith } from "../text/strings";
import type { Line } from "../words/line-and-word";
import { describeFault } from "./tree-as-parser";
import { treeQuestion } from "./tree-problems";
import type { Fault, TreeWalk } from "./tree-walk";

type Runner = (node: TreeNode, line: Line, options: CommandOptions, output: Output) => boolean;

/** `run` gets the line again if the user is asked, and answers. */
export function treeRefusal(
  walk: TreeWalk,
  fault: Fault,
  line: Line,
  options: CommandOptions,
  run: Runner,
): Refusal {
  const inquiry: Inquiry = {
    isWanted: false,
    options,
    question: () =>
      treeQuestion(walk, line, (answered, newOptions, output) =>
        run(walk.root, answered, newOptions, output),
      ),
  };
  return {
    command: options.name,
    describe: (layout) => describeFault(walk, fault, line, layout),
    inquiry: startsWith(fault.kind, "missing") ? inquiry : undefined,
  };
}
