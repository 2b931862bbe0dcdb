// Remembers the last key that Neovim has read, with a `vim.on_key` listener.
//
// Neovim does not tell a command or a completer what triggered it. commands/sent-line.ts needs to
// know whether keys or a script ran a command, and completion whether the user pressed <Tab>. The
// listener keeps only the latest key, and the command line if that key was <CR> or <Tab>. Both stay
// in memory, and no key is changed or consumed.

interface LastKey {
  key?: string;
  /** What the user pressed: a mapping's left-hand side, or `""` for a key that was fed. */
  typed?: string;
  /** The text of the command line, if the key was the <CR> that ended it. */
  line?: string;
  /** The text of the command line, if the user pressed <Tab> and no completer has seen that yet. */
  tabLine?: string;
  /**
   * Whether the current run of keys began without a key press, as with `:normal` in an RPC call.
   */
  isFromOutside?: boolean;
  /** True from a key until Neovim is next idle. */
  isBusy?: boolean;
  isWatched?: boolean;
}

export const lastKey: LastKey = {};

/** Returns true to delete its autocommand. In `q:`, Neovim is idle between <CR> and the command. */
function onIdle(): boolean {
  lastKey.isBusy = lastKey.key === "\r" && vim.fn.getcmdwintype() !== "";
  return !lastKey.isBusy;
}

/** Starts the listener, once. The listener stays for the rest of the session. */
export function watchKeys(): void {
  if (lastKey.isWatched === true) return;
  lastKey.isWatched = true;
  // The name has this file's path, so that a reload replaces the listener, and another copy of the
  // library gets its own.
  const namespace = vim.api.nvim_create_namespace(`cmdparse.keys ${debug.getinfo(1, "S")?.source}`);
  // Neovim calls this for every key, in every mode. It only fills in `lastKey`.
  vim.on_key((key, typed) => {
    lastKey.key = key;
    lastKey.typed = typed;
    const endsLine = (key === "\r" || key === "\n") && vim.fn.getcmdtype() === ":";
    lastKey.line = endsLine ? vim.fn.getcmdline() : undefined;
    lastKey.tabLine = key === "\t" && typed === "\t" ? vim.fn.getcmdline() : undefined;
    if (typed !== "") lastKey.isFromOutside = false;
    if (lastKey.isBusy === true) return;
    // This is the first key since Neovim was idle. SafeState fires when Neovim is idle again.
    lastKey.isFromOutside = typed === "" && vim.fn.getcmdtype() === "";
    lastKey.isBusy = true;
    vim.api.nvim_create_autocmd("SafeState", { callback: onIdle });
  }, namespace);
}
