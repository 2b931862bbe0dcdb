// The last key that Neovim took. A completer is not told why it is called, and only this can tell
// the user's <Tab> from a menu that opens by itself. By then it is too late to start listening.

/** `typed` is what was pressed for it: other text for a mapping, and `""` for a key that was fed. */
export const lastKey: { key?: string; typed?: string; listener?: number } = {};

export function watchKeys(): void {
  lastKey.listener ??= vim.on_key((key, typed) => {
    lastKey.key = key;
    lastKey.typed = typed;
  });
}
