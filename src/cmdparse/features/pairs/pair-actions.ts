// Keeps a table of pairs up to date while custom actions run. If an action sets `namespace.limit`
// to 5, and `limit=` is a declared key, then `opts.limit` becomes 5 too.
import type { Namespace } from "../../api/data-types";
import type { Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { type DeclaredKey, pairTablesOf } from "./declared-keys";
import { isTable, setAt } from "./tables";

/** A declared key, with the table of pairs that it also goes into. */
interface TableEntry extends DeclaredKey {
  readonly destination: string;
}

/** @noSelf */
interface TableFollower {
  /** Call this after a parameter's action has run. `before` is the namespace before the action. */
  noteAction(parameter: Parameter, before: Namespace): void;
  /** Copies each declared key that an action has set into its table. */
  update(): void;
}

/**
 * Puts the finished tables of pairs from `collected` into `namespace`, so that each action sees all
 * the pairs.
 */
export function followTables(
  matches: Matches,
  collected: Namespace,
  namespace: Namespace,
): TableFollower {
  const entries = pairTablesOf(matches).flatMap(({ destination, keys }): TableEntry[] => {
    namespace[destination] = collected[destination];
    return keys.map((key) => ({ ...key, destination }));
  });
  const followed = new LuaSet<TableEntry>();
  return {
    noteAction(parameter, before) {
      for (const entry of entries) {
        const key = entry.option.destination;
        if (entry.option === parameter || namespace[key] !== before[key]) followed.add(entry);
      }
    },
    update() {
      for (const { option, path, destination } of followed) {
        const pairs = namespace[destination];
        if (isTable(pairs)) setAt(pairs, path, namespace[option.destination]);
      }
    },
  };
}
