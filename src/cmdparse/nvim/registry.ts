// Questions about user commands: Neovim's, and those registered through us.
import type { CommandOptions } from "../api/data";
import type { GrammarSource } from "../command/grammar";
import type { Definition } from "../definition/model";

export interface Registration {
  readonly name: string;
  /** It is 0 for a global command. */
  buffer: number;
  readonly grammar: GrammarSource;
  readonly parser?: Definition;
  readonly run: (this: void, options: CommandOptions) => void;
  readonly attributes: VimOptions;
}

/** The commands by buffer, and then by name. */
export type Registrations = LuaMap<number, LuaMap<string, Registration>>;

function commandsOf(buffer: number | undefined): Record<string, VimCommandInfo> {
  return buffer === undefined
    ? vim.api.nvim_get_commands({})
    : vim.api.nvim_buf_get_commands(buffer, {});
}

/** What Neovim knows of a command, by its full name. It lists them all, so ask only when needed. */
export function commandInfo(name: string): VimCommandInfo | undefined {
  return commandsOf(0)[name] ?? commandsOf(undefined)[name];
}

/** Whether Neovim's command of that name is still the one that we made. */
function isLive(registration: Registration, info: VimCommandInfo | undefined): boolean {
  if (info === undefined) return false;
  if (info.callback !== undefined) return info.callback === registration.run;
  // Before 0.12 Neovim does not say, but it holds a callback in Lua's registry until it is replaced.
  for (const [, held] of pairs(debug.getregistry())) if (held === registration.run) return true;
  return false;
}

export function forgetWipedBuffers(registrations: Registrations): void {
  for (const [buffer] of registrations) {
    if (buffer !== 0 && !vim.api.nvim_buf_is_valid(buffer)) registrations.delete(buffer);
  }
}

export function liveCommands(registrations: Registrations): Registration[] {
  forgetWipedBuffers(registrations);
  const live: Registration[] = [];
  for (const [buffer, named] of registrations) {
    const infos = commandsOf(buffer === 0 ? undefined : buffer);
    for (const [name, registration] of named)
      if (isLive(registration, infos[name])) live.push(registration);
  }
  return live;
}

/** The command of ours that a full name runs in the current buffer. */
export function findCommand(registrations: Registrations, name: string): Registration | undefined {
  const buffer = vim.api.nvim_get_current_buf();
  const local = commandsOf(buffer)[name];
  const registration = registrations.get(local === undefined ? 0 : buffer)?.get(name);
  return registration && isLive(registration, local ?? commandsOf(undefined)[name])
    ? registration
    : undefined;
}
