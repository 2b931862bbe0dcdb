// Detects and drops the keys that are still to come from a macro, a mapping or `:normal`. Neovim
// has no API for those keys, so each function relies on a side effect, which
// spec/nvim/pending_keys_spec.lua pins.
import { KeyByte } from "../util/bytes";
import { withOption } from "./temporary-option";

/**
 * Drops the pending keys, as a failed Ex command does. Typed keys stay. Under `:silent!`, all stay.
 */
export function dropScriptedKeys(): void {
  // An unknown window command beeps, and a beep drops the keys even when 'belloff' mutes it.
  pcall(() => withOption("belloff", "all", () => vim.cmd("noautocmd wincmd ?")));
}

/** A key that does nothing, even if it ends up in a recorded macro. */
const NO_OPERATION = string.char(KeyByte.Special, 0xfd, 0x61);

/**
 * Whether the waiting keys were typed, as opposed to being the rest of a mapping.
 *
 * This puts a no-op key in front of the others and reads that key back, while a temporary
 * `vim.on_key` listener watches. Neovim reports the key as typed only if no mapping has keys left.
 * Returns nil after Neovim 0.12, where the listener is not called for `getchar()`.
 */
function isNextKeyTyped(): boolean | undefined {
  let isTyped: boolean | undefined;
  const listener = vim.on_key((_, typed) => {
    isTyped = typed !== "";
  });
  vim.api.nvim_feedkeys(NO_OPERATION, "int", false);
  pcall(vim.fn.getcharstr, 0);
  vim.on_key(undefined, listener);
  return isTyped;
}

/**
 * Whether a macro or `:normal` is running, or a mapping has keys left. Keys that were typed ahead
 * do not count. `mayDropKeys` allows a last resort, which costs a mapping its remaining keys.
 */
export function areKeysScripted(mayDropKeys = false): boolean {
  if (vim.fn.reg_executing() !== "") return true;
  const [, next] = pcall(vim.fn.getcharstr, 1);
  // No key is queued. If there is a next key anyway, it is the <Esc> that `:normal` makes up when
  // its own keys run out.
  if (vim.fn.state("m") === "") return next !== "";
  const isTyped = isNextKeyTyped();
  if (isTyped !== undefined || !mayDropKeys) return isTyped === false;
  // If dropping the scripted keys changes the next key, that key was scripted.
  dropScriptedKeys();
  return pcall(vim.fn.getcharstr, 1)[1] !== next;
}
