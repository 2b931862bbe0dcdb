// Shows the message for a wrong line, in the form that suits whoever draws it.
import type { LineMessage, MessageLayout } from "../host/host-interface";
import { hasNotifier, hasOwnNotify, notify, whenSafe } from "./notify";
import { readSettings } from "./settings/configuration";

function layoutHere(): MessageLayout {
  if (hasNotifier()) return { breaksCause: "sentences", padsMarker: true };
  if (!hasOwnNotify()) return { columns: vim.o.columns };
  const isBrief =
    vim.api.nvim_list_uis().length > 0 && readSettings()("cmdparse.errors.display") === "auto";
  const room = { rows: vim.o.cmdheight, lastColumns: vim.v.echospace };
  return { columns: vim.o.columns, breaksCause: "words", room: isBrief ? room : undefined };
}

export function showLineMessage(lineMessage: LineMessage): void {
  whenSafe(() => notify(lineMessage.describe(layoutHere()).message, "ERROR", lineMessage.command));
}
