// Which of the registered commands Neovim still has as we made them, and which of those get hints.
import type { Definition } from "../definition/model";
import { readSettings } from "./configuration";
import { type Registration, registrations } from "./registry";

/** Neovim holds a command's callback in Lua's registry until the command is replaced or deleted. */
export function isLive(registration: Registration): boolean {
  const { run, slot } = registration;
  const held = debug.getregistry() as unknown as LuaTable<AnyNotNil, unknown>;
  if (slot === false || (slot !== undefined && held.get(slot) === run)) return slot !== false;
  registration.slot = false;
  for (const [key, value] of held) if (value === run) registration.slot = key;
  return registration.slot !== false;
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

/** The buffer that a new command's `buffer` attribute means: 0 for none. */
export function bufferFor(given: boolean | number): number {
  if (given === false) return 0;
  forgetWipedBuffers();
  return given === true || given === 0 ? vim.api.nvim_get_current_buf() : given;
}

/** A command's attributes are fixed, so one whose parser gains a trait is made again. */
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

/** After a reload, an old copy that has no command left wants none. */
export function areAnyHintsWanted(): boolean {
  const setting = readSettings();
  for (const [, named] of registrations) {
    for (const [, command] of named)
      if (wantsHints(command, setting) && isLive(command)) return true;
  }
  return false;
}
