// What the converters of all types share.

import type { LiteralFault } from "../literals/read-literal";

/** Why a text is no value of a type, as far as there is more to say than that. */
export interface Rejection {
  readonly reason?: string;
  readonly fault?: LiteralFault;
}

/** With neither a value nor a rejection, the text was the literal `nil`. */
export type Converted = LuaMultiReturn<[value: unknown, rejection?: Rejection]>;

/** `pcall`, for a converter that may return nil and a reason. */
export type ProtectedCall = (
  converter: unknown,
  text: string,
) => LuaMultiReturn<[boolean, unknown, unknown?]>;
