// After a line that did not run, skips the commands that follow: the `q!` of `:Save --bad | q!`,
// and the other matches of `:g/x/Save --bad`.
//
// Neovim skips those only after an error, so we give an error with an empty message. An error would
// also make `vim.cmd()` or an RPC call raise, so this is only for lines that keys have sent.
import { contains } from "../util/strings";
import type { Stub } from "./stubs";

/** Whether a C function such as `vim.cmd()` is on the Lua stack, and would raise our error. */
function isInsideApiCall(): boolean {
  for (let level = 2; ; level++) {
    const frame = debug.getinfo(level, "Sf");
    if (frame === undefined) return false;
    const passesErrors = ([pcall, xpcall, vim.api.nvim_feedkeys] as unknown[]).includes(frame.func);
    if (frame.what === "C" && !passesErrors) return true;
  }
}

/** In a function, an autocommand or a script, Neovim would print where our empty error is from. */
function isInsideVimscript(): boolean {
  const [hasStack, stack] = pcall(vim.fn.expand, "<stack>", true);
  return hasStack && stack !== "";
}

/** Inside `:global`, `:1global` fails with E147. Elsewhere, it fails for its missing pattern. */
function isInsideGlobal(): boolean {
  const [, error] = pcall(vim.api.nvim_command, "1global");
  return contains(tostring(error), "E147");
}

/** Makes Neovim see an error, but shows no text and leaves `v:errmsg` as it was. */
function giveEmptyError(): void {
  const { errmsg } = vim.v;
  if (vim.fn.has("nvim-0.11") === 1) vim.api.nvim_echo([[""]], false, { err: true });
  else vim.api.nvim_err_writeln("");
  vim.v.errmsg = errmsg;
}

/**
 * Calls `work` when `func`, which is on the Lua stack, returns. `func` is another plugin's code, so
 * the only way to run at that moment is `debug.sethook`. The hook is called at each return, and
 * puts the previous hook back as soon as `func` returns.
 */
function whenReturning(func: unknown, work: () => void): void {
  const [hook, mask, count] = debug.gethook();
  // A hook that was set from C, such as a debugger's, could not be put back.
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
  // The stub's own `vim.cmd()` must not raise, so the error waits until the stub returns.
  if (stub === undefined) skip();
  else whenReturning(stub.func, skip);
}
