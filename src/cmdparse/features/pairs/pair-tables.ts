// Makes the table of a parameter with `nargs = PAIRS`, from its pairs and its declared keys.
import type { Namespace } from "../../api/data-types";
import type { Parameter } from "../../definition/model";
import { isStale, type Matches } from "../../parser/matches";
import { mayIgnore } from "../../parser/meaning";
import type { IgnoredWord, Problem } from "../../parser/problems";
import { deepest, pairsIn } from "../../parser/scope";
import { copyOf, defaultsOf } from "../../parser/storing";
import {
  hasParameter,
  isLeafToken,
  type OptionToken,
  type PairToken,
  type ParameterToken,
  type Scope,
  type Token,
} from "../../parser/tokens";
import { splitAt, startsWith } from "../../util/strings";
import { declaredKeyOf } from "./pair-words";
import { isTable, type LiteralTable, MAX_DEPTH } from "./tables";

/** Where two values cannot both go in. */
interface Clash {
  readonly key: string;
  /** Whether both are leaves. Otherwise one is a table. */
  readonly isRepeat: boolean;
}

/** `{ a = { b = value } }` for the keys `a` and `b`. */
function nested(path: readonly string[], value: unknown): LiteralTable {
  for (const index of $range(path.length, 1, -1)) {
    const outer: LiteralTable = new LuaTable();
    outer.set(path[index - 1] as string, value);
    value = outer;
  }
  return value as LiteralTable;
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  for (const key of path) root = isTable(root) ? root.get(key) : undefined;
  return root;
}

/** Puts a value at a path, in the place of whatever is there or in its way. */
export function setAt(root: LiteralTable, path: readonly string[], value: unknown): void {
  for (const [depth, key] of ipairs(path)) {
    if (depth === path.length) return root.set(key, value);
    if (!isTable(root.get(key))) root.set(key, new LuaTable());
    root = root.get(key) as LiteralTable;
  }
}

/** Moves one table's entries into another, as far as the first that is there already. */
function merge(target: LiteralTable, source: LiteralTable): Clash | undefined {
  for (const [key, value] of source) {
    const present = target.get(key);
    if (present === undefined) {
      target.set(key, value);
    } else if (!isTable(present) || !isTable(value)) {
      return { key: tostring(key), isRepeat: !isTable(present) && !isTable(value) };
    } else if (present.has(1) && value.has(1)) {
      return { key: tostring(key), isRepeat: true };
    } else {
      const clash = merge(present, value);
      if (clash !== undefined) return { ...clash, key: `${tostring(key)}.${clash.key}` };
    }
  }
  return undefined;
}

/** Adds the defaults that a table leaves room for. A list is never added to. */
function fillGaps(target: LiteralTable, defaults: LiteralTable): void {
  for (const [key, value] of defaults) {
    const present = target.get(key);
    if (present === undefined) target.set(key, copyOf(value));
    else if (isTable(present) && isTable(value) && !present.has(1) && !value.has(1))
      fillGaps(present, value);
  }
}

/** The converted value of each pair that has been accepted. It may be nil. */
export type PairValues = LuaMap<Token, { readonly value: unknown }>;

/** A `key=` option, and its place in a table of pairs. */
export interface DeclaredKey {
  readonly option: Parameter;
  readonly key: string;
  readonly path: string[];
}

/** A table of pairs on a line's path. Parsers that give it the same destination share it. */
interface PairTable {
  readonly destination: string;
  readonly keys: readonly DeclaredKey[];
}

/** What the pairs of a line have besides their values. */
export interface PairFindings {
  problem?: Problem;
  /** The declared keys whose value a later pair has replaced. They count as not typed. */
  readonly replaced: LuaSet<Parameter>;
  /** The declared keys that were typed outside their parser, under `allow_unknown`. */
  readonly ignored: IgnoredWord[];
}

/** A table while it is filled, in the order of the line. */
interface Filling {
  readonly entries: LiteralTable;
  /** The keys that were given a leaf. A `nil` leaves no other trace. */
  readonly leaves: LuaSet<string>;
  /** The declared keys that have a typed value in the table now. */
  readonly typed: LuaSet<Parameter>;
  /** For `win` and for `win.size`: the typed keys at or below that place. */
  readonly typedWithin: LuaMap<string, LuaSet<DeclaredKey>>;
  /** For each place on the way to a declared key: the keys that are declared right there. */
  readonly declaredAt: LuaMap<string, DeclaredKey[]>;
  readonly findings: PairFindings;
}

