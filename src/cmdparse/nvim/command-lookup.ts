// Looks up a user command by its full name, as Neovim would in the current buffer. Listing all
// commands is avoided where possible, since that takes a millisecond for 500 commands.
import { hasPattern } from "../util/strings";
import { isInCmdlineWindow, openLine } from "./cmdline";
import { isLive } from "./live-commands";
import { type Registration, registrations } from "./registry";

export interface CommandInfo {
  readonly hasBar: boolean;
  readonly hasCount: boolean;
  readonly hasRegister: boolean;
}

/**
 * The text before and after the name, for test lines such as `1Foo x`. Neovim parses only a line
 * that the command accepts, and reports a count only if the line could have one.
 */
const SAMPLES = [
  ["1", " x"],
  ["1", ""],
  ["", " x"],
  ["", ""],
] as const;

/** Whether a user command has `bar`, `count` and `register`. Nil if there is no such command. */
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

/** The buffer whose local commands apply. In `q:`, that is the previous window's buffer. */
function commandBuffer(): number {
  const window = isInCmdlineWindow() ? vim.fn.win_getid(vim.fn.winnr("#")) : 0;
  return vim.api.nvim_win_get_buf(window);
}

/** The command with this name, if this copy of the library registered it. */
export function findCommand(name: string): Registration | undefined {
  const local = registrations.get(commandBuffer())?.get(name);
  if (local !== undefined && isLive(local)) return local;
  const global = registrations.get(0)?.get(name);
  if (global === undefined || !isLive(global)) return undefined;

  // Another plugin's buffer-local command hides our global command.
  const line = openLine();
  const locals = line?.localCommands ?? vim.api.nvim_buf_get_commands(commandBuffer(), {});
  if (line !== undefined) line.localCommands = locals;
  return locals[name] === undefined ? global : undefined;
}

/** A user command's `complete` attribute. This lists all commands, so it is slow. */
export function completionOf(name: string): unknown {
  return (
    vim.api.nvim_buf_get_commands(commandBuffer(), {})[name] ?? vim.api.nvim_get_commands({})[name]
  )?.complete;
}

/** Whether a user command's arguments are another command, as in `:Redir Foo x`. */
export function takesCommand(name: string, args: string): boolean {
  // Skip the slow look-up if the arguments have no capital letter, or the command is ours.
  const mayHaveOurs = hasPattern(args, "%u") && registrations.get(0)?.has(name) !== true;
  return mayHaveOurs && completionOf(name) === "command";
}
