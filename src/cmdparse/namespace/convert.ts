// Turns a word's text into a value of the parameter's type.
import type { Converter, TypeName } from "../api/options";
import { messageOf } from "../diagnostics/raised";
import { expandPath, type PathSpelling } from "../paths/expand";
import { matches } from "../text/strings";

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

/** Decimal only: what `tonumber` reads besides differs between Lua versions. */
function toNumber(text: string): number | undefined {
  const value = matches(text, "[^0-9.eE+-]") ? undefined : tonumber(text);
  return value === Infinity || value === -Infinity ? undefined : value;
}

function toInteger(text: string): LuaMultiReturn<[number | undefined, string?]> {
  if (!matches(text, "^[-+]?[0-9]+$")) return $multi(undefined);
  const value = tonumber(text) ?? Infinity;
  if (value > MAX_INTEGER || value < -MAX_INTEGER) return $multi(undefined, "it is too large");
  // "-0" would keep its sign.
  return $multi(value === 0 ? 0 : value);
}

/** `pcall`, for a converter that may return nil and a reason. */
type ProtectedCall = (
  converter: Converter,
  text: string,
) => LuaMultiReturn<[boolean, unknown, unknown?]>;

function callConverter(converter: Converter, text: string): LuaMultiReturn<[unknown, string?]> {
  const [succeeded, value, advice] = (pcall as ProtectedCall)(converter, text);
  if (succeeded && value !== undefined) return $multi(value);

  return $multi(undefined, messageOf(succeeded ? advice : value));
}

/** Returns the value, or nil and perhaps the reason. */
export function convert(
  valueType: Exclude<TypeName, "literal"> | Converter,
  text: string,
  spelling: PathSpelling,
): LuaMultiReturn<[unknown, string?]> {
  if (typeof valueType !== "string") return callConverter(valueType, text);
  if (valueType === "string") return $multi(text);
  if (valueType === "number") return $multi(toNumber(text));
  if (valueType === "integer") return toInteger(text);
  if (valueType === "boolean") return $multi(BOOLEANS[string.lower(text)]);
  return expandPath(text, spelling);
}
