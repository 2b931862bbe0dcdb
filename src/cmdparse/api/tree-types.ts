// The tables and callbacks of a command tree.
import type { CommandOptions, Integer } from "./data-types";
import type { Choice } from "./key-types";

/** Neovim's table for a user command, with the words that were read. */
export interface TreeArguments extends CommandOptions {
  /** For each declared parameter, its words. Words left over go to one more slot. */
  readonly params: (string[] | undefined)[];
  /** The word of each `positionalParam`, by name. */
  readonly positional: Record<string, string>;
}

/** Lists the words that fit, given the line so far. Returning nil skips the parameter. */
export type TreeChoices = (this: void, args: TreeArguments) => readonly Choice[] | undefined;

/** Runs a node. */
export type TreeCallback = (this: void, args: TreeArguments) => void;

/** A parameter of a node, made by one of the five `…Param` functions. */
export interface TreeParameter {
  /** Which function made it. */
  readonly kind: "required" | "repeat" | "optional" | "positional" | "flag";
}

/** A command or a subcommand. */
export interface TreeNode {
  /** Makes the node runnable. */
  readonly _callback?: TreeCallback;
  /** The parameters, in order from 1. */
  readonly [position: Integer]: TreeParameter;
  /** The subcommands, by name. */
  readonly [name: string]: TreeNode | TreeParameter | TreeCallback | undefined;
}
