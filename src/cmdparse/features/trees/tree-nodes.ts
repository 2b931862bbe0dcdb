// What a node of a tree has: its subcommands, its flags, and the names of its parameters.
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

/** A node's flags, in the author's order. */
export function flagsOf(node: TreeNode): string[] {
  const flags: string[] = [];
  for (const declaration of declarationsOf(node)) {
    for (const flag of declaration.flags ?? []) flags.push(flag);
  }
  return flags;
}

/** What messages call the parameter at a 0-based index. */
export function labelOf(declaration: Declaration, index: number): string {
  return declaration.name ?? `arg${index + 1}`;
}
