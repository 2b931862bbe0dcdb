// Runs the author's custom actions. They wait until the whole line is known to be right.
import type { Namespace } from "../api/data";
import { noteAuthorError } from "../diagnostics/notes";
import type { Problem } from "../reader/problem";
import type { Reading } from "../reader/reading";
import type { Step } from "./collect";
import { defaultsOf, store } from "./store";

/** Builds the namespace again, step by step, so that each action sees what came before it. */
export function replayWithActions(
  reading: Reading,
  steps: readonly Step[],
): LuaMultiReturn<[Namespace, Problem | undefined]> {
  const namespace = defaultsOf(reading);
  for (const { token, value } of steps) {
    const { parameter, word } = token;
    const { action, destination: name } = parameter;
    if (typeof action === "string") {
      store(namespace, parameter, value);
    } else {
      const [succeeded, failure] = pcall(action, { name, namespace, value });
      if (!succeeded) {
        const detail = noteAuthorError(`action of ${parameter.names[0]}`, failure);
        const scope = reading.scope;
        return $multi(namespace, { kind: "failed_action", scope, word, token, detail });
      }
    }
  }
  return $multi(namespace, undefined);
}
