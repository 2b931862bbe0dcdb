// What each built-in `action` means for a parameter's definition.

import type { ActionName, ParameterOptions } from "../api/key-types";

interface Action {
  readonly takesNoValue?: boolean;
  /** Whether an option may be used again, unless it has a `count`. */
  readonly repeats?: boolean;
  readonly default?: boolean;
}

export const ACTIONS: Readonly<Record<ActionName, Action>> = {
  store: {},
  store_true: { takesNoValue: true, default: false },
  store_false: { takesNoValue: true, default: true },
  store_const: { takesNoValue: true },
  count: { takesNoValue: true, repeats: true },
  append: { repeats: true },
  extend: { repeats: true },
};

/** An author's function is defined as `store` is. */
export function actionOf({ action }: Pick<ParameterOptions, "action">): Action {
  return ACTIONS[typeof action === "string" ? action : "store"];
}
