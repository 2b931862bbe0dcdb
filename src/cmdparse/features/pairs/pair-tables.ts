// Puts the table of a parameter with `nargs = PAIRS` into the namespace: the typed pairs, and then
// the defaults. Also makes the partial table that a `choices` function sees.
//
//   `win.size=3`, with `default = { win = { side = "left" } }`
//     ->  { win = { size = 3, side = "left" } }
import type { Namespace } from "../../api/data-types";
import type { Parameter } from "../../definition/model";
import { isStale, type Matches } from "../../parser/matches";
import { defaultsOf } from "../../parser/storing";
import { hasParameter, isLeafToken, type Token } from "../../parser/tokens";
import { pairTablesOf } from "./declared-keys";
import { fillGaps, isTable, nested } from "./tables";
import { type PairFindings, type PairValues, typedTable } from "./typed-pairs";

export type { PairFindings, PairValues };

/**
 * Puts each table of pairs into `namespace`. A typed value wins over a declared key's default,
 * which wins over the `default` of the PAIRS parameter. The tables in `values` are not changed.
 */
export function putPairTables(
  matches: Matches,
  tokens: readonly Token[],
  values: PairValues,
  namespace: Namespace,
): PairFindings {
  const findings: PairFindings = { replaced: new LuaSet(), ignored: [] };
  for (const pairTable of pairTablesOf(matches)) {
    const { entries, typed } = typedTable(pairTable, tokens, values, namespace, findings);
    // A declared key that a later pair has replaced goes back to its default.
    const untyped = findings.replaced.isEmpty() ? {} : defaultsOf(matches);
    for (const { destination } of findings.replaced) namespace[destination] = untyped[destination];
    // In reverse, so that a subcommand's default wins over its parent's.
    for (const { option, path } of pairTable.keys.slice().reverse()) {
      const value = typed.has(option) ? undefined : namespace[option.destination];
      if (value !== undefined) fillGaps(entries, nested(path, value));
    }
    const defaults = namespace[pairTable.destination];
    if (isTable(defaults)) fillGaps(entries, defaults);
    namespace[pairTable.destination] = entries;
  }
  return findings;
}

/** A copy of `matches` in which `parameters` were not typed. */
export function withoutOccurrences(matches: Matches, parameters: LuaSet<Parameter>): Matches {
  const occurrences = new LuaMap<Parameter, number>();
  for (const [parameter, count] of matches.occurrences)
    if (!parameters.has(parameter)) occurrences.set(parameter, count);
  const tokens = matches.tokens.filter((it) => !hasParameter(it) || !parameters.has(it.parameter));
  return { ...matches, occurrences, tokens };
}

/**
 * The first `count` tokens, or fewer if the cut would separate a table from the tokens of the
 * declared keys inside it.
 */
export function firstTokens(tokens: readonly Token[], count: number): Token[] {
  while (isLeafToken(tokens[count])) count--;
  return tokens.slice(0, count);
}

/** The tables that a `choices` function was given after `count` tokens. */
export interface ShownTables {
  readonly count: number;
  readonly namespace: Namespace;
}

/**
 * Puts the tables of the first `count` tokens into `namespace`. A long line reuses the `earlier`
 * tables, since building them for each word would take quadratic time.
 */
export function showTablesSoFar(
  matches: Matches,
  tokens: readonly Token[],
  count: number,
  values: PairValues,
  namespace: Namespace,
  earlier?: ShownTables,
): ShownTables {
  if (earlier === undefined || isStale(earlier.count, count)) {
    putPairTables(matches, firstTokens(tokens, count), values, namespace);
    return { count, namespace };
  }
  for (const { destination } of pairTablesOf(matches))
    namespace[destination] = earlier.namespace[destination];
  return earlier;
}
