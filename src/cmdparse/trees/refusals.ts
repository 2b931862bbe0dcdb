// What the user hears of a tree's line that is wrong.
// @door
import type { CommandOptions } from "../api/data";
import type { TreeNode } from "../api/tree";
import type { Inquiry, Outlet } from "../host/model";
import type { Line } from "../words/line";
import { treeQuestion } from "./question";
import { describeFault } from "./view";
import type { Fault, TreeWalk } from "./walk";

type Runner = (node: TreeNode, line: Line, options: CommandOptions, outlet: Outlet) => boolean;

/** `run` gets the line again if the user is asked, and answers. */
export function refuseTreeLine(
  walk: TreeWalk,
  fault: Fault,
  line: Line,
  outlet: Outlet,
  options: CommandOptions,
  run: Runner,
): void {
  const inquiry: Inquiry = {
    isWanted: false,
    options,
    question: () => treeQuestion(walk, line),
    run: (text, newOptions, newOutlet) => run(walk.root, { text }, newOptions, newOutlet),
  };
  if (outlet.ask?.(inquiry, outlet) === true) return;
  outlet.settle?.();
  outlet.notify(describeFault(walk, fault, line, outlet.columns()).message, "error");
}
