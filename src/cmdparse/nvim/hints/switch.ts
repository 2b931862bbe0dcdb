// Turns hints on and off with the configuration. While they are off, there is no autocommand.
import { hasLiveCommand, ownName } from "../live";
import { readSettings } from "../settings/configuration";
import { followCmdline } from "./follower";

let group: number | undefined;

function switchOff(): void {
  if (group !== undefined) vim.api.nvim_del_augroup_by_id(group);
  group = undefined;
}

/** After a reload, an old copy that has no command left steps down. */
function areHintsWanted(): boolean {
  return readSettings()("cmdparse.hints.enabled") && hasLiveCommand();
}

export function switchHints(): void {
  if (!areHintsWanted()) return switchOff();
  if (group !== undefined) return;
  group = vim.api.nvim_create_augroup(ownName("hints"), { clear: true });
  vim.api.nvim_create_autocmd("CmdlineEnter", {
    group,
    pattern: ":",
    desc: "Show hints for cmdparse commands",
    callback: () => (areHintsWanted() ? followCmdline() : switchOff()),
  });
  // A plugin manager may load a plugin while its command is being typed.
  if (vim.fn.getcmdtype() === ":") followCmdline();
}
