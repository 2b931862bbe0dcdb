// Reads a literal as data. Nothing here, or anywhere else, evaluates it.
import { isWordByte } from "../../util/names";
import { capture, contains, hasPattern, startsWith } from "../../util/strings";
import { unescape } from "./escapes";
import { type Lexeme, lexemeAt, type Span } from "./lexemes";
import { isTable, type LiteralTable, MAX_DEPTH } from "./tables";

const LARGEST = "9007199254740992";

export interface LiteralProblem extends Span {
  readonly kind:
    "unexpected" | "unclosed" | "open_string" | "escape" | "deep" | "nil" | "twice" | "unresolved";
  /** Why a resolver refused the word. */
  readonly reason?: string;
}

export interface Leaf extends Span {
  readonly value: unknown;
}

/** With neither a value nor a problem, it is `nil`. */
export interface Literal {
  readonly value?: unknown;
  readonly problem?: LiteralProblem;
  /** Where each named entry stands, if that was asked for. */
  readonly places?: LuaMap<LiteralTable, LuaMap<AnyNotNil, Span>>;
}

/** Gives the value of an unquoted string at a place, or else why there is none. */
export type Resolve = (
  word: string,
  start: number,
) => LuaMultiReturn<[value: unknown, reason?: string]>;

interface Cursor {
  readonly text: string;
  readonly places: Literal["places"];
  readonly resolve?: Resolve;
  /** The lexeme that comes next. */
  kind: Lexeme;
  start: number;
  stop: number;
  /** The end of the one before. */
  reach: number;
  problem?: LiteralProblem;
}

/** The `12` and the `.5` of `-12.5e3`, if a text has the shape of a number. */
function numberParts(text: string): LuaMultiReturn<[whole?: string, fraction?: string]> {
  const whole = capture(text, "^%-?([0-9]*)");
  const fraction = capture(text, "^%-?[0-9]*(%.[0-9]+)");
  const exponent = string.sub(
    text,
    capture(text, "^%-?").length + whole.length + fraction.length + 1,
  );
  // With no sign and no dot, it could be a hash such as `1234e56`.
  const hasShape =
    exponent === "" ||
    hasPattern(exponent, fraction === "" ? "^[eE][-+][0-9]+$" : "^[eE][-+]?[0-9]+$");
  if (!hasShape || whole + fraction === "") return $multi();
  return $multi(whole, fraction);
}

/** Strict, so that a mode such as `0755` stays text, and so does what a float cannot hold. */
function numberOf(text: string): number | undefined {
  const [whole, fraction = ""] = numberParts(text);
  if (whole === undefined || hasPattern(whole, "^0.") || whole.length > LARGEST.length)
    return undefined;
  if (whole.length === LARGEST.length && whole + fraction > LARGEST) return undefined;
  const value = tonumber(text) ?? Infinity;
  if (math.abs(value) > 2 ** 53 || (value === 0 && hasPattern(whole + fraction, "[1-9]")))
    return undefined;
  // "-0" would keep its sign.
  return value === 0 ? 0 : value;
}

function scalarOf(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  return text === "nil" ? undefined : (numberOf(text) ?? text);
}

function advance(cursor: Cursor): void {
  cursor.reach = cursor.stop;
  [cursor.kind, cursor.start, cursor.stop] = lexemeAt(cursor.text, cursor.stop + 1);
}

/** Notes the first problem, and ends the text there so that every loop stops. */
function stopAt(
  cursor: Cursor,
  kind: LiteralProblem["kind"],
  start: number,
  stop: number,
  reason?: string,
): void {
  cursor.problem ??= { kind, start, stop, reason };
  [cursor.kind, cursor.stop] = ["end", cursor.text.length];
}

function stopAtNext(cursor: Cursor): void {
  const { kind, start, stop } = cursor;
  stopAt(
    cursor,
    kind === "end" ? "unclosed" : kind === "open_string" ? kind : "unexpected",
    start,
    stop,
  );
}

function skip(cursor: Cursor, kind: Lexeme): boolean {
  if (cursor.kind !== kind) return false;
  advance(cursor);
  return true;
}

function isUnquotedString(text: string): boolean {
  for (const position of $range(1, text.length)) {
    if (
      !isWordByte(string.byte(text, position)) &&
      !contains("-./*~@", string.sub(text, position, position))
    )
      return false;
  }
  return true;
}

