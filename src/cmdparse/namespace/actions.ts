// Runs the author's custom actions. They wait until the whole line is known to be right.
import type { Namespace } from "../api/data";
import type { Parameter } from "../definition/model";
import { noteAuthorError } from "../diagnostics";
import type { Problem } from "../errors/model";
import type { Reading } from "../reader/model";
import type { Step } from "./collect";
import { defaultsOf, store } from "./store";

/** Builds the namespace again, step by step, so that each action sees what came before it. */
export function replayWithActions(
  reading: Reading,
  steps: readonly Step[],
): LuaMultiReturn<[Namespace, Problem | undefined]> {
  const namespace = defaultsOf(reading.scopes);
  for (const { token, value } of steps) {
    const parameter = token.parameter as Parameter;
    const { action, destination: name } = parameter;
    if (typeof action === "string") {
      store(namespace, parameter, value);
    } else {
      const [succeeded, failure] = pcall(action, { name, namespace, value });
      if (!succeeded) {
        const detail = noteAuthorError(`action of ${parameter.names[0] as string}`, failure);
        return $multi(namespace, { kind: "author_error", scope: reading.scope, token, detail });
      }
    }
  }
  return $multi(namespace, undefined);
}
