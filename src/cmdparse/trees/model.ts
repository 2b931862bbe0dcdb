import type { TreeChoices, TreeNode, TreeParameter } from "../api/tree-types";
import { withoutHoles } from "../text/lua-values";

/** A tree's parameter, with the arguments of the function that made it. */
export interface Declaration extends TreeParameter {
  readonly choices?: TreeChoices;
  readonly max?: number;
  readonly name?: string;
  readonly required?: boolean;
  readonly flags?: readonly string[];
}

/** For each node that has a nil among its parameters, the list without it. */
const compacted = setmetatable(new LuaMap<TreeNode, readonly Declaration[]>(), { __mode: "k" });

export function passOverHoles(node: TreeNode): void {
  const declarations = withoutHoles(node as unknown as Declaration[]);
  if ((declarations as unknown) !== node) compacted.set(node, declarations);
}

export function declarationsOf(node: TreeNode): readonly Declaration[] {
  return compacted.get(node) ?? (node as unknown as Declaration[]);
}

export function isRequired(declaration: Declaration): boolean {
  return declaration.kind === "required" || declaration.required === true;
}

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