function readScalar(cursor: Cursor): unknown {
  const { kind, text, start, stop } = cursor;
  const source = string.sub(text, start, stop);
  let value: unknown;
  if (kind === "string") {
    const inside = unescape(text, cursor);
    if (typeof inside !== "string") return stopAt(cursor, "escape", inside.start, inside.stop);
    value = inside;
  } else if (kind === "long_string") {
    const bracket = capture(source, "^%[=*%[").length;
    value = string.sub(source, bracket + 1, -bracket - 1);
  } else if (kind === "run" && (isUnquotedString(source) || numberParts(source)[0] !== undefined)) {
    value = source === "null" ? undefined : scalarOf(source);
  } else {
    return stopAtNext(cursor);
  }
  advance(cursor);
  // Before `=`, the word is a key's name.
  if (
    kind !== "run" ||
    typeof value !== "string" ||
    cursor.kind === "=" ||
    cursor.resolve === undefined
  )
    return value;
  const [resolved, reason] = cursor.resolve(source, start);
  if (resolved !== undefined) return resolved;
  return stopAt(cursor, "unresolved", start, stop, reason);
}

function readList(cursor: Cursor, depth: number): unknown[] {
  const list: unknown[] = [];
  while (!skip(cursor, "]") && cursor.problem === undefined) {
    const { start } = cursor;
    const item = readValue(cursor, depth);
    if (item === undefined) stopAt(cursor, "nil", start, cursor.reach);
    else list.push(item);
    if (cursor.kind !== "]" && !skip(cursor, ",")) stopAtNext(cursor);
  }
  return list;
}

/** What was read as a value is a key if `=` or `:` follows: `name =`, `[key] =` or `"key":`. */
function keyFrom(
  cursor: Cursor,
  kind: Lexeme,
  start: number,
  value: unknown,
): AnyNotNil | undefined {
  if (cursor.kind === ":") return kind === "string" ? (value as string) : undefined;
  if (cursor.kind !== "=") return undefined;
  if (kind === "run")
    return string.match(
      string.sub(cursor.text, start, cursor.reach),
      "^[A-Za-z_][A-Za-z0-9_]*$",
    )[0];
  const list = kind === "[" ? (value as AnyNotNil[]) : [];
  const key = list.length === 1 ? list[0] : undefined;
  // NaN differs from itself, and can be no key.
  return isTable(key) || key !== list[0] ? undefined : key;
}

function readTable(cursor: Cursor, depth: number): LiteralTable {
  const entries: LiteralTable = new LuaTable();
  const places = new LuaMap<AnyNotNil, Span>();
  let count = 0;
  while (!skip(cursor, "}") && cursor.problem === undefined) {
    const { kind, start } = cursor;
    // The brackets of a key are no level of nesting.
    let value = readValue(cursor, kind === "[" && depth === MAX_DEPTH ? depth - 1 : depth);
    const stop = cursor.reach;
    let key = keyFrom(cursor, kind, start, value);
    let valueStart = start;
    if (key !== undefined) {
      advance(cursor);
      valueStart = cursor.start;
      value = readValue(cursor, depth);
    } else {
      key = ++count;
      if (value === undefined) stopAt(cursor, "nil", start, stop);
      if (kind === "[" && depth === MAX_DEPTH) stopAt(cursor, "deep", start, start);
    }
    if (places.has(key)) stopAt(cursor, "twice", start, stop);
    places.set(key, { start: valueStart, stop: cursor.reach });
    entries.set(key, value);
    if (cursor.kind !== "}" && !skip(cursor, ",") && !skip(cursor, ";")) stopAtNext(cursor);
  }
  cursor.places?.set(entries, places);
  return entries;
}

function readValue(cursor: Cursor, depth: number): unknown {
  const { kind, start } = cursor;
  if (kind !== "{" && kind !== "[") return readScalar(cursor);
  if (depth === MAX_DEPTH) return stopAt(cursor, "deep", start, start);
  advance(cursor);
  return kind === "{" ? readTable(cursor, depth + 1) : readList(cursor, depth + 1);
}

/** Reads a text that was not quoted. */
export function readLiteral(text: string, keepsPlaces = false, resolve?: Resolve): Literal {
  if (!startsWith(text, "{")) {
    const scalar = scalarOf(text);
    if (typeof scalar !== "string" || resolve === undefined) return { value: scalar };
    const [value, reason] = resolve(text, 1);
    return value === undefined
      ? { problem: { kind: "unresolved", start: 1, stop: text.length, reason } }
      : { value };
  }
  const places: Literal["places"] = keepsPlaces ? new LuaMap() : undefined;
  const cursor: Cursor = { text, places, resolve, kind: "{", start: 1, stop: 1, reach: 0 };
  const value = readValue(cursor, 0);
  if (cursor.kind !== "end") stopAt(cursor, "unexpected", cursor.start, text.length);
  return cursor.problem === undefined ? { value, places } : { problem: cursor.problem };
}

/** The entry at a path of keys, in a literal that was read with its places. */
export function leafAt({ value, places }: Literal, path: readonly string[]): Leaf | undefined {
  let span: Span | undefined;
  for (const key of path) {
    if (type(value) !== "table") return undefined;
    span = places?.get(value as LiteralTable)?.get(key);
    value = (value as LiteralTable).get(key);
  }
  return span === undefined || value === undefined ? undefined : { ...span, value };
}
