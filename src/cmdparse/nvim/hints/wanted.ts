// Which commands get hints: the user decides, or else each command's author.

import { isLive } from "../live-commands";
import { registrations, type Registration } from "../registry";
import { readSettings } from "../settings/configuration";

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
