// Shows messages and help. The layout depends on what draws them: Neovim or a notification plugin.
import { showInWindow } from "../features/help-window/help-window";
import { askIfPossible } from "../features/questions/ask-user";
import { readSettings } from "../nvim/configuration";
import { hasNotifier, hasOwnNotify, notify, whenSafe } from "../nvim/notify";
import { hasFeature } from "../util/features";
import type { HelpView, LineMessage, MessageLayout, QuestionListener } from "../util/host-types";
import { contains } from "../util/strings";

interface SnacksNotifierConfig {
  readonly enabled?: boolean;
  readonly width?: { readonly max?: number };
}

/** The width of snacks.nvim's notifications, which do not wrap. Nil for any other notifier. */
function snacksWidth(): number | undefined {
  const { Snacks } = _G as { Snacks?: { config?: { notifier?: SnacksNotifierConfig } } };
  const config = Snacks?.config?.notifier;
  const source =
    type(vim.notify) === "function" ? (debug.getinfo(vim.notify, "S").source ?? "") : "";
  // noice.nvim passes its notifications on to snacks.nvim, if that notifier is enabled.
  if (!contains(source, "snacks") && !(contains(source, "noice") && config?.enabled === true))
    return undefined;
  // A width below 1 is a share of the screen. The window's padding takes two columns, and
  // every message leaves one column free by itself.
  const most = config?.width?.max ?? 0.4;
  return math.floor(most < 1 ? most * vim.o.columns : most) - 1;
}

function layoutHere(): MessageLayout {
  if (hasNotifier()) return { columns: snacksWidth(), breaksCause: "sentences", padsMarker: true };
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
