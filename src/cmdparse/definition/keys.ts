// Checks an author's table against a table of known keys, from parameter-keys.ts or parser-keys.ts.
// `copyKeys` checks each value alone, and `checkRules` then checks how the keys combine.
//
//   { "--all", help = 1 }      ->  help must be a string, not a number
//   { "--all", split = true }  ->  split is for nargs = REMAINDER
import { hasFeature } from "../util/features";
import { isCallable, isChoiceList, withoutHoles } from "../util/lua-values";
import {
  raiseMissingFeature,
  raiseMistake,
  raiseNamedMistake,
  raiseUnknownWord,
  raiseWrongType,
  reportIdleKey,
  reportKeyInList,
  reportUnknownKey,
  type Subject,
} from "./mistakes";

/**
 * Returns a message if the rule is broken. `owner` is the finished parameter, parser or group, and
 * `given` is the author's table.
 */
type Rule<Owner, Options> = (
  this: void,
  owner: Owner,
  given: Options,
) => string | false | undefined;

/** A set of the names that Lua's `type()` returns. */
type Types = Readonly<Partial<Record<string, true>>>;

export const BOOLEAN: Types = { boolean: true };
export const FUNCTION: Types = { function: true };
export const STRING: Types = { string: true };
export const TABLE: Types = { table: true };
/** Allows every type. `checkedValue` recognizes this table by identity. */
export const ANY: Types = {};

/** The declaration of one key. Its rules run only if the author's table has the key. */
interface Key<Owner, Options> {
  /** The Lua types that the value may have. */
  readonly types: Types;
  /** If the value is a string, it must be a key of this table. */
  readonly oneOf?: object;
  /** If the value is a table, it must be a list of these items. */
  readonly listOf?: "strings" | "choices" | "tables";
  /** Why the key is wrong here, which raises an error. Skipped for a boolean key that is false. */
  readonly mistake?: Rule<Owner, Options>;
  /** The features that the value needs. A missing feature raises an error. */
  readonly needs?: (this: void, owner: Owner) => readonly string[] | undefined;
  /**
   * Where the key does nothing, such as "on a remainder". A strict parser raises an error, and
   * `:checkhealth` lists the key otherwise.
   */
  readonly noEffect?: Rule<Owner, Options>;
  /** Whether the key does nothing on a top-level parser, as with `aliases`. */
  readonly isForSubcommands?: boolean;
}

/** An entry for each key of a public type, so that a forgotten key is a compile error. */
export type Keys<Owner, Options> = Readonly<Record<keyof Options, Key<Owner, Options>>>;

type Fields = Record<string, unknown>;
type AnyKey = Key<never, never>;

/**
 * Checks a list, and returns the list to store. Strings are copied, so that the author may reuse
 * the table. Returns nil for `parameters` and `subcommands`, whose items `newParser` adds.
 */
function checkedList(
  given: unknown[],
  name: string,
  { listOf }: AnyKey,
  subject: Subject,
): readonly unknown[] | undefined {
  const list = withoutHoles(given);
  // `choices = { a = 1 }` would otherwise be taken for an empty list.
  if (list.length === 0 && next(list)[0] !== undefined)
    raiseMistake(
      subject,
      `${name} must be a list, as in ${listOf === "tables" ? '{ { name = "a" } }' : '{ "a", "b" }'}`,
    );
  if (listOf === "choices" && !isChoiceList(list))
    raiseMistake(subject, `each item of ${name} must be a string, a number or { value, help }`);
  if (listOf === "choices") return list;
  if (listOf === "tables") {
    for (const [key] of pairs(given))
      if (typeof key !== "number") reportKeyInList(subject, name, key);
    return undefined;
  }
  const strings: string[] = [];
  for (const item of list) {
    if (typeof item !== "string" || item === "")
      raiseMistake(subject, `each item of ${name} must be a non-empty string`);
    strings.push(item);
  }
  return strings;
}

/** Checks the value of one key, and returns the value to store, or nil to store nothing. */
function checkedValue(value: unknown, name: string, key: AnyKey, subject: Subject): unknown {
  const actual = type(value);
  if (actual === "table" && key.types.function === true && isCallable(value)) {
    // A callable table, such as a test's spy, is wrapped so that later code does not see a list.
    return (argument: unknown) => (value as (argument: unknown) => unknown)(argument);
  }
  if (key.types[actual] === undefined && key.types !== ANY)
    raiseWrongType(subject, name, key.types, actual);
  if (actual === "string" && key.oneOf !== undefined && !((value as string) in key.oneOf))
    raiseUnknownWord(subject, name, value as string, key.oneOf, key.types);
  if (actual !== "table" || key.listOf === undefined) return value;
  return checkedList(value as unknown[], name, key, subject);
}

/** A copy with the known keys that `options` inherits through `__index`, which `pairs` skips. */
function withInherited<Options extends object>(
  options: Options,
  keys: Keys<never, Options>,
): Options {
  const all = { ...options };
  for (const [name] of pairs(keys)) all[name] = options[name];
  return all;
}

/** Checks each known key and copies it into `owner`. Reports each unknown key. */
export function copyKeys<Options extends object>(
  owner: object,
  options: Options,
  keys: Keys<never, Options>,
  subject: Subject,
): void {
  const known = keys as Partial<Record<string, AnyKey>>;
  const given = (
    getmetatable(options) === undefined ? options : withInherited(options, keys)
  ) as Fields;
  const copy = owner as Fields;

  for (const [name, value] of pairs(given)) {
    const key = known[name];
    if (key === undefined) reportUnknownKey(subject, name, keys);
    else copy[name] = checkedValue(value, name, key, subject) ?? copy[name];
  }
}

function checkFeatures(
  features: readonly string[],
  subject: Subject,
  key: string,
  value: unknown,
): void {
  for (const feature of features)
    if (!hasFeature(feature)) raiseMissingFeature(subject, key, value, feature);
}

/** Runs the `needs`, `mistake` and `noEffect` rules of each given key. `owner` must be complete. */
export function checkRules<Owner, Options extends object>(
  owner: Owner,
  options: Options,
  keys: Keys<Owner, Options>,
  subject: Subject,
): void {
  for (const [name, value] of pairs(options)) {
    const key = keys[name] as Key<Owner, Options> | undefined;
    if (key !== undefined) {
      const features = key.needs?.(owner);
      if (features !== undefined) checkFeatures(features, subject, name as string, value);
      const isTurnedOff = value === false && key.types === BOOLEAN;
      const mistake = !isTurnedOff && key.mistake?.(owner, options);
      if (typeof mistake === "string") raiseMistake(subject, mistake);
      const place = key.noEffect?.(owner, options);
      if (typeof place === "string") reportIdleKey(subject, name, place);
    }
  }
}

/** Raises unless `options` is a table. `call` is the public function that the message names. */
export function checkTable(options: unknown, call: string): void {
  if (type(options) !== "table")
    raiseNamedMistake(
      call,
      undefined,
      `expected a table, got ${type(options)}; write { key = value }`,
    );
}
