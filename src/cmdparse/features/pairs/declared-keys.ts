// Lists the tables of pairs that a line fills, and the declared keys of each table. A declared key
// is an option whose name ends in `=`. Its value is stored in the table too.
//
//   `limit=3 a=x`, where `limit=` is declared  ->  { limit = "3", opts = { limit = "3", a = "x" } }
import type { Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { pairsIn } from "../../parser/scope";
import type { Scope } from "../../parser/tokens";
import { splitAt, startsWith } from "../../util/strings";
import { declaredKeyOf } from "./pair-words";

/** For the option `win.size=`, `key` is "win.size" and `path` is `{ "win", "size" }`. */
export interface DeclaredKey {
  readonly option: Parameter;
  readonly key: string;
  readonly path: string[];
}

/** A table of pairs. The parsers on a subcommand path share a table with the same destination. */
export interface PairTable {
  readonly destination: string;
  readonly keys: readonly DeclaredKey[];
}

/** All the declared keys of `scopes`, after the inherited keys of the parsers `above` them. */
function declaredKeysOf(scopes: readonly Scope[], above: readonly Scope[]): DeclaredKey[] {
  return above.concat(scopes).flatMap((scope) =>
    scope.definition.parameters.flatMap((option) => {
      const applies = option.inherited === true || !above.includes(scope);
      const key = applies ? declaredKeyOf(option) : undefined;
      return key === undefined ? [] : [{ option, key, path: splitAt(key, ".") }];
    }),
  );
}

/** The tables of the parsers on a line's subcommand path, outermost first. */
export function pairTablesOf({ scopes }: Matches): PairTable[] {
  // If `parse()` is called on a subcommand's parser, `scopes` lacks the parents that it inherits
  // from.
  const above: Scope[] = [];
  for (let at = scopes[0]?.parent; at !== undefined; at = at.parent) above.unshift(at);

  const tables: PairTable[] = [];
  for (const [depth, scope] of ipairs(scopes)) {
    const destination = (depth === 1 ? pairsIn(scope) : scope.definition.pairs)?.destination;
    if (destination !== undefined && !tables.some((it) => it.destination === destination)) {
      const owner = above.findIndex((it) => it.definition.pairs?.destination === destination);
      const keys = declaredKeysOf(scopes.slice(depth - 1), owner < 0 ? [] : above.slice(owner));
      tables.push({ destination, keys });
    }
  }
  return tables;
}

/**
 * Whether a declared key rules out a pair with this key. `limit=` rules out `limit` and `limit.x`.
 * A literal can be a table, so it allows the keys below it.
 */
export function isReservedKey(matches: Matches, pairs: Parameter, key: string): boolean {
  const keys = pairTablesOf(matches).find((it) => it.destination === pairs.destination)?.keys ?? [];
  return keys.some(
    (it) => key === it.key || (it.option.type !== "literal" && startsWith(key, `${it.key}.`)),
  );
}
