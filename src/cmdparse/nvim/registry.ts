// The table of the commands that this copy of the library has registered.
import type { CommandOptions } from "../api/data-types";
import type { Definition } from "../definition/model";
import type { GrammarSource } from "./grammar";

export interface Registration {
  readonly name: string;
  /** The buffer that the command is local to, or 0 for a global command. */
  readonly buffer: number;
  readonly grammar: GrammarSource;
  /** Nil for a factory or a tree. */
  readonly parser?: Definition;
  readonly isFactory: boolean;
  readonly run: (this: void, options: CommandOptions) => void;
  readonly attributes: VimOptions;
  /** Whether the command's author has turned hints on. */
  readonly hasHints: boolean;
  /** The key under which `run` was last seen in Lua's registry. See `isLive`. */
  registryKey?: AnyNotNil;
  /** Whether the command is known to have been replaced or deleted. */
  isGone?: boolean;
}

/** By buffer, and then by name. An entry may be stale, so check it with `isLive`. */
export const registrations = new LuaMap<number, LuaMap<string, Registration>>();

/**
 * A name for an autocommand group or a namespace. The name includes a table's address, so that no
 * other copy of the library shares it: "cmdparse.help 0x7f…".
 */
export function ownName(name: string): string {
  return `cmdparse.${name} ${string.sub(tostring(registrations), "table: ".length + 1)}`;
}
