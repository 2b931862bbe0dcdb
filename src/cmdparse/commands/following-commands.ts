// After a line that did not run, skips the commands that follow it: the `q!` of `:Save --bad | q!`,
// and the other matches of `:g/x/Save --bad`.
//
// Only a real error does that, so we give Neovim an empty one. An error would also make `vim.cmd()`
// or an RPC call raise, so it is given only for a line that keys have sent.
import { lastKey } from "../nvim/keys";
import { KeyByte } from "../util/bytes";
import { contains, hasPattern } from "../util/strings";
import type { Stub } from "./stubs";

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

/** Whether a function such as `vim.cmd()` is on the Lua stack, which would raise our error. */
function isInsideApiCall(): boolean {
  for (let level = 2; ; level++) {
    const frame = debug.getinfo(level, "Sf");
    if (frame === undefined) return false;
    const passesErrors = ([pcall, xpcall, vim.api.nvim_feedkeys] as unknown[]).includes(frame.func);
    if (frame.what === "C" && !passesErrors) return true;
  }
}

/** In a function, an autocommand or a script, Neovim would show the place of our empty error. */
function isInsideVimscript(): boolean {
  const [hasStack, stack] = pcall(vim.fn.expand, "<stack>", true);
  return hasStack && stack !== "";
}

/** Inside `:global`, another one with a range gives E147. Elsewhere this one only lacks its pattern. */
function isInsideGlobal(): boolean {
  const [, error] = pcall(vim.api.nvim_command, "1global");
  return contains(tostring(error), "E147");
}

function giveEmptyError(): void {
  const { errmsg } = vim.v;
  if (vim.fn.has("nvim-0.11") === 1) vim.api.nvim_echo([[""]], false, { err: true });
  else vim.api.nvim_err_writeln("");
  vim.v.errmsg = errmsg;
}

/** Calls `work` as a function on the stack returns. */
function whenReturning(func: unknown, work: () => void): void {
  const [hook, mask, count] = debug.gethook();
  // A hook that was set from C, as by a debugger, could not be put back.
  if (typeof hook === "string") return;
  debug.sethook(() => {
    if (debug.getinfo(2, "f")?.func !== func) return;
    (debug.sethook as (...settings: unknown[]) => void)(hook, mask, count);
    work();
  }, "r");
}

/** Whether another command may follow on the line. `guess` is the answer if its text is not known. */
export function mayHaveBar({ text }: SentLine, guess: boolean): boolean {
  return text === undefined ? guess : hasPattern(text, "[|\n]");
}

/** Call this last: any Vimscript function that runs afterwards makes Neovim forget the error. */
export function skipFollowingCommands(hasBar: boolean, stub?: Stub): void {
  const skip = (): void => {
    if (isInsideApiCall() || isInsideVimscript()) return;
    // Even an empty error delays the next redraw, so it is given only where a command may follow.
    if (hasBar || isInsideGlobal()) giveEmptyError();
  };
  // The stub's own `vim.cmd()` must not raise, so the error waits until that is over.
  if (stub === undefined) skip();
  else whenReturning(stub.func, skip);
}
