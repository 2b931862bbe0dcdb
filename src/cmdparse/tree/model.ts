import type { TreeChoices, TreeParameter } from "../api/tree";

/** A tree's parameter, with the arguments of the function that made it. */
export interface Declaration extends TreeParameter {
  readonly choices?: TreeChoices;
  readonly max?: number;
  readonly name?: string;
  readonly required?: boolean;
  readonly flags?: readonly string[];
}
