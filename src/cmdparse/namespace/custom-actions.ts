// Runs the author's custom actions. They wait until the whole line is known to be right.
import type { Namespace } from "../api/data-types";
import type { Parameter } from "../definition/definition-model";
import { noteAuthorError } from "../diagnostics/health-notes";
import { isTable } from "../literals/read-literal";
import type { Problem } from "../reader/problems";
import type { Matches } from "../reader/reading";
import { deepest } from "../reader/scope";
import type { Step } from "./collect-values";
import { defaultsOf, store, type Store } from "./defaults-and-storing";
import { pairTablesOf, setAt, type DeclaredKey } from "./pair-tables";

/** A declared key, with the table of pairs that it also goes into. */
interface TableEntry extends DeclaredKey {
  readonly destination: string;
}

/** Gives a namespace the line's finished tables of pairs. Returns their declared keys. */
function takeOverTables(
  matches: Matches,
  collected: Namespace,
  namespace: Namespace,
): TableEntry[] {
  if (deepest(matches.scope, "pairs") === undefined) return [];
  return pairTablesOf(matches).flatMap(({ destination, keys }) => {
    namespace[destination] = collected[destination];
    return keys.map((key) => ({ ...key, destination }));
  });
}

/**
 * Builds the namespace again, step by step, so that each action sees what came before it.
 * `collected` is the namespace that the line has without its actions. The steps of `replaced`
 * parameters are left out, since a later pair has taken their place.
 */
export function replayWithActions(
  matches: Matches,
  steps: readonly Step[],
  collected: Namespace,
  replaced?: LuaSet<Parameter>,
): LuaMultiReturn<[Namespace, Problem | undefined]> {
  const namespace = defaultsOf(matches);
  const target: Store = { namespace };
  const entries = takeOverTables(matches, collected, namespace);
  // Once an action has set a declared key, its table follows the namespace.
  const followed = new LuaSet<TableEntry>();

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
      for (const entry of entries) {
        const key = entry.option.destination;
        if (entry.option === parameter || namespace[key] !== before[key]) followed.add(entry);
      }
    }
    for (const { option, path, destination } of followed) {
      const pairs = namespace[destination];
      if (isTable(pairs)) setAt(pairs, path, namespace[option.destination]);
    }
  }
  return $multi(namespace, undefined);
}
