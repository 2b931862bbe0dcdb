// Tells which of our commands still exist in Neovim, and which of those get hints. Neovim sends no
// event when a command is deleted, or replaced by another plugin's.
import type { Definition } from "../definition/model";
import { readSettings } from "./configuration";
import { type Registration, registrations } from "./registry";

/**
 * Whether Neovim still has the command that we registered.
 *
 * Neovim keeps a command's callback in Lua's registry until the command is replaced or deleted, so
 * this looks for our callback in `debug.getregistry()`. The registry is only read. The callback's
 * key is cached, which makes the usual case a single look-up.
 */
export function isLive(registration: Registration): boolean {
  const { run, registryKey, isGone } = registration;
  if (isGone === true) return false;
  const registry = debug.getregistry() as unknown as LuaTable<AnyNotNil, unknown>;
  if (registryKey !== undefined && registry.get(registryKey) === run) return true;
  for (const [key, value] of registry) {
    if (value === run) {
      registration.registryKey = key;
      return true;
    }
  }
  registration.isGone = true;
  return false;
}

function forgetWipedBuffers(): void {
  for (const [buffer] of registrations) {
    if (buffer !== 0 && !vim.api.nvim_buf_is_valid(buffer)) registrations.delete(buffer);
  }
}

export function liveCommands(): Registration[] {
  forgetWipedBuffers();
  const live: Registration[] = [];
  for (const [, named] of registrations) {
    for (const [, registration] of named) if (isLive(registration)) live.push(registration);
  }
  return live;
}

/**
 * The buffer number for a `buffer` attribute. `true` and 0 mean the current buffer, and `false`
 * gives 0, which stands for a global command.
 */
export function bufferFor(given: boolean | number): number {
  if (given === false) return 0;
  forgetWipedBuffers();
  return given === true || given === 0 ? vim.api.nvim_get_current_buf() : given;
}

/**
 * Creates a parser's commands again, since Neovim cannot change a command's attributes. That is
 * needed when a parser gains a preview, a range or a bang after it was registered.
 */
export function createAgain(parser: Definition, create: (command: Registration) => void): void {
  for (const command of liveCommands()) {
    if (command.parser === parser) {
      command.attributes.force = true;
      create(command);
    }
  }
}

export function wantsHints(command: Registration, setting = readSettings()): boolean {
  const enabled = setting("cmdparse.hints.enabled");
  return enabled === "auto" ? command.hasHints : enabled;
}

/** Only live commands count, so that after a reload the old copy of the library shows no hints. */
export function areAnyHintsWanted(): boolean {
  const setting = readSettings();
  for (const [, named] of registrations) {
    for (const [, command] of named)
      if (wantsHints(command, setting) && isLive(command)) return true;
  }
  return false;
}
