// The checks that every table of options goes through.
import { noteUnknownKey } from "../diagnostics/notes";
import { isChoiceList } from "./choices";
import { isCallable, mistake } from "./mistakes";

/** The Lua types that a value may have. */
type Types = Readonly<Partial<Record<string, true>>>;

/** The keys that a table may have. */
export type KeyTypes = Readonly<Record<string | number, Types>>;

export const STRING: Types = { string: true };
export const BOOLEAN: Types = { boolean: true };
export const TABLE: Types = { table: true };
export const CHOICES: Types = { table: true, string: true, function: true };
export const ANY: Types = {};

/** A copy in which a callable table, such as a test's spy, cannot be taken for a list. */
function withFunction<Options extends object>(options: Options, key: string): Options {
  const copy: Record<string, unknown> = {};
  for (const [other, value] of pairs(options as Record<string, unknown>)) copy[other] = value;
  const callable = copy[key] as (argument: unknown) => unknown;
  copy[key] = (argument: unknown) => callable(argument);
  return copy as Options;
}

function typeNames(types: Types): string {
  const names: string[] = [];
  for (const [name] of pairs(types)) names.push(name);
  table.sort(names);
  return table.concat(names, " or ");
}

/**
 * Refuses values of the wrong type, and notes the keys that mean nothing. Returns the table to go
 * on with, in which each function is a real one.
 */
export function checkKeys<Options extends object>(
  options: Options,
  keyTypes: KeyTypes,
  subject: string,
  name: unknown,
): Options {
  let checked = options;
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const types = keyTypes[key];
    const actual = type(value);
    if (types === undefined) {
      noteUnknownKey(subject, name, key, keyTypes);
    } else if (actual === "table" && types.function === true && isCallable(value)) {
      checked = withFunction(checked, key);
    } else if (types[actual] === undefined && types !== ANY) {
      mistake(subject, name, `${key} must be a ${typeNames(types)}, not a ${actual}`);
    }
  }
  return checked;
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
  if (!isChoiceList(choices)) {
    mistake(subject, name, `each item of ${key} must be a string, a number or { value, help }`);
  }
}
