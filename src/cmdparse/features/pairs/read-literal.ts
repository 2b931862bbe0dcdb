// Parses the text of a literal by recursive descent. The text is data, and is never evaluated.
//
//   `0.5`           ->  0.5                   `{ a, n = 1 }`  ->  { "a", n = 1 }
//   `{"k": [1, 2]}` ->  { k = { 1, 2 } }      `{ f() }`       ->  a problem at `f()`
import { isWordByte } from "../../util/names";
import { capture, contains, hasPattern, startsWith } from "../../util/strings";
import { unescape } from "./escapes";
import { type Lexeme, lexemeAt, type Span } from "./lexemes";
import { isTable, type LiteralTable, MAX_DEPTH } from "./tables";

/** 2^53. Above that, a float cannot hold every integer. */
const LARGEST = "9007199254740992";

export interface LiteralProblem extends Span {
  readonly kind:
    "unexpected" | "unclosed" | "open_string" | "escape" | "deep" | "nil" | "twice" | "unresolved";
  /** For "unresolved": why the author's `resolve` rejected the word. */
  readonly reason?: string;
}

/** The value of a key in a table, and the position of that value's text. */
export interface Leaf extends Span {
  readonly value: unknown;
}

/** The result of `readLiteral`. The text `nil` gives neither a value nor a problem. */
export interface Literal {
  readonly value?: unknown;
  readonly problem?: LiteralProblem;
  /** With `keepsPlaces`: the position of each value, by its table and then by its key. */
  readonly places?: LuaMap<LiteralTable, LuaMap<AnyNotNil, Span>>;
}

/** Returns the value of the unquoted string at byte `start`, or nil and a reason. */
export type Resolve = (
  word: string,
  start: number,
) => LuaMultiReturn<[value: unknown, reason?: string]>;

/** The parser's state, with one lexeme of lookahead. */
interface Cursor {
  readonly text: string;
  readonly places: Literal["places"];
  readonly resolve?: Resolve;
  /** The next lexeme, which runs from `start` to `stop`. */
  kind: Lexeme;
  start: number;
  stop: number;
  /** The last byte of the previous lexeme. */
  previousStop: number;
  problem?: LiteralProblem;
}

/** `-12.5e3` gives "12" and ".5". Returns nothing if the text is not a decimal number. */
function numberParts(text: string): LuaMultiReturn<[whole?: string, fraction?: string]> {
  const whole = capture(text, "^%-?([0-9]*)");
  const fraction = capture(text, "^%-?[0-9]*(%.[0-9]+)");
  const exponent = string.sub(
    text,
    capture(text, "^%-?").length + whole.length + fraction.length + 1,
  );
  // An exponent needs a sign or a fraction, since `1234e56` may be a git hash.
  const hasShape =
    exponent === "" ||
    hasPattern(exponent, fraction === "" ? "^[eE][-+][0-9]+$" : "^[eE][-+]?[0-9]+$");
  if (!hasShape || whole + fraction === "") return $multi();
  return $multi(whole, fraction);
}

/**
 * Returns nil for a file mode such as `0755`, and for what a float cannot hold, such as `1e+20`.
 */
function numberOf(text: string): number | undefined {
  const [whole, fraction = ""] = numberParts(text);
  if (whole === undefined || hasPattern(whole, "^0.") || whole.length > LARGEST.length)
    return undefined;
  // Compare the digits, since `tonumber` rounds 2^53 + 1 down to 2^53.
  if (whole.length === LARGEST.length && whole + fraction > LARGEST) return undefined;
  const value = tonumber(text) ?? Infinity;
  if (math.abs(value) > 2 ** 53 || (value === 0 && hasPattern(whole + fraction, "[1-9]")))
    return undefined;
  // `-0` gives 0, without the sign.
  return value === 0 ? 0 : value;
}

function scalarOf(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  return text === "nil" ? undefined : (numberOf(text) ?? text);
}

function advance(cursor: Cursor): void {
  cursor.previousStop = cursor.stop;
  [cursor.kind, cursor.start, cursor.stop] = lexemeAt(cursor.text, cursor.stop + 1);
}

/** Records the first problem, and skips to the end of the text so that every loop stops. */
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

