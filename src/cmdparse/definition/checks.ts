// The checks that every table of options goes through.
import type * as Diagnostics from "../diagnostics";

/** For each key that a table may have, the Lua types of its value, as a message words them. */
export type KeyTypes = Readonly<Record<string | number, string>>;

export const ANY_TYPE = "any value";

/** Raises a mistake in a definition. `subject` is what has it, and `name` which one. */
export function mistake(subject: string, name: unknown, problem: string): never {
  const which = typeof name === "string" ? ` "${name}"` : "";
  throw `cmdparse: ${subject}${which}: ${problem}`;
}

export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable?.__call !== undefined;
}

/** Wraps a callable table, such as a test's spy, so that `type()` tells it from a list. */
export function unwrapCallable<T>(value: T): T {
  if (type(value) !== "table" || !isCallable(value)) return value;
  return ((argument: unknown) => (value as (argument: unknown) => unknown)(argument)) as T;
}

/** Refuses values of the wrong type, and notes the keys that mean nothing. */
export function checkKeys(options: object, types: KeyTypes, subject: string, name: unknown): void {
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const expected = types[key];
    if (expected === undefined) {
      const diagnostics = require("../diagnostics") as typeof Diagnostics;
      diagnostics.noteUnknownKey(subject, name, key, types);
    } else if (expected !== type(value) && expected !== ANY_TYPE) {
      const actual = isCallable(value) ? "function" : type(value);
      const [found] = string.find(expected, actual, 1, true);
      if (found === undefined) {
        mistake(subject, name, `${key} must be a ${expected}, not a ${actual}`);
      }
    }
  }
}

export function checkTable(options: unknown, call: string): void {
  if (type(options) !== "table") mistake(call, undefined, `expected a table, got ${type(options)}`);
}

/** Refuses a table with keys where a list belongs, since its items would be passed over. */
export function checkList(
  list: readonly unknown[],
  key: string,
  subject: string,
  name: unknown,
): void {
  const [firstKey] = next(list);
  if (firstKey !== undefined && list.length === 0) mistake(subject, name, `${key} must be a list`);
}

/** Returns a copy of a list of strings, so that the caller's stays the caller's. */
export function checkStrings(
  list: readonly unknown[],
  key: string,
  subject: string,
  name: unknown,
): string[] {
  checkList(list, key, subject, name);
  const strings: string[] = [];
  for (const item of list) {
    if (typeof item !== "string" || item === "") {
      mistake(subject, name, `each item of ${key} must be a non-empty string`);
    }
    strings.push(item);
  }
  return strings;
}

/** Checks the items of `choices` or `complete`, when it is a list. */
export function checkChoices(choices: unknown, key: string, subject: string, name: unknown): void {
  if (type(choices) !== "table") return;
  checkList(choices as unknown[], key, subject, name);
  for (const item of choices as unknown[]) {
    const value = type(item) === "table" ? (item as { value?: unknown }).value : item;
    if (typeof value !== "string" && typeof value !== "number") {
      mistake(subject, name, `each item of ${key} must be a string, a number or { value, help }`);
    }
  }
}
