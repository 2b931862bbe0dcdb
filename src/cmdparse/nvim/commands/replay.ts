// A lazy-loading stub, such as lazy.nvim's for `cmd =`, deletes itself, loads the plugin, and
// hands its own `fargs` to `vim.cmd`. That loses what only the raw text has.
import type { CommandOptions } from "../../api/data";

// `vim.cmd` and whatever wraps it are a few frames.
const MAX_FRAMES = 16;

function isSameCall(stub: Partial<CommandOptions>, options: CommandOptions): boolean {
  if (stub === options || rawget(stub, "name") !== options.name || typeof stub.args !== "string")
    return false;
  return stub.args === options.args || vim.deep_equal(stub.fargs, options.fargs);
}

/** If a stub of the same name is replaying this call: the text that it got. It is still on the stack. */
export function replayedText(options: CommandOptions): string | undefined {
  let isBeyondNeovim = false;
  for (const level of $range(2, MAX_FRAMES)) {
    const frame = debug.getinfo(level, "S");
    if (frame === undefined) break;
    const [, argument] = debug.getlocal(level, 1);
    const stub = argument as Partial<CommandOptions>;
    if (isBeyondNeovim && type(stub) === "table" && isSameCall(stub, options)) return stub.args;
    isBeyondNeovim ||= frame.what === "C";
  }
  return undefined;
}
