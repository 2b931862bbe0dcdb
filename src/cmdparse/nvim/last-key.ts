// Remembers the last key that Neovim has read.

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
