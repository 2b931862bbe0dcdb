// The keys that are still to come from a macro, a mapping or `:normal`. Neovim has no interface
// for them, so each function here leans on a side effect, which spec/pending_keys_spec.lua pins.
// @door
import { withOption } from "./options";

/** Drops them as a failed Ex command does. Typed keys stay, and under `:silent!` all do. */
export function dropScriptedKeys(): void {
  // An unknown window command beeps, and each beep drops those keys.
  pcall(() => withOption("belloff", "all", () => vim.cmd("noautocmd wincmd ?")));
}
