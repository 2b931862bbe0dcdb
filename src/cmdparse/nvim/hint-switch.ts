// Turns hints on and off with the configuration. While they are off, there is no autocommand.
import { readSettings } from "./configuration";
import type * as HintFollower from "./hint-follower";
import type { Registrations } from "./registry";

let group: number | undefined;

export function switchHints(registrations: Registrations): void {
  const isWanted = readSettings()("cmdparse.hints.enabled");
  if (isWanted === (group !== undefined)) return;
  if (group !== undefined) {
    vim.api.nvim_del_augroup_by_id(group);
    group = undefined;
    return;
  }
  group = vim.api.nvim_create_augroup("cmdparse.hints", { clear: true });
  vim.api.nvim_create_autocmd("CmdlineEnter", {
    group,
    pattern: ":",
    desc: "Show hints for cmdparse commands",
    callback: () => {
      switchHints(registrations);
      if (group !== undefined)
        (require("./hint-follower") as typeof HintFollower).followCmdline(registrations);
    },
  });
}
