// The values of the `type` key. Each has a converter, a noun for messages, and its candidates.
//
//   "integer": `42`  ->  42      "boolean": `off`  ->  false      "number": `1e3`  ->  1000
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

/** Why a text cannot be converted. With no fields, the message says only what was expected. */
export interface ValueProblem {
  readonly reason?: string;
  readonly problem?: LiteralProblem;
  /** Whether the type was right, and `validate` has rejected the value. */
  readonly isRejection?: boolean;
}

/** A value, or nil and a problem. The literal `nil` gives neither. */
type Converted = LuaMultiReturn<[value: unknown, valueProblem?: ValueProblem]>;

/** @noSelf */
interface ValueType {
  readonly convert: (text: string, spelling: Spelling, parameter: Parameter) => Converted;
  /** What follows "expected" in a message. */
  readonly noun: string | undefined;
  /** What to complete if the parameter has no `choices` or `complete`: these words, or paths. */
  readonly candidates: readonly string[] | "file" | "directory";
  /** The feature that the type needs. */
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

// Above this, a float cannot represent every whole number.
const MAX_INTEGER = 2 ** 53 - 1;

/** Returns the value, or a problem with `reason` if the value is nil. */
function unlessNil(value: unknown, reason?: string): Converted {
  return $multi(value, value === undefined ? { reason } : undefined);
}

/**
 * Accepts only decimal numbers. Lua versions disagree about other text, such as `inf` and `0b1`.
 */
function toNumber(text: string): Converted {
  const value = hasPattern(text, "[^0-9.eE+-]") ? undefined : tonumber(text);
  return unlessNil(value === Infinity || value === -Infinity ? undefined : value);
}

function toInteger(text: string): Converted {
  if (!hasPattern(text, "^[-+]?[0-9]+$")) return unlessNil(undefined);
  const value = tonumber(text) ?? Infinity;
  if (math.abs(value) > MAX_INTEGER) return unlessNil(undefined, "it is too large");
  // `-0` would otherwise give a negative zero, which prints as "-0".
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

/** The type for `type = function`. The function rejects a text by raising, or by returning nil. */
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
  // `type = tonumber` is common and gives no reason, so its message says "expected a number".
  return given === tonumber
    ? { ...AUTHORS_FUNCTION, noun: VALUE_TYPES.number.noun }
    : AUTHORS_FUNCTION;
}

/** Converts a text if the parameter's type is "integer" or "number". Otherwise, returns nil. */
export function numberFor({ type: valueType }: Parameter, text: string): number | undefined {
  if (valueType !== "integer" && valueType !== "number") return undefined;
  return (valueType === "integer" ? toInteger : toNumber)(text)[0] as number | undefined;
}

/** Calls a parameter's `validate`, if it has one. Returns nil if the value is accepted. */
export function rejectionOf(
  { validate, kind }: Parameter,
  value: unknown,
): ValueProblem | undefined {
  if (validate === undefined || value === undefined || kind === "pairs") return undefined;
  const [succeeded, result, reason] = (pcall as ProtectedCall)(validate, value);
  if (succeeded && result !== undefined && result !== false) return undefined;
  return {
    reason: messageOf(succeeded ? reason : result) ?? "it is not allowed",
    isRejection: true,
  };
}

/** Whether completion may list a text. A folder always stays, since it leads to files. */
export function passesValidate(
  parameter: Parameter,
  text: string,
  spelling: Spelling = {},
): boolean {
  if (parameter.validate === undefined || hasPattern(text, "[/\\]$")) return true;
  const [value] = valueTypeOf(parameter).convert(text, spelling, parameter);
  return rejectionOf(parameter, value) === undefined;
}

export function isPath(parameter: Parameter): boolean {
  return typeof valueTypeOf(parameter).candidates === "string";
}

/** The words that a parameter's type suggests, such as `true` and `false`. */
export function wordsOfType(parameter: Parameter): readonly string[] {
  const { candidates } = valueTypeOf(parameter);
  return typeof candidates === "string" ? [] : candidates;
}

/** A parameter's `separator`, and whether a backslash escapes it, as in `a\,b`. */
export function separatorOf(parameter: Parameter): Separator | undefined {
  const text = parameter.separator;
  if (text === undefined) return undefined;
  // In the Windows paths `src\,doc\`, each backslash ends a folder's name.
  const isWindowsPath = isPath(parameter) && fileSystem().isWindows();
  return { text, isEscapable: hasPattern(text, "[^%s\\]") && !isWindowsPath };
}

/** Escapes the parameter's separator in a value. With `separator = ","`, `a,b` gives `a\,b`. */
export function asOneItem(parameter: Parameter, value: string): string {
  const separator = separatorOf(parameter);
  return separator === undefined ? value : joinItems([value], separator);
}
