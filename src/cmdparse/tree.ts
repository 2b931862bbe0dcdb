// `require("cmdparse.tree")`: commands from a table, with the interface of cmdTree.nvim.
import type { Integer } from "./api/data-types";
import type { CommandAttributes } from "./api/key-types";
import type { TreeChoices, TreeNode, TreeParameter } from "./api/tree-types";
import { register } from "./commands/register-command";
import { checkTree, type Declaration } from "./definition/tree-model";
import { treeGrammar } from "./features/trees/tree-grammar";
import { needFeature } from "./util/features";
import { withoutHoles } from "./util/lua-values";
import { checkNoColon } from "./util/wrong-calls";

export type * from "./api/tree-types";

needFeature('require("cmdparse.tree")', "trees");

/** Registers each top-level key as a command. A wrong tree raises, and registers nothing. */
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

/** Does nothing. It is here for configurations that call it. */
export function setup(this: void, _options?: unknown): void {
  // Trees need no setup.
}

/** `first` is the first argument of the function `call`, which a colon makes this module. */
function declare(call: string, first: unknown, declaration: Declaration): TreeParameter {
  if (type(first) === "table" && call in (first as object)) checkNoColon(first, call);
  return declaration;
}

/** One word from the list that `choices` returns. It is skipped if that is nil. */
export function requiredParams(this: void, choices: TreeChoices): TreeParameter {
  return declare("requiredParams", choices, { kind: "required", choices });
}

/** Words from `choices`, which is asked again for each, until it has none or `max` is reached. */
export function repeatParams(this: void, choices: TreeChoices, max?: Integer): TreeParameter {
  return declare("repeatParams", choices, { kind: "repeat", choices, max });
}

/** At most one word from the list that `choices` returns. Only flags may be declared after it. */
export function optionalParams(this: void, choices: TreeChoices): TreeParameter {
  return declare("optionalParams", choices, { kind: "optional", choices });
}

/** Any one word. It is also put in `positional`, under `name`. */
export function positionalParam(this: void, name: string, required?: boolean): TreeParameter {
  return declare("positionalParam", name, { kind: "positional", name, required });
}

/** Any of these words, anywhere and any number of times. It must be declared last. */
export function flagParam(this: void, flags: readonly string[]): TreeParameter {
  return declare("flagParam", flags, {
    kind: "flag",
    flags: type(flags) === "table" ? withoutHoles(flags) : flags,
  });
}
