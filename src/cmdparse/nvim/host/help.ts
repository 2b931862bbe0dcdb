// Shows help where the user wants it.
import type { HelpView } from "../../host/host-interface";
import { notify, whenSafe } from "../notify";
import { readSettings } from "../settings/configuration";
import { openHelp } from "../windows/help-window";

export function displayHelp(view: HelpView): void {
  whenSafe(() => {
    const display = readSettings()("cmdparse.help.display");
    const hasWindow =
      display === "window" || (display === "auto" && vim.api.nvim_list_uis().length > 0);
    if (hasWindow) openHelp(view);
    else notify(view.plain(), "INFO", view.title);
  });
}
