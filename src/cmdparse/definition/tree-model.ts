// Checks a command tree when `createCmd()` is called, and gives access to a node's parameters.
//
//   { Lamp = { on = {} } }  ->  cmdparse: tree "Lamp on": it needs a function as its _callback
import type { TreeChoices, TreeNode, TreeParameter } from "../api/tree-types";
import { isCallable, withoutHoles } from "../util/lua-values";
import { checkNoColon } from "../util/wrong-calls";
import { raiseNamedMistake } from "./mistakes";

/** A tree's parameter, with the arguments of the function that made it, such as `flagParam()`. */
export interface Declaration extends TreeParameter {
  readonly choices?: TreeChoices;
  readonly max?: number;
  readonly name?: string;
  readonly required?: boolean;
  readonly flags?: readonly string[];
}

/** For a node such as `{ a, nil, b }`, the list `{ a, b }`. The author's table is not changed. */
const compacted = setmetatable(new LuaMap<TreeNode, readonly Declaration[]>(), { __mode: "k" });

function dropHoles(node: TreeNode): void {
  const declarations = withoutHoles(node as unknown as Declaration[]);
  if ((declarations as unknown) !== node) compacted.set(node, declarations);
}

/** A node's parameters, in order. `checkTree` must have seen the node. */
export function declarationsOf(node: TreeNode): readonly Declaration[] {
  return compacted.get(node) ?? (node as unknown as Declaration[]);
}

export function isRequired(declaration: Declaration): boolean {
  return declaration.kind === "required" || declaration.required === true;
}

function raiseInTree(path: string, mistake: string): never {
  raiseNamedMistake("tree", path, mistake);
}

function isFlagList(flags: unknown): boolean {
  if (type(flags) !== "table") return false;
  for (const flag of flags as unknown[]) if (typeof flag !== "string" || flag === "") return false;
  return true;
}

/** The mistake in a parameter's arguments, such as `repeatParams(f, 0)`, or nil. */
function mistakeIn({ kind, choices, max, name, flags }: Declaration): string | undefined {
  if (kind === "positional") return typeof name === "string" ? undefined : "needs a name";
  if (kind === "flag") return isFlagList(flags) ? undefined : "needs a list of flags";
  if (kind !== "required" && kind !== "repeat" && kind !== "optional")
    return "was not made by cmdparse.tree";
  if (!isCallable(choices)) return "needs a function that returns its words";
  return max === undefined || (typeof max === "number" && max >= 1)
    ? undefined
    : "needs a max of 1 or more";
}

/** Checks each parameter, and their order: required ones, then optional ones, then flags. */
function checkParameters(node: TreeNode, path: string): void {
  let previous: Declaration | undefined;
  let hasOptional = false;
  for (const [index, declaration] of ipairs(declarationsOf(node))) {
    const mistake = mistakeIn(type(declaration) === "table" ? declaration : ({} as Declaration));
    if (mistake !== undefined) raiseInTree(path, `parameter ${index} ${mistake}`);
    if (hasOptional && isRequired(declaration)) {
      raiseInTree(path, `parameter ${index} is required, so it cannot follow an optional one`);
    }
    if (declaration.kind !== "flag") {
      if (previous?.kind === "flag") raiseInTree(path, "flags must be declared last");
      if (previous?.kind === "optional")
        raiseInTree(path, "optionalParams must be last, flags aside");
    }
    const { kind } = declaration;
    hasOptional ||= kind === "optional" || (kind === "positional" && !isRequired(declaration));
    previous = declaration;
  }
}

/** Checks a node and its subcommands. `above` has the node's ancestors, to detect a cycle. */
function checkNode(node: unknown, path: string, above: LuaSet<object>): void {
  if (type(node) !== "table") raiseInTree(path, `expected a table, got ${type(node)}`);
  const table = node as TreeNode;
  if (above.has(table)) raiseInTree(path, "a node cannot be below itself");
  dropHoles(table);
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
  // Only a node that has subcommands may leave out `_callback`.
  if (table._callback === undefined ? isLeaf : !isCallable(table._callback)) {
    raiseInTree(path, "it needs a function as its _callback");
  }
}

export function checkTree(tree: Record<string, TreeNode>): void {
  // Calling `checkTable` here would load the parser's definition code at start-up.
  if (type(tree) !== "table")
    raiseNamedMistake("createCmd", undefined, `expected a table, got ${type(tree)}`);
  // After `tree:createCmd(…)`, the first argument is our own module.
  if ("createCmd" in tree) checkNoColon(tree, "createCmd");
  for (const [key, node] of pairs(tree)) {
    const name = tostring(key);
    const [isValid] = string.find(name, "^[A-Z][A-Za-z0-9]*$");
    if (isValid === undefined)
      raiseInTree(
        name,
        "a command's name must start with an uppercase letter, and have only letters and digits",
      );
    checkNode(node, name, new LuaSet());
  }
}
