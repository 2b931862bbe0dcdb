// Shows the message for a wrong line, in the form that suits whoever draws it.
import { showInWindow } from "../features/help-window/help-window";
import { askIfPossible } from "../features/questions/ask-user";
import { readSettings } from "../nvim/configuration";
import { hasNotifier, hasOwnNotify, notify, whenSafe } from "../nvim/notify";
import { hasFeature } from "../util/features";
import type { HelpView, LineMessage, MessageLayout, QuestionListener } from "../util/host-types";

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

export function askOrReport(lineMessage: LineMessage, listener: QuestionListener): void {
  if (lineMessage.questionSource !== undefined && hasFeature("questions"))
    askIfPossible(lineMessage, listener);
  else listener.report(lineMessage);
}

export function displayHelp(view: HelpView): void {
  whenSafe(() => {
    if (!(hasFeature("help-window") && showInWindow(view)))
      notify(view.plain(), "INFO", view.title);
  });
}
