// Finds a user command by its full name, as Neovim would in the current buffer. Nothing here lists
// all commands, which takes a millisecond for 500.
import { matches } from "../../text/strings";
import { isLive } from "../live";
import { registrations, type Registration } from "../registry";
import { openLine } from "./state";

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
  if (!matches(name, "^%u%w*$")) return undefined;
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

/** The command of ours that has a name, if it is ours. */
export function findCommand(name: string): Registration | undefined {
  const local = registrations.get(vim.api.nvim_get_current_buf())?.get(name);
  if (local !== undefined && isLive(local)) return local;
  const global = registrations.get(0)?.get(name);
  if (global === undefined || !isLive(global)) return undefined;

  const line = openLine();
  const locals = line?.localCommands ?? vim.api.nvim_buf_get_commands(0, {});
  if (line !== undefined) line.localCommands = locals;
  return locals[name] === undefined ? global : undefined;
}
