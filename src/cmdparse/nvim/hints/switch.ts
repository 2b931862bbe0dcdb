// Turns hints on and off. While no command wants them, there is no autocommand.

import { ownName, type Registration } from "../registry";
import { followCmdline } from "./hint-follower";
import { areAnyHintsWanted } from "./wanted";

let group: number | undefined;

function switchOff(): void {
  if (group !== undefined) vim.api.nvim_del_augroup_by_id(group);
  group = undefined;
}

function followIfWanted(): void {
  if (areAnyHintsWanted()) followCmdline();
  else switchOff();
}

/** With no configuration, the command decides, and nothing more has to load at start-up. */
export function switchHints(command: Registration): void {
  if (vim.g.cmdparse_configuration === undefined ? !command.hasHints : !areAnyHintsWanted()) return;
  if (group !== undefined) return;
  group = vim.api.nvim_create_augroup(ownName("hints"), { clear: true });
  vim.api.nvim_create_autocmd("CmdlineEnter", {
    group,
    pattern: ":",
    desc: "Show hints for cmdparse commands",
    callback: followIfWanted,
  });
  // A plugin manager may load a plugin while its command is being typed.
  if (vim.fn.getcmdtype() === ":") followIfWanted();
}
