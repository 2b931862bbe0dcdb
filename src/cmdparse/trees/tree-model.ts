// Refuses a wrong tree, and says where it is wrong.
import type { TreeNode } from "../api/tree-types";
import { mistake } from "../definition/mistakes";
import { checkNoColon } from "../diagnostics/wrong-calls";
import { isCallable } from "../text/lua-values";
import { declarationsOf, isRequired, passOverHoles, type Declaration } from "./model";

function refuse(path: string, problem: string): never {
  mistake("tree", path, problem);
}

function isFlagList(flags: unknown): boolean {
  if (type(flags) !== "table") return false;
  for (const flag of flags as unknown[]) if (typeof flag !== "string" || flag === "") return false;
  return true;
}

/** What is wrong with the arguments that a parameter was made from, if anything. */
function faultOf({ kind, choices, max, name, flags }: Declaration): string | undefined {
  if (kind === "positional") return typeof name === "string" ? undefined : "needs a name";
  if (kind === "flag") return isFlagList(flags) ? undefined : "needs a list of flags";
  if (kind !== "required" && kind !== "repeat" && kind !== "optional")
    return "was not made by cmdparse.tree";
  if (!isCallable(choices)) return "needs a function that returns its words";
  return max === undefined || (typeof max === "number" && max >= 1)
    ? undefined
    : "needs a max of 1 or more";
}

function checkParameters(node: TreeNode, path: string): void {
  let previous: Declaration | undefined;
  let hasOptional = false;
  for (const [index, declaration] of ipairs(declarationsOf(node))) {
    const fault = faultOf(type(declaration) === "table" ? declaration : ({} as Declaration));
    if (fault !== undefined) refuse(path, `parameter ${index} ${fault}`);
    if (hasOptional && isRequired(declaration)) {
      refuse(path, `parameter ${index} is required, so it cannot follow an optional one`);
    }
    if (declaration.kind !== "flag") {
      if (previous?.kind === "flag") refuse(path, "flags must be declared last");
      if (previous?.kind === "optional") refuse(path, "optionalParams must be last, flags aside");
    }
    const { kind } = declaration;
    hasOptional ||= kind === "optional" || (kind === "positional" && !isRequired(declaration));
    previous = declaration;
  }
}

function checkNode(node: unknown, path: string, above: LuaSet<object>): void {
  if (type(node) !== "table") refuse(path, `expected a table, got ${type(node)}`);
  const table = node as TreeNode;
  if (above.has(table)) refuse(path, "a node cannot be below itself");
  passOverHoles(table);
  checkParameters(table, path);

  let isLeaf = true;
  above.add(table);
  for (const [key, child] of pairs(node as Record<string | number, unknown>)) {
    if (typeof key === "string" && key !== "_callback") {
      isLeaf = false;
      checkNode(child, `${path} ${key}`, above);
    }
  }
  above.delete(table);
  if (table._callback === undefined ? isLeaf : !isCallable(table._callback)) {
    refuse(path, "it needs a function as its _callback");
  }
}

export function checkTree(tree: Record<string, TreeNode>): void {
  // Not `checkTable`, whose file would then load at start-up.
  if (type(tree) !== "table")
    mistake("createCmd", undefined, `expected a table, got ${type(tree)}`);
  if ("createCmd" in tree) checkNoColon(tree, "createCmd");
  for (const [key, node] of pairs(tree)) {
    const name = tostring(key);
    const [isValid] = string.find(name, "^[A-Z][A-Za-z0-9]*$");
    if (isValid === undefined)
      refuse(
        name,
        "a command's name must start with an uppercase letter, and have only letters and digits",
      );
    checkNode(node, name, new LuaSet());
  }
}
