// Finds out whether keys have sent the running command line, as in `:Foo<CR>` or `<Cmd>Foo<CR>`, or
// whether a script or an RPC call runs the command. Neovim does not say, so we look at the last
// key, which the `vim.on_key` listener in nvim/last-key.ts records.
import { lastKey } from "../nvim/last-key";
import { KeyByte } from "../util/bytes";
import { contains, hasPattern } from "../util/strings";

/** The keys that run a command line: `<CR>`, `<NL>`, `<kEnter>` and `<Cmd>`. */
const ENTER_KEYS = [
  "\r",
  "\n",
  string.char(KeyByte.Special) + "KA",
  string.char(KeyByte.Special, 0xfd, 0x68),
];

/** A command line that was typed, or that a mapping or a macro has sent. */
export interface SentLine {
  /** The whole line. It is unknown for `<Cmd>`, in `q:`, and before the library has loaded. */
  readonly text?: string;
}

/** The line that keys have just sent, or nil. Call this before any code that may read a key. */
export function lineSentByKeys(): SentLine | undefined {
  const { key, line, isBusy, isFromOutside } = lastKey;
  // Behind a lazy-loading stub, the keys were read before our listener existed. We assume that keys
  // sent the line if start-up is over and Neovim is not idle.
  if (key === undefined)
    return vim.v.vim_did_enter === 1 && vim.fn.state("S") !== "" ? {} : undefined;
  // If Neovim has been idle since the `<CR>`, this command comes from elsewhere, such as RPC.
  const isSent = ENTER_KEYS.includes(key) && isBusy === true && isFromOutside !== true;
  return isSent ? { text: line } : undefined;
}

/**
 * Whether another command may follow the command `name`, as in `Foo | q`. Returns `guess` if the
 * text is unknown or lacks that name, as when the user types `:W` for `command W Foo | q`.
 */
export function mayHaveBar({ text = "" }: SentLine, name: string, guess: boolean): boolean {
  return hasPattern(text, "[|\n]") || (guess && !contains(text, name));
}
