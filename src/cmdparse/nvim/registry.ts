// What this copy of the library has registered: its commands, and its one listener for keys.
import type { CommandOptions } from "../api/data-types";
import type { GrammarSource } from "../command/grammar";
import type { Definition } from "../definition/definition-model";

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

interface LastKey {
  key?: string;
  /** What was pressed for it: other text for a mapping, and `""` for a key that was fed. */
  typed?: string;
  /** The command line, if the key has ended one. */
  line?: string;
  /** Whether the keys began with no key press, as those of `:normal` in an RPC call do. */
  isFromOutside?: boolean;
  /** Whether Neovim has not been idle since the key. */
  isBusy?: boolean;
  isWatched?: boolean;
}

export const lastKey: LastKey = {};

export function watchKeys(): void {
  if (lastKey.isWatched === true) return;
  lastKey.isWatched = true;
  // Named for this file, so that a reload replaces the listener, and another copy has its own.
  const namespace = vim.api.nvim_create_namespace(`cmdparse.keys ${debug.getinfo(1, "S")?.source}`);
  vim.on_key((key, typed) => {
    lastKey.key = key;
    lastKey.typed = typed;
    const endsLine = (key === "\r" || key === "\n") && vim.fn.getcmdtype() === ":";
    lastKey.line = endsLine ? vim.fn.getcmdline() : undefined;
    if (typed !== "") lastKey.isFromOutside = false;
    if (lastKey.isBusy === true) return;
    lastKey.isFromOutside = typed === "" && vim.fn.getcmdtype() === "";
    lastKey.isBusy = true;
    const callback = (): void => void (lastKey.isBusy = false);
    vim.api.nvim_create_autocmd("SafeState", { once: true, callback });
  }, namespace);
}
