// Merges the pairs and declared keys of a line into one table, in the order in which they were
// typed, and finds the keys that clash. pair-tables.ts adds the defaults afterwards.
//
//   `b.c=1 b={ d = 2 }`  ->  { b = { c = 1, d = 2 } }
//   `a=1 a.b=2`          ->  a clash; or with `allow_repeats`, { a = { b = 2 } }
import type { Namespace } from "../../api/data-types";
import type { Parameter } from "../../definition/model";
import { mayIgnore } from "../../parser/meaning";
import type { IgnoredWord, Problem } from "../../parser/problems";
import { deepest } from "../../parser/scope";
import { copyOf } from "../../parser/storing";
import {
  isLeafToken,
  type OptionToken,
  type PairToken,
  type ParameterToken,
  type Token,
} from "../../parser/tokens";
import { splitAt, startsWith } from "../../util/strings";
import type { DeclaredKey, PairTable } from "./declared-keys";
import {
  type Clash,
  isTable,
  type LiteralTable,
  MAX_DEPTH,
  merge,
  nested,
  setAt,
  valueAt,
} from "./tables";

/** The converted value of each valid pair. The value is in a table, since `a=nil` gives nil. */
export type PairValues = LuaMap<Token, { readonly value: unknown }>;

/** What the validator needs to know about a line's pairs. */
export interface PairFindings {
  problem?: Problem;
  /** The declared keys that count as not typed, as `a.b=` in `a.b=1 a=2` with `allow_repeats`. */
  readonly replaced: LuaSet<Parameter>;
  /** The declared keys that were typed outside their parser, and that `allow_unknown` ignores. */
  readonly ignored: IgnoredWord[];
}

/** A table of pairs, with the indexes that are needed to fill it. */
interface TypedTable {
  readonly entries: LiteralTable;
  /** The keys of the pairs that are not tables. `entries` cannot show that `a=nil` was typed. */
  readonly scalarKeys: LuaSet<string>;
  /** The declared keys that were typed, and have not been replaced since. */
  readonly typed: LuaSet<Parameter>;
  /** The typed declared keys, by prefix: `win.size=` is under both "win" and "win.size". */
  readonly typedWithin: LuaMap<string, LuaSet<DeclaredKey>>;
  /**
   * The declared keys, by key. A prefix has an entry too, which may be empty: "win" for
   * `win.size=`.
   */
  readonly declaredAt: LuaMap<string, DeclaredKey[]>;
  readonly findings: PairFindings;
}

/** The path of `win.size` gives "win" and "win.size". */
function prefixesOf(path: readonly string[]): string[] {
  return path.map((_, index) => path.slice(0, index + 1).join("."));
}

/**
 * The declared keys for which the table `value` has an entry: `win.size=` for
 * `{ win = { size = 3 } }`.
 */
function keysTouchedBy(
  target: TypedTable,
  value: unknown,
  front = "",
  found: DeclaredKey[] = [],
): DeclaredKey[] {
  if (!isTable(value)) return found;
  for (const [name, inner] of value) {
    const place = front + tostring(name);
    const keys = target.declaredAt.get(place);
    for (const key of keys ?? []) found.push(key);
    if (keys !== undefined) keysTouchedBy(target, inner, `${place}.`, found);
  }
  return found;
}

function clashProblem(token: ParameterToken, { key, isRepeat }: Clash): Problem {
  const { scope, word } = token;
  return { kind: isRepeat ? "repeated_key" : "clashing_key", scope, word, token, key };
}

/** The tokens that declared-leaves.ts has added for the table in the token at a 0-based index. */
function leavesAfter(tokens: readonly Token[], index: number): OptionToken[] {
  const leaves: OptionToken[] = [];
  while (isLeafToken(tokens[++index])) leaves.push(tokens[index] as OptionToken);
  return leaves;
}

/**
 * Nests a copy of a value at its path. The declared keys inside the value are left out, since each
 * has its own token and its own type.
 */
function entryOf(
  path: readonly string[],
  value: unknown,
  leaves: readonly OptionToken[],
): LiteralTable {
  const entry = nested(path, copyOf(value, isTable));
  for (const { name } of leaves) {
    const leafPath = splitAt(string.sub(name, 1, -2), ".");
    if (valueAt(entry, leafPath) !== undefined) setAt(entry, leafPath, undefined);
  }
  return entry;
}

/**
 * Keeps a pair from setting a declared key, which would bypass that key's checks. If `limit=`
 * belongs to the subcommand `go`, then `limit=3 go` has an unknown option, and `limit.x=3 go` has a
 * clash.
 */
function findMisplaced(
  token: PairToken,
  entry: LiteralTable,
  keys: readonly DeclaredKey[],
): Problem | undefined {
  for (const { option, key, path } of keys) {
    const present = valueAt(entry, path);
    if (isTable(present)) {
      if (option.type !== "literal") return clashProblem(token, { key, isRepeat: false });
    } else if (present !== undefined) {
      return {
        kind: "unknown_option",
        scope: token.scope,
        word: token.word,
        name: `${key}=`,
      };
    }
  }
  return undefined;
}

