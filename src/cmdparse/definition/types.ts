// Each value of `type`: how it converts a text, what messages call it, and what is offered for it.
import type { TypeName } from "../api/key-types";
import { literalOf } from "../features/pairs/literal-value";
import type { LiteralProblem } from "../features/pairs/read-literal";
import { expandPath } from "../features/paths/expand-path";
import { fileSystem } from "../features/paths/file-system";
import { joinItems, type Separator } from "../tokenizer/items";
import type { Spelling } from "../tokenizer/word";
import type { ProtectedCall } from "../util/lua-values";
import { messageOf } from "../util/notes";
import { hasPattern } from "../util/strings";
import type { Parameter } from "./model";

/** Why a text is no value of a type, as far as there is more to say than that. */
export interface ValueProblem {
  readonly reason?: string;
  readonly problem?: LiteralProblem;
}

/** With neither a value nor a problem, the text was the literal `nil`. */
type Converted = LuaMultiReturn<[value: unknown, valueProblem?: ValueProblem]>;

/** @noSelf */
interface ValueType {
  readonly convert: (text: string, spelling: Spelling, parameter: Parameter) => Converted;
  /** What follows "expected" in a message. */
  readonly noun: string | undefined;
  /** What to offer for a parameter that has no `choices` or `complete`: some words, or paths. */
  readonly candidates: readonly string[] | "file" | "directory";
  /** The feature that has its code. */
  readonly feature?: string;
}

const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  "1": true,
  false: false,
  no: false,
  off: false,
  "0": false,
};

// Beyond this, a float no longer holds every whole number.
const MAX_INTEGER = 2 ** 53 - 1;

/** Makes a conversion's nil, and its reason if there is one, the value's problem. */
function unlessNil(value: unknown, reason?: string): Converted {
  return $multi(value, value === undefined ? { reason } : undefined);
}

/** Decimal only: what `tonumber` reads besides differs between Lua versions. */
function toNumber(text: string): Converted {
  const value = hasPattern(text, "[^0-9.eE+-]") ? undefined : tonumber(text);
  return unlessNil(value === Infinity || value === -Infinity ? undefined : value);
}

function toInteger(text: string): Converted {
  if (!hasPattern(text, "^[-+]?[0-9]+$")) return unlessNil(undefined);
  const value = tonumber(text) ?? Infinity;
  if (math.abs(value) > MAX_INTEGER) return unlessNil(undefined, "it is too large");
  // "-0" would keep its sign.
  return $multi(value === 0 ? 0 : value);
}

function toPath(text: string, spelling: Spelling): Converted {
  const [path, reason] = expandPath(text, spelling);
  return unlessNil(path, reason);
}

function toLiteral(text: string, spelling: Spelling, parameter: Parameter): Converted {
  const { value, problem } = literalOf(text, spelling, parameter.resolve);
  return $multi(value, problem && { problem });
}

export const VALUE_TYPES: Readonly<Record<TypeName, ValueType>> = {
  string: { convert: (text) => $multi(text), noun: undefined, candidates: [] },
  number: { convert: toNumber, noun: "a number", candidates: [] },
  integer: { convert: toInteger, noun: "an integer", candidates: [] },
  boolean: {
    convert: (text) => unlessNil(BOOLEANS[string.lower(text)]),
    noun: "true or false",
    candidates: ["true", "false"],
  },
  file: { convert: toPath, noun: "a file name", candidates: "file", feature: "paths" },
  directory: {
    convert: toPath,
    noun: "a directory name",
    candidates: "directory",
    feature: "paths",
  },
  literal: {
    convert: toLiteral,
    feature: "pairs",
    noun: undefined,
    candidates: [],
  },
};

const AUTHORS_FUNCTION: ValueType = {
  convert(text, _, parameter) {
    const [succeeded, value, reason] = (pcall as ProtectedCall)(parameter.type, text);
    if (succeeded && value !== undefined) return $multi(value);
    return unlessNil(undefined, messageOf(succeeded ? reason : value));
  },
  noun: undefined,
  candidates: [],
};

export function valueTypeOf({ type: given = "string" }: Parameter): ValueType {
  if (typeof given === "string") return VALUE_TYPES[given];
  // `type = tonumber` is common, and gives no reason of its own for a message.
  return given === tonumber
    ? { ...AUTHORS_FUNCTION, noun: VALUE_TYPES.number.noun }
    : AUTHORS_FUNCTION;
}

/** The number that a text is, if the parameter's type is "integer" or "number". */
export function numberFor({ type: valueType }: Parameter, text: string): number | undefined {
  if (valueType !== "integer" && valueType !== "number") return undefined;
  return (valueType === "integer" ? toInteger : toNumber)(text)[0] as number | undefined;
}

export function isPath(parameter: Parameter): boolean {
  return typeof valueTypeOf(parameter).candidates === "string";
}

/** The words that a parameter's type suggests, such as `true` and `false`. */
export function wordsOfType(parameter: Parameter): readonly string[] {
  const { candidates } = valueTypeOf(parameter);
  return typeof candidates === "string" ? [] : candidates;
}

export function separatorOf(parameter: Parameter): Separator | undefined {
  const text = parameter.separator;
  if (text === undefined) return undefined;
  // On Windows, a backslash before it ends a folder's name.
  const isWindowsPath = isPath(parameter) && fileSystem().isWindows();
  return { text, isEscapable: hasPattern(text, "[^%s\\]") && !isWindowsPath };
}

/** Whether every text is a value of it, and stays a string at least when it is quoted. */
export function takesAnyText({ choices, type: valueType = "string" }: Parameter): boolean {
  return choices === undefined && (valueType === "string" || valueType === "literal");
}

/** A value as it has to be typed to be one item, if the parameter has a separator. */
export function asOneItem(parameter: Parameter, value: string): string {
  const separator = separatorOf(parameter);
  return separator === undefined ? value : joinItems([value], separator);
}