/** Reports that the next lexeme is not allowed here. */
function stopAtNext(cursor: Cursor): void {
  const { kind, start, stop } = cursor;
  stopAt(
    cursor,
    kind === "end" ? "unclosed" : kind === "open_string" ? kind : "unexpected",
    start,
    stop,
  );
}

/** Consumes the next lexeme if it has this kind. Returns whether it did. */
function skip(cursor: Cursor, kind: Lexeme): boolean {
  if (cursor.kind !== kind) return false;
  advance(cursor);
  return true;
}

/** Whether a string in a table needs no quotes: `src/*.c` needs none, but `f()` does. */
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
  // In `{ side = left }`, `resolve` gets `left`, but not the key `side`.
  const isUnquotedValue = kind === "run" && typeof value === "string" && cursor.kind !== "=";
  if (!isUnquotedValue || cursor.resolve === undefined) return value;
  const [resolved, reason] = cursor.resolve(source, start);
  if (resolved !== undefined) return resolved;
  return stopAt(cursor, "unresolved", start, stop, reason);
}

/** Reads the rest of a JSON list, after its `[`. The key in `[1] = x` is read as a list too. */
function readList(cursor: Cursor, depth: number): unknown[] {
  const list: unknown[] = [];
  while (!skip(cursor, "]") && cursor.problem === undefined) {
    const { start } = cursor;
    const item = readValue(cursor, depth);
    if (item === undefined) stopAt(cursor, "nil", start, cursor.previousStop);
    else list.push(item);
    if (cursor.kind !== "]" && !skip(cursor, ",")) stopAtNext(cursor);
  }
  return list;
}

/**
 * An entry's first part is read as a value. This returns the key that it is, if `=` or `:` follows:
 * `name =`, `[key] =` or `"key":`. `kind` and `start` belong to the part's first lexeme.
 */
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
      string.sub(cursor.text, start, cursor.previousStop),
      "^[A-Za-z_][A-Za-z0-9_]*$",
    )[0];
  const list = kind === "[" ? (value as AnyNotNil[]) : [];
  const key = list.length === 1 ? list[0] : undefined;
  // A table cannot be a key. Neither can a NaN from `resolve`, which differs from itself.
  return isTable(key) || key !== list[0] ? undefined : key;
}

/** Reads the rest of a table, after its `{`. */
function readTable(cursor: Cursor, depth: number): LiteralTable {
  const entries: LiteralTable = new LuaTable();
  const places = new LuaMap<AnyNotNil, Span>();
  let count = 0;
  while (!skip(cursor, "}") && cursor.problem === undefined) {
    const { kind, start } = cursor;
    // The brackets in `[1] = x` are not a level of nesting, so allow them at the limit for now.
    let value = readValue(cursor, kind === "[" && depth === MAX_DEPTH ? depth - 1 : depth);
    const stop = cursor.previousStop;
    let key = keyFrom(cursor, kind, start, value);
    let valueStart = start;
    if (key !== undefined) {
      advance(cursor);
      valueStart = cursor.start;
      value = readValue(cursor, depth);
    } else {
      // An item with no key, such as `a` in `{ a, n = 1 }`.
      key = ++count;
      if (value === undefined) stopAt(cursor, "nil", start, stop);
      if (kind === "[" && depth === MAX_DEPTH) stopAt(cursor, "deep", start, start);
    }
    if (places.has(key)) stopAt(cursor, "twice", start, stop);
    places.set(key, { start: valueStart, stop: cursor.previousStop });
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

/** Parses a value that was not quoted. `keepsPlaces` records the positions that `leafAt` needs. */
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
  const cursor: Cursor = { text, places, resolve, kind: "{", start: 1, stop: 1, previousStop: 0 };
  const value = readValue(cursor, 0);
  if (cursor.kind !== "end") stopAt(cursor, "unexpected", cursor.start, text.length);
  return cursor.problem === undefined ? { value, places } : { problem: cursor.problem };
}

/** The value at a path of keys. The literal must have been read with `keepsPlaces`. */
export function leafAt({ value, places }: Literal, path: readonly string[]): Leaf | undefined {
  let span: Span | undefined;
  for (const key of path) {
    if (type(value) !== "table") return undefined;
    span = places?.get(value as LiteralTable)?.get(key);
    value = (value as LiteralTable).get(key);
  }
  return span === undefined || value === undefined ? undefined : { ...span, value };
}
