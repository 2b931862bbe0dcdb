// Finds a user command by its full name, as Neovim would in the current buffer. Listing all
// commands takes a millisecond for 500.
import { hasPattern } from "../util/strings";
import { isInCmdlineWindow, openLine } from "./cmdline";
import { isLive } from "./live-commands";
import { type Registration, registrations } from "./registry";

export interface CommandInfo {
  readonly hasBar: boolean;
  readonly hasCount: boolean;
  readonly hasRegister: boolean;
}

/** Neovim parses only a line that is right for the command, and only then tells of a count. */
const SAMPLES = [
  ["1", " x"],
  ["1", ""],
  ["", " x"],
  ["", ""],
] as const;

export function commandInfo(name: string): CommandInfo | undefined {
  if (!hasPattern(name, "^%u%w*$")) return undefined;
  for (const [front, back] of SAMPLES) {
    const [isRight, parsed] = pcall(vim.api.nvim_parse_cmd, front + name + back, {});
    if (isRight && parsed.cmd === name) {
      return {
        hasBar: parsed.magic.bar,
        hasCount: parsed.count !== undefined,
        hasRegister: parsed.reg !== undefined,
      };
    }
  }
  return undefined;
}

/** The buffer whose own commands count. In `q:`, that is the one that the window was opened from. */
function commandBuffer(): number {
  const window = isInCmdlineWindow() ? vim.fn.win_getid(vim.fn.winnr("#")) : 0;
  return vim.api.nvim_win_get_buf(window);
}

/** The command of ours that has a name, if it is ours. */
export function findCommand(name: string): Registration | undefined {
  const local = registrations.get(commandBuffer())?.get(name);
  if (local !== undefined && isLive(local)) return local;
  const global = registrations.get(0)?.get(name);
  if (global === undefined || !isLive(global)) return undefined;

  const line = openLine();
  const locals = line?.localCommands ?? vim.api.nvim_buf_get_commands(commandBuffer(), {});
  if (line !== undefined) line.localCommands = locals;
  return locals[name] === undefined ? global : undefined;
}

/** How a user command is completed, if Neovim says. This lists all commands, so ask it seldom. */
export function completionOf(name: string): unknown {
  return (
    vim.api.nvim_buf_get_commands(commandBuffer(), {})[name] ?? vim.api.nvim_get_commands({})[name]
  )?.complete;
}

/** Whether the arguments of a user command are another command, as those of `:Redir Foo x` are. */
export function takesCommand(name: string, args: string): boolean {
  const mayHaveOurs = hasPattern(args, "%u") && registrations.get(0)?.has(name) !== true;
  return mayHaveOurs && completionOf(name) === "command";
}
