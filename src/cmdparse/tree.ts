// The module `require("cmdparse.tree")`, which has the interface of cmdTree.nvim.
//
//   createCmd({ Lamp = { on = { _callback = f } } })  ->  `:Lamp on` calls `f`
import type { CommandAttributes } from "./api/call-options";
import type { Integer } from "./api/data-types";
import type { TreeChoices, TreeNode, TreeParameter } from "./api/tree-types";
import { register } from "./commands/register-command";
import { checkTree, type Declaration } from "./definition/tree-model";
import { treeGrammar } from "./features/trees/tree-grammar";
import { needFeature } from "./util/features";
import { withoutHoles } from "./util/lua-values";
import { checkNoColon } from "./util/wrong-calls";

export type * from "./api/tree-types";

needFeature('require("cmdparse.tree")', "trees");

/**
 * Registers each top-level key of `tree` as a command. `attributes` are the same as for
 * `cmdparse.create_user_command()`. If the tree has a mistake, an error is raised, and no command
 * is registered.
 */
export function createCmd(
  this: void,
  tree: Record<string, TreeNode>,
  attributes?: CommandAttributes,
): void {
  checkTree(tree);
  for (const [name, node] of pairs(tree)) {
    register(name, () => treeGrammar(node), attributes);
  }
}

/** Does nothing. This function exists for configurations that were written for cmdTree.nvim. */
export function setup(this: void, _options?: unknown): void {
  // Trees need no setup.
}

/** Raises for `tree:flagParam(…)`, where the colon makes this module the `first` argument. */
function declare(call: string, first: unknown, declaration: Declaration): TreeParameter {
  if (type(first) === "table" && call in (first as object)) checkNoColon(first, call);
  return declaration;
}

/**
 * Returns a parameter that takes one word from the list that `choices` returns. If `choices`
 * returns nil, the parameter is skipped.
 */
export function requiredParams(this: void, choices: TreeChoices): TreeParameter {
  return declare("requiredParams", choices, { kind: "required", choices });
}

/**
 * Returns a parameter that takes several words. `choices` is called again for each word, until it
 * returns nil or an empty list, or until there are `max` words.
 */
export function repeatParams(this: void, choices: TreeChoices, max?: Integer): TreeParameter {
  return declare("repeatParams", choices, { kind: "repeat", choices, max });
}

/**
 * Returns a parameter that takes at most one word from the list that `choices` returns. Only flags
 * may be declared after this parameter.
 */
export function optionalParams(this: void, choices: TreeChoices): TreeParameter {
  return declare("optionalParams", choices, { kind: "optional", choices });
}

/**
 * Returns a parameter that takes any one word. The word is also stored in `args.positional[name]`.
 */
export function positionalParam(this: void, name: string, required?: boolean): TreeParameter {
  return declare("positionalParam", name, { kind: "positional", name, required });
}

/**
 * Returns a parameter that accepts any of `flags`, anywhere on the line, any number of times. This
 * parameter must be declared last.
 */
export function flagParam(this: void, flags: readonly string[]): TreeParameter {
  return declare("flagParam", flags, {
    kind: "flag",
    flags: type(flags) === "table" ? withoutHoles(flags) : flags,
  });
}
