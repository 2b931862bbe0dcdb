// The keys that are still to come from a macro, a mapping or `:normal`. Neovim has no interface
// for them, so each function here leans on a side effect, which spec/nvim/pending_keys_spec.lua pins.
import { KeyByte } from "../util/bytes";
import { withOption } from "./temporary-option";

/** Drops those keys as a failed Ex command does. Typed keys stay, and under `:silent!` all do. */
export function dropScriptedKeys(): void {
  // An unknown window command beeps, and each beep drops those keys.
  pcall(() => withOption("belloff", "all", () => vim.cmd("noautocmd wincmd ?")));
}

/** A key that does nothing, even if it ends up in a recorded macro. */
const NO_OPERATION = string.char(KeyByte.Special, 0xfd, 0x61);

/**
 * A key that is put in front of the others counts as typed only if no mapping has keys left.
 * Returns nil after Neovim 0.12, where `vim.on_key()` does not hear what `getchar()` reads.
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
 * Whether a macro or `:normal` is running, or a mapping has keys left. Keys typed ahead do not count.
 * With `mayDropKeys`, a mapping may lose its keys where there is no other way to find them.
 */
export function areKeysScripted(mayDropKeys = false): boolean {
  if (vim.fn.reg_executing() !== "") return true;
  const [, next] = pcall(vim.fn.getcharstr, 1);
  // When `:normal` has run out of keys, it makes up an <Esc> that is in no queue.
  if (vim.fn.state("m") === "") return next !== "";
  const isTyped = isNextKeyTyped();
  if (isTyped !== undefined || !mayDropKeys) return isTyped === false;
  dropScriptedKeys();
  return pcall(vim.fn.getcharstr, 1)[1] !== next;
}
