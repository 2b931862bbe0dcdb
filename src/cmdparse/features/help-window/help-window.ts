// The floating window that `--help` opens. <CR> shows a subcommand's page, <BS> goes back, and `q`,
// <Esc> or leaving the window closes it.
import type { HelpSource } from "../../help/plain-help";
import { isInCmdlineWindow } from "../../nvim/cmdline";
import { readSettings } from "../../nvim/configuration";
import { notify } from "../../nvim/notify";
import { paint, scratchBuffer } from "../../nvim/painting";
import { ownName } from "../../nvim/registry";
import { textOf } from "../../util/display";
import type { HelpView } from "../../util/host-types";
import { contains, splitAt } from "../../util/strings";
import { leaveHelpForLine } from "./leaving-help";
import { type ViewLine, type WindowPage, windowPageOf } from "./page-layout";

const MAX_WIDTH = 100;
const MIN_WIDTH = 20;
const BORDER = 2;
// One column on each side of the text.
const PADDING = 2;
const MORE = "  ↓ more ";
const KEYS = " q close ";
const KEYS_IN = "  <CR> open ";
const KEYS_OUT = "  <BS> back ";

/** A page in the window's history, with the cursor's row on that page. */
interface Visit {
  readonly view: WindowPage;
  row: number;
}

interface HelpWindow {
  readonly window: number;
  readonly buffer: number;
  /** The pages that `<BS>` goes back through. The last page is the one shown. */
  readonly visits: Visit[];
  lines: ViewLine[];
  isClosed?: boolean;
  /** The current window and the previous window, from when the help opened. */
  readonly usersWindows: readonly [current: number, previous: number];
}

let current: HelpWindow | undefined;

function shownVisit(visits: readonly Visit[]): Visit {
  return visits[visits.length - 1] as Visit;
}

/**
 * The user's 'winborder', or "rounded" if that is none, since the title and footer need a border.
 */
function border(): string | string[] {
  const wanted = vim.fn.exists("&winborder") === 1 ? vim.o.winborder : "";
  if (wanted === "" || wanted === "none") return "rounded";
  return contains(wanted, ",") ? splitAt(wanted, ",") : wanted;
}

function footerOf(visits: readonly Visit[], lines: readonly ViewLine[], hasMore: boolean): string {
  const hasLinks = lines.some((line) => line.open !== undefined);
  return (
    KEYS + (hasLinks ? KEYS_IN : "") + (visits.length > 1 ? KEYS_OUT : "") + (hasMore ? MORE : "")
  );
}

/** Shows "↓ more" in the footer while there are lines below the window. */
function updateFooter({ window, visits, lines }: HelpWindow): void {
  if (!vim.api.nvim_win_is_valid(window)) return;
  const hasMore = vim.fn.line("w$", window) < lines.length;
  vim.api.nvim_win_set_config(window, {
    border: border(),
    footer: footerOf(visits, lines, hasMore),
  });
}

/** Lays out the shown page for the current screen. Returns the lines, and the window's config. */
function arrange(visits: readonly Visit[]): LuaMultiReturn<[ViewLine[], VimOptions]> {
  const { view } = shownVisit(visits);
  const { columns, cmdheight } = vim.o;
  const maxWidth = math.max(math.min(columns - BORDER, MAX_WIDTH), 1);
  const lines = view.lines(math.max(maxWidth - PADDING, MIN_WIDTH));
  const rows = vim.o.lines - cmdheight - BORDER;
  const footer = footerOf(visits, lines, lines.length > rows);
  const title = view.title === "" ? " Help " : ` :${view.title} `;
  let width = math.max(vim.api.nvim_strwidth(footer), vim.api.nvim_strwidth(title));
  for (const { pieces } of lines)
    width = math.max(width, vim.api.nvim_strwidth(textOf(pieces)) + PADDING);
  width = math.min(width, maxWidth);

  const height = math.max(math.min(lines.length, rows), 1);
  const [row, col] = [math.floor((rows - height) / 2), math.floor((columns - BORDER - width) / 2)];
  return $multi(lines, {
    relative: "editor",
    row,
    col,
    width,
    height,
    border: border(),
    title,
    footer,
  });
}

function draw(help: HelpWindow): void {
  const [lines, config] = arrange(help.visits);
  help.lines = lines;
  paint(
    help.buffer,
    lines.map((line) => line.pieces),
  );
  vim.api.nvim_win_set_config(help.window, config);
  const { row } = shownVisit(help.visits);
  vim.api.nvim_win_set_cursor(help.window, [math.min(row, lines.length), 0]);
  updateFooter(help);
}

/** Saves the cursor's row, so that the page can be drawn again as it was. */
function rememberRow(help: HelpWindow): void {
  shownVisit(help.visits).row = vim.api.nvim_win_get_cursor(help.window)[0];
}

function forget(): void {
  current = undefined;
  vim.api.nvim_del_augroup_by_name(ownName("help"));
}

function previousWindow(): number {
  return vim.fn.win_getid(vim.fn.winnr("#"));
}

/** Makes `<C-w>p` go where it would if the help had never opened. */
function restorePreviousWindow({ usersWindows: [origin, previous] }: HelpWindow): void {
  const here = vim.api.nvim_get_current_win();
  const wanted = here === origin ? previous : origin;
  const isPossible = wanted !== here && vim.api.nvim_tabpage_list_wins(0).includes(wanted);
  if (!isPossible || previousWindow() === wanted) return;
  // Only entering a window makes it the previous window, and entering may widen it to 'winwidth'.
  const sizes = vim.fn.winrestcmd();
  vim.cmd(`noautocmd call win_gotoid(${wanted}) | noautocmd call win_gotoid(${here}) | ${sizes}`);
}

