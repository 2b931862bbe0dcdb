// Reads a node of a command tree. A node is the author's table: its string keys are subcommands,
// its list items are parameters, and `_callback` is the function to run.
import type { TreeNode } from "../../api/tree-types";
import { type Declaration, declarationsOf } from "../../definition/tree-model";

export function childOf(node: TreeNode, name: string): TreeNode | undefined {
  return name === "_callback" || name === "" ? undefined : (node[name] as TreeNode | undefined);
}

/** The names of a node's subcommands, sorted. */
export function childNames(node: TreeNode): string[] {
  const names: string[] = [];
  for (const [name] of pairs(node as Record<string | number, unknown>)) {
    if (typeof name === "string" && childOf(node, name) !== undefined) names.push(name);
  }
  table.sort(names);
  return names;
}

/** The flags of all of a node's `flagParam`s, in the author's order. */
export function flagsOf(node: TreeNode): string[] {
  const flags: string[] = [];
  for (const declaration of declarationsOf(node)) {
    for (const flag of declaration.flags ?? []) flags.push(flag);
  }
  return flags;
}

/** A parameter's name in messages: that of a `positionalParam`, or else "arg1" for index 0. */
export function labelOf(declaration: Declaration, index: number): string {
  return declaration.name ?? `arg${index + 1}`;
}
