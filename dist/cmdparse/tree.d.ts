/** @noSelfInFile */
import type { Integer } from "./api/data-types";
import type { CommandAttributes } from "./api/key-types";
import type { TreeChoices, TreeNode, TreeParameter } from "./api/tree-types";
export type * from "./api/tree-types";
/** Registers each top-level key as a command. A wrong tree raises, and registers nothing. */
export declare function createCmd(this: void, tree: Record<string, TreeNode>, attributes?: CommandAttributes): void;
/** Does nothing. It is here for configurations that call it. */
export declare function setup(this: void, _options?: unknown): void;
/** One word from the list that `choices` returns. It is skipped if that is nil. */
export declare function requiredParams(this: void, choices: TreeChoices): TreeParameter;
/** Words from `choices`, which is asked again for each, until it has none or `max` is reached. */
export declare function repeatParams(this: void, choices: TreeChoices, max?: Integer): TreeParameter;
/** At most one word from the list that `choices` returns. Only flags may be declared after it. */
export declare function optionalParams(this: void, choices: TreeChoices): TreeParameter;
/** Any one word. It is also put in `positional`, under `name`. */
export declare function positionalParam(this: void, name: string, required?: boolean): TreeParameter;
/** Any of these words, anywhere and any number of times. It must be declared last. */
export declare function flagParam(this: void, flags: readonly string[]): TreeParameter;