/**
 * No buffer can be deleted while the command-line window is open, so this retries after it closes.
 */
function deleteBuffer(buffer: number): void {
  if (!vim.api.nvim_buf_is_valid(buffer)) return;
  const [isDeleted] = pcall(vim.api.nvim_buf_delete, buffer, { force: true });
  if (isDeleted) return;
  const callback = (): void => vim.schedule(() => deleteBuffer(buffer));
  vim.api.nvim_create_autocmd("CmdwinLeave", { once: true, callback });
}

function close(help: HelpWindow): void {
  // No window can be closed from the command-line window. Leaving that window calls `close` again.
  if (isInCmdlineWindow()) return;
  // BufWipeout normally calls `forget`, but does not fire inside another autocommand.
  if (current === help) forget();
  if (help.isClosed === true) return;
  help.isClosed = true;
  if (vim.api.nvim_win_is_valid(help.window)) pcall(vim.api.nvim_win_close, help.window, true);
  // A split may still show the buffer.
  deleteBuffer(help.buffer);
  if (current === undefined) pcall(restorePreviousWindow, help);
}

function mapKeys(help: HelpWindow): void {
  const map = (keys: string, desc: string, action: () => void): void =>
    vim.keymap.set("n", keys, action, { buffer: help.buffer, nowait: true, desc });
  map("q", "Close the help", () => close(help));
  map("<Esc>", "Close the help", () => close(help));
  map("<CR>", "Show the help of this subcommand", () => {
    rememberRow(help);
    const open = help.lines[shownVisit(help.visits).row - 1]?.open;
    if (open === undefined) return;
    const [isLoaded, view] = pcall(open);
    if (!isLoaded) return notify(view, "ERROR", help.visits[0]?.view.title);
    help.visits.push({ view, row: 1 });
    draw(help);
  });
  map("<BS>", "Go back to the help before", () => {
    if (help.visits.length === 1) return;
    help.visits.pop();
    draw(help);
  });
}

/** Keeps the window laid out as the screen changes, and closes it when the user goes elsewhere. */
function watch(help: HelpWindow): void {
  const group = vim.api.nvim_create_augroup(ownName("help"), { clear: true });
  const on = (event: string, buffer: number | undefined, callback: () => void): number =>
    vim.api.nvim_create_autocmd(event, { group, buffer, callback });
  on("VimResized", undefined, () => {
    rememberRow(help);
    draw(help);
  });
  on("WinScrolled", undefined, () => updateFooter(help));
  // Scheduled, since a window cannot be closed while it is being left.
  on("WinEnter", undefined, () =>
    vim.schedule(() => {
      if (vim.api.nvim_get_current_win() !== help.window) close(help);
    }),
  );
  on("CmdlineLeave", undefined, () => leaveHelpForLine(() => close(help)));
  // A float would cover the command-line window.
  on("CmdwinEnter", undefined, () => vim.api.nvim_win_set_config(help.window, { hide: true }));
  on("CmdwinLeave", undefined, () => vim.api.nvim_win_set_config(help.window, { hide: false }));
  on("BufWipeout", help.buffer, () => {
    forget();
    vim.schedule(() => close(help));
  });
}

function open(view: HelpView): void {
  if (current !== undefined) close(current);
  const visits = [{ view: windowPageOf(view.source as HelpSource), row: 1 }];
  const [lines, config] = arrange(visits);
  const usersWindows = [vim.api.nvim_get_current_win(), previousWindow()] as const;
  const buffer = scratchBuffer();
  const [isOpen, window] = pcall(vim.api.nvim_open_win, buffer, true, {
    ...config,
    style: "minimal",
  });
  if (!isOpen) {
    // Windows are locked here, as they are in an expression mapping.
    vim.schedule(() => deleteBuffer(buffer));
    return notify(view.plain(), "INFO", view.title);
  }
  const help: HelpWindow = { window, buffer, visits, lines, usersWindows };
  current = help;
  const options = {
    statuscolumn: "%#NormalFloat# ",
    wrap: false,
    foldenable: false,
    winfixbuf: true,
    scrollbind: false,
    cursorbind: false,
  };
  for (const [name, value] of pairs(options))
    vim.api.nvim_set_option_value(name, value, { win: window, scope: "local" });
  // A window variable lets a command from any copy of the library close this help.
  vim.w.cmdparse_close_help = () => close(help);
  vim.cmd("stopinsert");
  draw(help);
  mapKeys(help);
  watch(help);
  vim.api.nvim_set_option_value("filetype", "cmdparse-help", { buf: buffer });
}

function openHelp(view: HelpView): void {
  // No other window can be entered from the command-line window, so close that window first.
  const hasLeft = isInCmdlineWindow() && pcall(() => vim.cmd("quit"))[0];
  if (hasLeft) vim.schedule(() => open(view));
  else open(view);
}

function canShowWindow(): boolean {
  const { lines, cmdheight } = vim.o;
  // vscode-neovim would open the help's buffer in an editor of its own.
  return (
    vim.api.nvim_list_uis().length > 0 && vim.g.vscode === undefined && lines - cmdheight > BORDER
  );
}

/**
 * Opens the window if the configuration and the screen allow it. Returns false if the caller must
 * show plain help instead.
 */
export function showInWindow(view: HelpView): boolean {
  const display = readSettings()("cmdparse.help.display");
  const isWanted = display === "window" || (display === "auto" && canShowWindow());
  if (isWanted) openHelp(view);
  return isWanted;
}
