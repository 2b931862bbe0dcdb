// A lazy-loading stub, such as lazy.nvim's for `cmd =`, deletes itself, loads the plugin, and
// hands its own `fargs` to `vim.cmd`. That loses the quotes and escapes. The stub is still on the
// Lua stack then, with the table that Neovim gave it. doc/development.md has the limits.
import type { CommandOptions } from "../api/data-types";

// `vim.cmd` and whatever wraps it are a few frames.
const MAX_FRAMES = 16;

function runsExCommands(code: unknown): boolean {
  const { nvim_cmd, nvim_command, nvim_exec, nvim_exec2 } = vim.api;
  for (const runner of [nvim_cmd, nvim_command, nvim_exec2, vim.call, nvim_exec])
    if (code === runner) return true;
  return false;
}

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
  // An author's wrapper has such a table too, but calls us with no Ex command in between.
  let isBeyondExCommand = false;
  for (const level of $range(2, MAX_FRAMES)) {
    const frame = debug.getinfo(level, "f");
    if (frame === undefined) break;
    const [, argument] = debug.getlocal(level, 1);
    const stub = argument as CommandOptions;
    if (isBeyondExCommand && type(stub) === "table" && isSameCall(stub, options))
      return { func: frame.func, options: stub };
    isBeyondExCommand ||= runsExCommands(frame.func);
  }
  return undefined;
}

/** The options with the arguments that the stub got, unless a wrapper has changed them since. */
export function withStubsArguments(options: CommandOptions, stub: CommandOptions): CommandOptions {
  const { args, fargs = [] } = stub as Partial<CommandOptions>;
  const isUnchanged = options.args === args || options.args === fargs.join(" ");
  return isUnchanged ? { ...options, args: stub.args, fargs } : options;
}
