// Tells a command line that keys have sent from one that a script or an RPC call runs.
import { lastKey } from "../nvim/last-key";
import { KeyByte } from "../util/bytes";
import { hasPattern } from "../util/strings";

/** The keys that run a command line. The last is `<Cmd>`, which carries its line with it. */
const ENTER_KEYS = [
  "\r",
  "\n",
  string.char(KeyByte.Special) + "KA",
  string.char(KeyByte.Special, 0xfd, 0x68),
];

/** A command line that was typed, or that a mapping or a macro has sent. */
export interface SentLine {
  /** All of the line. It is not known for `<Cmd>`, in `q:`, or before the library has loaded. */
  readonly text?: string;
}

/** The line that keys have just sent, or nil. Ask before anything else can read a key. */
export function lineSentByKeys(): SentLine | undefined {
  const { key, line, isBusy, isFromOutside } = lastKey;
  // Behind a lazy-loading stub, the keys were read before we could listen.
  if (key === undefined)
    return vim.v.vim_did_enter === 1 && vim.fn.state("S") !== "" ? {} : undefined;
  // An RPC call comes while Neovim is idle.
  const isSent = ENTER_KEYS.includes(key) && isBusy === true && isFromOutside !== true;
  return isSent ? { text: line } : undefined;
}

/** Whether another command may follow on the line. `guess` is the answer if its text is not known. */
export function mayHaveBar({ text }: SentLine, guess: boolean): boolean {
  return text === undefined ? guess : hasPattern(text, "[|\n]");
}
