// Runs the author's custom actions. They run only after the whole line has been validated, so a
// rejected line has no side effects.
import type { Namespace } from "../api/data-types";
import type { Parameter } from "../definition/model";
import { followTables } from "../features/pairs/pair-actions";
import { noteAuthorError } from "../util/notes";
import type { Matches } from "./matches";
import type { Problem } from "./problems";
import { deepest } from "./scope";
import { defaultsOf, type Store, store } from "./storing";
import type { Step } from "./values";

/**
 * Builds the namespace again, step by step, so that each action sees the values before it.
 * `collected` is the namespace without the actions. The steps of `replaced` parameters are skipped,
 * since a later pair has overwritten their values.
 */
export function replayWithActions(
  matches: Matches,
  steps: readonly Step[],
  collected: Namespace,
  replaced?: LuaSet<Parameter>,
): LuaMultiReturn<[Namespace, Problem | undefined]> {
  const namespace = defaultsOf(matches);
  const target: Store = { namespace };
  const tables = deepest(matches.scope, "pairs") && followTables(matches, collected, namespace);

  for (const { token, value } of steps) {
    const { parameter, word } = token;
    if (replaced?.has(parameter) === true) continue;
    const { action, destination: name } = parameter;
    if (typeof action === "string") {
      store(target, parameter, value);
    } else {
      const before = { ...namespace };
      const [succeeded, error] = pcall(action, { name, namespace, value });
      if (!succeeded) {
        const detail = noteAuthorError(`action of ${parameter.names[0]}`, error);
        const scope = matches.scope;
        return $multi(namespace, { kind: "action_error", scope, word, token, detail });
      }
      tables?.noteAction(parameter, before);
    }
    tables?.update();
  }
  return $multi(namespace, undefined);
}
