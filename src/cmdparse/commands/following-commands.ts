// After a line that did not run, skips the commands that follow it: the `q!` of `:Save --bad | q!`,
// and the other matches of `:g/x/Save --bad`.
//
// Only a real error does that, so we give Neovim an empty one. An error would also make `vim.cmd()`
// or an RPC call raise, so it is given only for a line that keys have sent.
import { contains } from "../util/strings";
import type { Stub } from "./stubs";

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