/** For `allow_repeats`: overwrites a key, and records the declared keys that lose their values. */
function replaceAt(
  { entries, typed, typedWithin, declaredAt, findings }: TypedTable,
  key: string,
  path: readonly string[],
  value: unknown,
): void {
  const drop = ({ option }: DeclaredKey): void => {
    if (typed.has(option)) findings.replaced.add(option);
    typed.delete(option);
  };
  // In `a=1 a.b=2`, the declared key `a=` loses its value.
  for (const place of prefixesOf(path).slice(0, -1)) {
    for (const above of declaredAt.get(place) ?? [])
      if (!isTable(valueAt(entries, above.path))) drop(above);
  }
  // In `a.b=1 a=2`, the declared key `a.b=` loses its value.
  for (const within of typedWithin.get(key) ?? new LuaSet<DeclaredKey>()) drop(within);
  typedWithin.delete(key);
  setAt(entries, path, value);
}

/**
 * Merges an entry into the table. A clash is a problem, unless the parser has `allow_repeats`.
 * `isRepeat` is for a repeat that `merge` cannot see, such as `a=nil a=1`.
 */
function addEntry(
  target: TypedTable,
  token: ParameterToken,
  key: string,
  entry: LiteralTable,
  isRepeat: boolean,
): void {
  const clash = isRepeat ? { key, isRepeat } : merge(target.entries, entry);
  if (clash === undefined) return;
  const path = splitAt(key, ".");
  if (deepest(token.scope, "allow_repeats") === true)
    replaceAt(target, key, path, valueAt(entry, path));
  else target.findings.problem ??= clashProblem(token, clash);
}

/**
 * Adds one occurrence of a declared key. `value` is from the namespace, so it is the result of all
 * the key's occurrences.
 */
function addDeclared(
  target: TypedTable,
  token: OptionToken,
  declared: DeclaredKey,
  value: unknown,
  leaves: readonly OptionToken[],
): void {
  const { option, key, path } = declared;
  // The parser decides whether a declared key may be repeated, so the key must not clash with
  // itself.
  const earlier = target.typed.has(option) ? valueAt(target.entries, path) : undefined;
  if (earlier !== undefined && !isTable(earlier)) setAt(target.entries, path, undefined);
  const inner = leaves.filter((it) => startsWith(it.name, `${key}.`));
  if (value !== undefined) addEntry(target, token, key, entryOf(path, value, inner), false);
  target.typed.add(option);
  for (const place of prefixesOf(path)) {
    if (!target.typedWithin.has(place)) target.typedWithin.set(place, new LuaSet());
    target.typedWithin.get(place)?.add(declared);
  }
  target.findings.replaced.delete(option);
}

function addPair(
  target: TypedTable,
  token: PairToken,
  value: unknown,
  leaves: readonly OptionToken[],
): void {
  const { scope, word } = token;
  const key = string.sub(token.name, 1, -2);
  const path = splitAt(key, ".");
  if (path.length > MAX_DEPTH || path.includes("")) {
    const variant = path.length > MAX_DEPTH ? "deep" : "empty";
    target.findings.problem ??= { kind: "invalid_key", scope, word, token, variant };
    return;
  }
  const entry =
    value === undefined ? new LuaTable<AnyNotNil, unknown>() : entryOf(path, value, leaves);
  const touched = keysTouchedBy(target, entry);
  // Lua's order of keys varies, and a line should always get the same message.
  table.sort(touched, (one, other) => one.key < other.key);
  const misplaced = findMisplaced(token, entry, touched);
  if (misplaced !== undefined) {
    if (misplaced.kind === "unknown_option" && mayIgnore(scope, { ...word, text: misplaced.name }))
      target.findings.ignored.push(misplaced);
    else target.findings.problem ??= misplaced;
    return;
  }
  // `win.size=1 win={ size = 2 }` is a repeat, although `entry` leaves the declared key out.
  const isRepeat = isTable(value)
    ? leaves.some((it) => target.typed.has(it.parameter) && it.parameter.maxCount === 1)
    : target.scalarKeys.has(key);
  if (!isTable(value)) target.scalarKeys.add(key);
  addEntry(target, token, key, entry, isRepeat);
}

/** Builds a table of pairs from the tokens. Adds any problem to `findings`. */
export function typedTable(
  { destination, keys }: PairTable,
  tokens: readonly Token[],
  values: PairValues,
  namespace: Namespace,
  findings: PairFindings,
): TypedTable {
  const target: TypedTable = {
    entries: new LuaTable(),
    scalarKeys: new LuaSet(),
    typed: new LuaSet(),
    typedWithin: new LuaMap(),
    declaredAt: new LuaMap(),
    findings,
  };
  const declaredFor = new LuaMap<Parameter, DeclaredKey>();
  for (const declared of keys) {
    declaredFor.set(declared.option, declared);
    for (const place of prefixesOf(declared.path))
      if (!target.declaredAt.has(place)) target.declaredAt.set(place, []);
    target.declaredAt.get(declared.key)?.push(declared);
  }
  const lastOccurrences = new LuaMap<Parameter, Token>();
  for (const token of tokens)
    if (token.kind === "option") lastOccurrences.set(token.parameter, token);

  for (const [position, token] of ipairs(tokens)) {
    const pair = values.get(token);
    const leaves = isLeafToken(token) ? [] : leavesAfter(tokens, position - 1);
    if (token.kind === "pair" && pair !== undefined && token.parameter.destination === destination)
      addPair(target, token, pair.value, leaves);
    const declared = token.kind === "option" ? declaredFor.get(token.parameter) : undefined;
    if (token.kind === "option" && declared !== undefined) {
      const value = namespace[token.parameter.destination];
      // A list is added only at the key's last occurrence. A copy for each would take quadratic
      // time.
      const isSkipped = isTable(value) && lastOccurrences.get(token.parameter) !== token;
      addDeclared(target, token, declared, isSkipped ? undefined : value, leaves);
    }
  }
  return target;
}
