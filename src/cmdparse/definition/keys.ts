// How the keys of an author's table are declared, and checked against that.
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

/** A rule's message, or else false or nil. */
type Rule<Owner, Options> = (
  this: void,
  owner: Owner,
  given: Options,
) => string | false | undefined;

/** Some Lua types, by their names. */
type Types = Readonly<Partial<Record<string, true>>>;

export const BOOLEAN: Types = { boolean: true };
export const FUNCTION: Types = { function: true };
export const STRING: Types = { string: true };
export const TABLE: Types = { table: true };
export const ANY: Types = {};

/** All that is known of one key. Its rules are asked only if it was given. */
interface Key<Owner, Options> {
  /** The Lua types that its value may have. */
  readonly types: Types;
  /** If the value is a string: a table whose keys are the strings allowed. */
  readonly oneOf?: object;
  /** If the value is a table: what it lists. A list of tables is not copied; parser-methods.ts adds each. */
  readonly listOf?: "strings" | "choices" | "tables";
  /** Why the key cannot be used here, which raises. A boolean key that is false is never asked. */
  readonly mistake?: Rule<Owner, Options>;
  /** The features that this value of the key needs. One that is missing raises. */
  readonly needs?: (this: void, owner: Owner) => readonly string[] | undefined;
  /** Where it has no effect, if that is here. The health check lists these. */
  readonly noEffect?: Rule<Owner, Options>;
  /** Whether the key has an effect only on a subcommand, and not on a command's top parser. */
  readonly isForSubcommands?: boolean;
}

/** An entry for each key of a public type, so that leaving one out does not compile. */
export type Keys<Owner, Options> = Readonly<Record<keyof Options, Key<Owner, Options>>>;

type Fields = Record<string, unknown>;
type AnyKey = Key<never, never>;

/** A list of strings is copied, so that the caller's stays the caller's. */
function checkedList(
  given: unknown[],
  name: string,
  { listOf }: AnyKey,
  subject: Subject,
): readonly unknown[] | undefined {
  const list = withoutHoles(given);
  // The items of a table with keys would be passed over.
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

function checkedValue(value: unknown, name: string, key: AnyKey, subject: Subject): unknown {
  const actual = type(value);
  if (actual === "table" && key.types.function === true && isCallable(value)) {
    // A callable table, such as a test's spy, must not be taken for a list.
    return (argument: unknown) => (value as (argument: unknown) => unknown)(argument);
  }
  if (key.types[actual] === undefined && key.types !== ANY)
    raiseWrongType(subject, name, key.types, actual);
  if (actual === "string" && key.oneOf !== undefined && !((value as string) in key.oneOf))
    raiseUnknownWord(subject, name, value as string, key.oneOf, key.types);
  if (actual !== "table" || key.listOf === undefined) return value;
  return checkedList(value as unknown[], name, key, subject);
}

/** `pairs` does not see the keys that a table gets from its metatable. */
function withInherited<Options extends object>(
  options: Options,
  keys: Keys<never, Options>,
): Options {
  const all = { ...options };
  for (const [name] of pairs(keys)) all[name] = options[name];
  return all;
}

/** Copies the known keys into `owner`, each checked by itself. The others are noted. */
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

/** Asks the rules of each key that was given, once what they belong to has been made. */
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
      const mistake = (value !== false || key.types !== BOOLEAN) && key.mistake?.(owner, options);
      if (typeof mistake === "string") raiseMistake(subject, mistake);
      const place = key.noEffect?.(owner, options);
      if (typeof place === "string") reportIdleKey(subject, name, place);
    }
  }
}

export function checkTable(options: unknown, call: string): void {
  if (type(options) !== "table")
    raiseNamedMistake(
      call,
      undefined,
      `expected a table, got ${type(options)}; write { key = value }`,
    );
}
