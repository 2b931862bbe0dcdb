/** @noSelfInFile */
import type { CommandAttributes } from "./api/call-options";
import type { Integer } from "./api/data-types";
import type { TreeChoices, TreeNode, TreeParameter } from "./api/tree-types";
export type * from "./api/tree-types";
/**
 * Registers each top-level key of `tree` as a command. `attributes` are the same as for
 * `cmdparse.create_user_command()`. If the tree has a mistake, an error is raised, and no command
 * is registered.
 */
export declare function createCmd(this: void, tree: Record<string, TreeNode>, attributes?: CommandAttributes): void;
/** Does nothing. This function exists for configurations that were written for cmdTree.nvim. */
export declare function setup(this: void, _options?: unknown): void;
/**
 * Returns a parameter that takes one word from the list that `choices` returns. If `choices`
 * returns nil, the parameter is skipped.
 */
export declare function requiredParams(this: void, choices: TreeChoices): TreeParameter;
/**
 * Returns a parameter that takes several words. `choices` is called again for each word, until it
 * returns nil or an empty list, or until there are `max` words.
 */
export declare function repeatParams(this: void, choices: TreeChoices, max?: Integer): TreeParameter;
/**
 * Returns a parameter that takes at most one word from the list that `choices` returns. Only flags
 * may be declared after this parameter.
 */
export declare function optionalParams(this: void, choices: TreeChoices): TreeParameter;
/**
 * Returns a parameter that takes any one word. The word is also stored in `args.positional[name]`.
 */
export declare function positionalParam(this: void, name: string, required?: boolean): TreeParameter;
/**
 * Returns a parameter that accepts any of `flags`, anywhere on the line, any number of times. This
 * parameter must be declared last.
 */
export declare function flagParam(this: void, flags: readonly string[]): TreeParameter;
