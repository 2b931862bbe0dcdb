// Keeps a table of pairs in step with the custom actions that change its declared keys.
import type { Namespace } from "../../api/data-types";
import type { Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { type DeclaredKey, pairTablesOf, setAt } from "./pair-tables";
import { isTable } from "./tables";

/** A declared key, with the table of pairs that it also goes into. */
interface TableEntry extends DeclaredKey {
  readonly destination: string;
}

/** @noSelf */
interface TableFollower {
  /** Is told that a parameter's action has run. `before` is the namespace as it was. */
  noteAction(parameter: Parameter, before: Namespace): void;
  /** Copies each declared key that an action has set into its table. */
  update(): void;
}

/** Gives `namespace` the finished tables of pairs from `collected`, and follows the actions from there. */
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
