// Makes the table of a parameter with `nargs = PAIRS`.
import type { Namespace } from "../api/data";
import type { Parameter } from "../definition/model";
import { declaredKeyOf, isOnPath } from "../definition/plain-options";
import { MAX_DEPTH } from "../literals/read";
import { isTable, type LiteralTable } from "../literals/tables";
import type { OptionToken, PairToken, ParameterToken, Scope, Token } from "../reader/model";
import { pairsIn } from "../reader/pairs";
import type { Problem } from "../reader/problem";
import type { Reading } from "../reader/reading";
import { splitAt, startsWith } from "../text/strings";
import { fillGaps, merge, nested, valueAt, type Clash } from "./nesting";
import { copyOf } from "./store";

interface PairTable {
  /** What the pairs on the line have given. */
  readonly typed: LiteralTable;
  readonly defaults: unknown;
  /** A key may have been given as `nil`, which leaves no other trace. */
  readonly leaves: LuaSet<string>;
}

/** By destination, so that parsers on one path may share a table. */
export type PairTables = LuaMap<string, PairTable>;

/** A declared `key=` option that belongs in a table. */
interface DeclaredKey {
  readonly option: Parameter;
  readonly path: string[];
}

function tableAt(tables: PairTables, namespace: Namespace, destination: string): PairTable {
  const found = tables.get(destination) ?? {
    typed: new LuaTable(),
    defaults: namespace[destination],
    leaves: new LuaSet(),
  };
  tables.set(destination, found);
  return found;
}

function problemOf(token: ParameterToken, clash: Clash | undefined): Problem | undefined {
  const { scope, word } = token;
  return (
    clash && {
      kind: clash.isRepeat ? "repeated_key" : "clashing_key",
      scope,
      word,
      token,
      key: clash.key,
    }
  );
}

export function storePair(
  tables: PairTables,
  namespace: Namespace,
  token: PairToken,
  value: unknown,
): Problem | undefined {
  const { scope, word, parameter } = token;
  const { typed, leaves } = tableAt(tables, namespace, parameter.destination);
  namespace[parameter.destination] = typed;

  const key = string.sub(token.name, 1, -2);
  const path = splitAt(key, ".");
  if (path.length > MAX_DEPTH) return { kind: "invalid_key", scope, word, token, fault: "deep" };
  if (path.includes("")) return { kind: "invalid_key", scope, word, token, fault: "empty" };
  // A separated list is a leaf, and is still empty here.
  if (parameter.separator !== undefined && !leaves.has(key)) {
    const inTheWay = path
      .map((_, index) => path.slice(0, index + 1).join("."))
      .find((it) => leaves.has(it));
    if (inTheWay !== undefined || valueAt(typed, path) !== undefined)
      return problemOf(token, { key: inTheWay ?? key, isRepeat: false });
  }
  if (!isTable(value) || parameter.separator !== undefined) {
    if (leaves.has(key)) return problemOf(token, { key, isRepeat: true });
    leaves.add(key);
  }
  return value === undefined ? undefined : problemOf(token, merge(typed, nested(path, value)));
}

function declaredKeysOf(scopes: readonly Scope[]): DeclaredKey[] {
  return scopes.flatMap(({ definition }) =>
    definition.parameters.flatMap((option) => {
      const key = declaredKeyOf(option);
      return key === undefined ? [] : [{ option, path: splitAt(key, ".") }];
    }),
  );
}

/** Whether a declared key holds this place in the table, so that no pair may have it. */
export function isReservedKey({ scopes }: Reading, pairs: Parameter, key: string): boolean {
  const first = scopes.findIndex((it) => pairsIn(it)?.destination === pairs.destination);
  return declaredKeysOf(scopes.slice(first)).some(({ option, path }) => {
    const declared = path.join(".");
    return key === declared || (option.type !== "literal" && startsWith(key, `${declared}.`));
  });
}

/** Takes out the leaves that count as declared options, whose values come back converted. */
function withoutLeaves(root: LiteralTable, leaves: readonly OptionToken[]): LiteralTable {
  for (const { name } of leaves) {
    const path = splitAt(string.sub(name, 1, -2), ".");
    const last = path.pop() ?? "";
    const holder = valueAt(root, path);
    if (isTable(holder)) holder.delete(last);
  }
  return root;
}

/** A declared key that is typed outside its parser must not get past its checks as a pair. */
function findMisplaced(
  { option, path }: DeclaredKey,
  typed: LiteralTable,
  tokens: readonly Token[],
): Problem | undefined {
  const present = valueAt(typed, path);
  if (present === undefined || (isTable(present) && option.type === "literal")) return undefined;
  const key = path.join(".");
  const token = tokens.find(
    (it): it is PairToken => it.kind === "pair" && isOnPath(string.sub(it.name, 1, -2), key),
  );
  if (token === undefined) return undefined;
  if (isTable(present)) return problemOf(token, { key, isRepeat: false });
  return {
    kind: "unknown_option",
    scope: token.scope,
    word: token.word,
    name: `${key}=`,
    hasRoom: false,
  };
}

/** What was typed comes first, then the declared keys' defaults, and then the table's own. */
function finishTable(
  pairTable: PairTable,
  keys: readonly DeclaredKey[],
  namespace: Namespace,
  tokens: readonly Token[],
): LuaMultiReturn<[LiteralTable, Problem | undefined]> {
  const uses = tokens.filter((it) => it.kind === "option");
  const leaves = uses.filter((it) => it.form === "leaf");
  const result = withoutLeaves(copyOf(pairTable.typed, isTable) as LiteralTable, leaves);
  let problem: Problem | undefined;
  for (const key of keys) problem ??= findMisplaced(key, result, tokens);

  const defaults: LiteralTable[] = [];
  for (const { option, path } of keys) {
    const value = namespace[option.destination];
    const use = uses.find((it) => it.parameter === option);
    if (value !== undefined && use === undefined) defaults.unshift(nested(path, value));
    if (value !== undefined && use !== undefined) {
      const inner = leaves.filter((it) => startsWith(it.name, `${path.join(".")}.`));
      const clash = merge(result, withoutLeaves(nested(path, copyOf(value, isTable)), inner));
      problem ??= problemOf(use, clash);
    }
  }
  if (isTable(pairTable.defaults)) defaults.push(pairTable.defaults);
  for (const more of defaults) fillGaps(result, more);
  return $multi(result, problem);
}

/** Puts each whole table into the namespace. It may be called again, for another namespace. */
export function finishPairs(
  tables: PairTables,
  namespace: Namespace,
  { scopes }: Reading,
  tokens: readonly Token[],
): Problem | undefined {
  const done = new LuaSet<string>();
  let problem: Problem | undefined;
  for (const [depth, scope] of ipairs(scopes)) {
    // A subcommand's parser that is given a line has its parents' inherited pairs.
    const destination = (depth === 1 ? pairsIn(scope) : scope.definition.pairs)?.destination;
    if (destination !== undefined && !done.has(destination)) {
      done.add(destination);
      const keys = declaredKeysOf(scopes.slice(depth - 1));
      const [result, found] = finishTable(
        tableAt(tables, namespace, destination),
        keys,
        namespace,
        tokens,
      );
      namespace[destination] = result;
      problem ??= found;
    }
  }
  return problem;
}
