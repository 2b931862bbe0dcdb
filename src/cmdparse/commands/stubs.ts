// Recovers the typed arguments of a command that a lazy-loading stub replays.
//
// A stub, such as lazy.nvim's for `cmd =`, deletes itself, loads the plugin, and passes its own
// `fargs` to `vim.cmd`. That can change the text: `a\ b` arrives as `a b`. The stub is still on the
// Lua stack at that point, so we read its argument, which has the original text.
import type { CommandOptions } from "../api/data-types";

// Between a stub and us are only `vim.cmd` and a few wrappers.
const MAX_FRAMES = 16;

function runsExCommands(code: unknown): boolean {
  const { nvim_cmd, nvim_command, nvim_exec, nvim_exec2 } = vim.api;
  for (const runner of [nvim_cmd, nvim_command, nvim_exec2, vim.call, nvim_exec])
    if (code === runner) return true;
  return false;
}

/** Whether `stub` is Neovim's table for an earlier call with the same name and arguments. */
function isSameCall(stub: Partial<CommandOptions>, options: CommandOptions): boolean {
  if (stub === options || rawget(stub, "name") !== options.name || typeof stub.args !== "string")
    return false;
  return stub.args === options.args || vim.deep_equal(stub.fargs, options.fargs);
}

/** A stub's callback, and the table that Neovim gave to it. */
export interface Stub {
  readonly func: unknown;
  readonly options: CommandOptions;
}

/** The stub of the same name that is replaying this call, if there is one. */
export function findStub(options: CommandOptions): Stub | undefined {
  // An author's wrapper also has such a table, but calls us directly, with no `vim.cmd` in between.
  let isBeyondExCommand = false;
  for (const level of $range(2, MAX_FRAMES)) {
    const frame = debug.getinfo(level, "f");
    if (frame === undefined) break;
    // `debug.getlocal` reads the frame's first local, which is its first argument. Neovim has no
    // other way to get the stub's table. The table is only read.
    const [, argument] = debug.getlocal(level, 1);
    const stub = argument as CommandOptions;
    if (isBeyondExCommand && type(stub) === "table" && isSameCall(stub, options))
      return { func: frame.func, options: stub };
    isBeyondExCommand ||= runsExCommands(frame.func);
  }
  return undefined;
}

/** Restores the stub's `args` and `fargs`, unless an author's wrapper has changed `args`. */
export function withStubsArguments(options: CommandOptions, stub: CommandOptions): CommandOptions {
  const { args, fargs = [] } = stub as Partial<CommandOptions>;
  const isUnchanged = options.args === args || options.args === fargs.join(" ");
  return isUnchanged ? { ...options, args: stub.args, fargs } : options;
}