/** `win` and `win.size`, for the path of `win.size`. */
function placesOn(path: readonly string[]): string[] {
  return path.map((_, index) => path.slice(0, index + 1).join("."));
}

/** The declared keys at the places that a table has. */
function keysTouchedBy(
  filling: Filling,
  value: unknown,
  front = "",
  found: DeclaredKey[] = [],
): DeclaredKey[] {
  if (!isTable(value)) return found;
  for (const [name, inner] of value) {
    const place = front + tostring(name);
    const keys = filling.declaredAt.get(place);
    for (const key of keys ?? []) found.push(key);
    if (keys !== undefined) keysTouchedBy(filling, inner, `${place}.`, found);
  }
  return found;
}

function declaredKeysOf(scopes: readonly Scope[], above: readonly Scope[]): DeclaredKey[] {
  return above.concat(scopes).flatMap((scope) =>
    scope.definition.parameters.flatMap((option) => {
      const isValid = option.inherited === true || !above.includes(scope);
      const key = isValid ? declaredKeyOf(option) : undefined;
      return key === undefined ? [] : [{ option, key, path: splitAt(key, ".") }];
    }),
  );
}

export function pairTablesOf({ scopes }: Matches): PairTable[] {
  // A subcommand's parser that is given a line has what it inherits from its parents.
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

/** Whether a declared key holds this place in the table, so that no pair may have it. */
export function isReservedKey(matches: Matches, pairs: Parameter, key: string): boolean {
  const keys = pairTablesOf(matches).find((it) => it.destination === pairs.destination)?.keys ?? [];
  return keys.some(
    (it) => key === it.key || (it.option.type !== "literal" && startsWith(key, `${it.key}.`)),
  );
}

function clashProblem(token: ParameterToken, { key, isRepeat }: Clash): Problem {
  const { scope, word } = token;
  return { kind: isRepeat ? "repeated_key" : "clashing_key", scope, word, token, key };
}

/** The uses of declared keys that stand inside the table of the token at an index. */
function leavesAfter(tokens: readonly Token[], index: number): OptionToken[] {
  const leaves: OptionToken[] = [];
  while (isLeafToken(tokens[++index])) leaves.push(tokens[index] as OptionToken);
  return leaves;
}

/** A copy of a value, at its path. Declared keys are left out: each is converted and added alone. */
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

/** A declared key that is typed outside its parser must not get past its checks as a pair. */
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

/** Puts a value in the place of all that is at its key, or in the way of that key. */
function replaceAt(
  { entries, typed, typedWithin, declaredAt, findings }: Filling,
  key: string,
  path: readonly string[],
  value: unknown,
): void {
  const drop = ({ option }: DeclaredKey): void => {
    if (typed.has(option)) findings.replaced.add(option);
    typed.delete(option);
  };
  for (const place of placesOn(path).slice(0, -1)) {
    for (const above of declaredAt.get(place) ?? [])
      if (!isTable(valueAt(entries, above.path))) drop(above);
  }
  for (const within of typedWithin.get(key) ?? new LuaSet<DeclaredKey>()) drop(within);
  typedWithin.delete(key);
  setAt(entries, path, value);
}

/** Merges an entry into the table. `isRepeat` says that it clashes in a way that the table cannot show. */
function addEntry(
  filling: Filling,
  token: ParameterToken,
  key: string,
  entry: LiteralTable,
  isRepeat: boolean,
): void {
  const clash = isRepeat ? { key, isRepeat } : merge(filling.entries, entry);
  if (clash === undefined) return;
  const path = splitAt(key, ".");
  if (deepest(token.scope, "allow_repeats") === true)
    replaceAt(filling, key, path, valueAt(entry, path));
  else filling.findings.problem ??= clashProblem(token, clash);
}

/** Adds one use of a declared key. `value` is that of its last use, since that is the one that stays. */
function addDeclared(
  filling: Filling,
  token: OptionToken,
  declared: DeclaredKey,
  value: unknown,
  leaves: readonly OptionToken[],
): void {
  const { option, key, path } = declared;
  const earlier = filling.typed.has(option) ? valueAt(filling.entries, path) : undefined;
  if (earlier !== undefined && !isTable(earlier)) setAt(filling.entries, path, undefined);
  const inner = leaves.filter((it) => startsWith(it.name, `${key}.`));
  if (value !== undefined) addEntry(filling, token, key, entryOf(path, value, inner), false);
  filling.typed.add(option);
  for (const place of placesOn(path)) {
    if (!filling.typedWithin.has(place)) filling.typedWithin.set(place, new LuaSet());
    filling.typedWithin.get(place)?.add(declared);
  }
  filling.findings.replaced.delete(option);
}

function addPair(
  filling: Filling,
  token: PairToken,
  value: unknown,
  leaves: readonly OptionToken[],
): void {
  const { scope, word } = token;
  const key = string.sub(token.name, 1, -2);
  const path = splitAt(key, ".");
  if (path.length > MAX_DEPTH || path.includes("")) {
    const variant = path.length > MAX_DEPTH ? "deep" : "empty";
    filling.findings.problem ??= { kind: "invalid_key", scope, word, token, variant };
    return;
  }
  const entry =
    value === undefined ? new LuaTable<AnyNotNil, unknown>() : entryOf(path, value, leaves);
  const touched = keysTouchedBy(filling, entry);
  table.sort(touched, (one, other) => one.key < other.key);
  const misplaced = findMisplaced(token, entry, touched);
  if (misplaced?.kind === "unknown_option" && mayIgnore(scope, { ...word, text: misplaced.name }))
    filling.findings.ignored.push(misplaced);
  else filling.findings.problem ??= misplaced;
  if (misplaced !== undefined) return;
  const isRepeat = isTable(value)
    ? leaves.some((it) => filling.typed.has(it.parameter) && it.parameter.maxCount === 1)
    : filling.leaves.has(key);
  if (!isTable(value)) filling.leaves.add(key);
  addEntry(filling, token, key, entry, isRepeat);
}

/** The table of what was typed. */
function typedTable(
  { destination, keys }: PairTable,
  tokens: readonly Token[],
  values: PairValues,
  namespace: Namespace,
  findings: PairFindings,
): Filling {
  const filling: Filling = {
    entries: new LuaTable(),
    leaves: new LuaSet(),
    typed: new LuaSet(),
    typedWithin: new LuaMap(),
    declaredAt: new LuaMap(),
    findings,
  };
  const declaredFor = new LuaMap<Parameter, DeclaredKey>();
  for (const declared of keys) {
    declaredFor.set(declared.option, declared);
    for (const place of placesOn(declared.path))
      if (!filling.declaredAt.has(place)) filling.declaredAt.set(place, []);
    filling.declaredAt.get(declared.key)?.push(declared);
  }
  const lastOccurrences = new LuaMap<Parameter, Token>();
  for (const token of tokens)
    if (token.kind === "option") lastOccurrences.set(token.parameter, token);

  for (const [position, token] of ipairs(tokens)) {
    const pair = values.get(token);
    const leaves = isLeafToken(token) ? [] : leavesAfter(tokens, position - 1);
    if (token.kind === "pair" && pair !== undefined && token.parameter.destination === destination)
      addPair(filling, token, pair.value, leaves);
    const declared = token.kind === "option" ? declaredFor.get(token.parameter) : undefined;
    if (token.kind === "option" && declared !== undefined) {
      const value = namespace[token.parameter.destination];
      // A table is copied only once, or a list that grows with each use would take quadratic time.
      const isSpared = isTable(value) && lastOccurrences.get(token.parameter) !== token;
      addDeclared(filling, token, declared, isSpared ? undefined : value, leaves);
    }
  }
  return filling;
}

/**
 * Puts each table of pairs into a namespace, and changes no value that it is given. What was typed
 * comes first, then the declared keys' defaults, and then the table's own.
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
    const untyped = findings.replaced.isEmpty() ? {} : defaultsOf(matches);
    for (const { destination } of findings.replaced) namespace[destination] = untyped[destination];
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

/** A reading less the uses of some parameters. */
export function withoutOccurrences(matches: Matches, parameters: LuaSet<Parameter>): Matches {
  const occurrences = new LuaMap<Parameter, number>();
  for (const [parameter, count] of matches.occurrences)
    if (!parameters.has(parameter)) occurrences.set(parameter, count);
  const tokens = matches.tokens.filter((it) => !hasParameter(it) || !parameters.has(it.parameter));
  return { ...matches, occurrences, tokens };
}

/** The first `count` tokens, or fewer, so that a table is never parted from its declared keys. */
export function firstTokens(tokens: readonly Token[], count: number): Token[] {
  while (isLeafToken(tokens[count])) count--;
  return tokens.slice(0, count);
}

/** The tables that a `choices` function was shown after `count` tokens. */
export interface ShownTables {
  readonly count: number;
  readonly namespace: Namespace;
}

/** Puts the tables of the first `count` tokens into a namespace. On a long line, the `earlier` ones may serve again. */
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
