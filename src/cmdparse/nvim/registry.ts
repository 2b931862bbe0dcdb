// The commands that this copy of the library has registered.
import type { CommandOptions } from "../api/data-types";
import type { Definition } from "../definition/model";
import type { GrammarSource } from "./grammar";

export interface Registration {
  readonly name: string;
  /** The buffer that the command is local to, or 0 for a global command. */
  readonly buffer: number;
  readonly grammar: GrammarSource;
  readonly parser?: Definition;
  readonly run: (this: void, options: CommandOptions) => void;
  readonly attributes: VimOptions;
  /** Whether its author has turned hints on. */
  readonly hasHints: boolean;
  /** Where Neovim was last seen to hold `run`, or false once it has let go. */
  slot?: AnyNotNil | false;
}

/** By buffer, and then by name. */
export const registrations = new LuaMap<number, LuaMap<string, Registration>>();

/** Names an autocommand group or a namespace so that no other copy of the library shares it. */
export function ownName(name: string): string {
  return `cmdparse.${name} ${string.sub(tostring(registrations), "table: ".length + 1)}`;
}
