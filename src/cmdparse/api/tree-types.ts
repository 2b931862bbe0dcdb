// The types of `cmdparse.tree`: the nodes, parameters and callbacks of a command tree.
import type { CommandOptions, Integer } from "./data-types";
import type { Choice } from "./key-types";

/** The argument of a tree's functions: Neovim's table for the command, plus the parsed words. */
export interface TreeArguments extends CommandOptions {
  /** One list of words for each parameter, and one more list for any words that are left over. */
  readonly params: (string[] | undefined)[];
  /** The word of each `positionalParam()`, under that parameter's name. */
  readonly positional: Record<string, string>;
}

/**
 * A function that returns the allowed words for a parameter. `args` has the words that appear
 * earlier on the line. To skip the parameter, return nil.
 */
export type TreeChoices = (this: void, args: TreeArguments) => readonly Choice[] | undefined;

/** The function that runs a command or a subcommand of a tree. */
export type TreeCallback = (this: void, args: TreeArguments) => void;

/**
 * A parameter of a node, from `requiredParams()`, `repeatParams()`, `optionalParams()`,
 * `positionalParam()` or `flagParam()`.
 */
export interface TreeParameter {
  /** Which of those functions made the parameter. */
  readonly kind: "required" | "repeat" | "optional" | "positional" | "flag";
}

/** A command or a subcommand in a command tree. */
export interface TreeNode {
  /** The function to run. A node without subcommands must have a callback. */
  readonly _callback?: TreeCallback;
  /** The items without a key are the node's parameters, in order. */
  readonly [position: Integer]: TreeParameter;
  /** Each string key is the name of a subcommand, and its value is another node. */
  readonly [name: string]: TreeNode | TreeParameter | TreeCallback | undefined;
}
