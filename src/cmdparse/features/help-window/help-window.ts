// The floating window that `--help` opens.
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

interface Visit {
  readonly view: WindowPage;
  row: number;
}

interface HelpWindow {
  readonly window: number;
  readonly buffer: number;
  /** The pages that `<BS>` goes back through. The last is on show. */
  readonly visits: Visit[];
  lines: ViewLine[];
  isClosed?: boolean;
  /** The user's window when the help opened, and the one before that. */
  readonly usersWindows: readonly [current: number, previous: number];
}

let current: HelpWindow | undefined;

/** The user's 'winborder', unless that is none: the title and the keys stand in the border. */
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

/** Says in the footer whether there is more below. */
function updateFooter({ window, visits, lines }: HelpWindow): void {
  if (!vim.api.nvim_win_is_valid(window)) return;
  const hasMore = vim.fn.line("w$", window) < lines.length;
  vim.api.nvim_win_set_config(window, {
    border: border(),
    footer: footerOf(visits, lines, hasMore),
  });
}

/** Lays a page out for the screen as it is now. */
function arrange(visits: readonly Visit[]): LuaMultiReturn<[ViewLine[], VimOptions]> {
  const { view } = visits[visits.length - 1] as Visit;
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
  const { row } = help.visits[help.visits.length - 1] as Visit;
  vim.api.nvim_win_set_cursor(help.window, [math.min(row, lines.length), 0]);
  updateFooter(help);
}

/** Notes and returns the cursor's row, so that the page can be drawn again as it was. */
function rememberRow(help: HelpWindow): number {
  const [row] = vim.api.nvim_win_get_cursor(help.window);
  (help.visits[help.visits.length - 1] as Visit).row = row;
  return row;
}

function forget(): void {
  current = undefined;
  vim.api.nvim_del_augroup_by_name(ownName("help"));
}

/** Makes `<C-w>p` go where it would if the help had never opened. */
function restorePreviousWindow({ usersWindows: [origin, previous] }: HelpWindow): void {
  const here = vim.api.nvim_get_current_win();
  const wanted = here === origin ? previous : origin;
  const isPossible = wanted !== here && vim.api.nvim_tabpage_list_wins(0).includes(wanted);
  if (!isPossible || previousWindow() === wanted) return;
  // Only a visit makes a window the previous one, and a visit may widen a window to 'winwidth'.
  const sizes = vim.fn.winrestcmd();
  vim.cmd(`noautocmd call win_gotoid(${wanted}) | noautocmd call win_gotoid(${here}) | ${sizes}`);
}

function previousWindow(): number {
  return vim.fn.win_getid(vim.fn.winnr("#"));
}

/** No buffer can be deleted while the command-line window is open, so that is waited for. */
function deleteBuffer(buffer: number): void {
  if (
    !vim.api.nvim_buf_is_valid(buffer) ||
    pcall(vim.api.nvim_buf_delete, buffer, { force: true })[0]
  )
    return;
  const callback = (): void => vim.schedule(() => deleteBuffer(buffer));
  vim.api.nvim_create_autocmd("CmdwinLeave", { once: true, callback });
}

function close(help: HelpWindow): void {
  // Nothing can be closed from the command-line window; leaving that brings us here again.
  if (isInCmdlineWindow()) return;
  // Inside an autocommand, wiping the buffer sends no event.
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
    const open = help.lines[rememberRow(help) - 1]?.open;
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
  // On the window, so that a command of any copy of the library finds it.
  vim.w.cmdparse_close_help = () => close(help);
  vim.cmd("stopinsert");
  draw(help);
  mapKeys(help);
  watch(help);
  vim.api.nvim_set_option_value("filetype", "cmdparse-help", { buf: buffer });
}

function openHelp(view: HelpView): void {
  // No other window can take the cursor from the command-line window, so that one has to go.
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

/** Opens the window, and returns whether the configuration and the screen have allowed that. */
export function showInWindow(view: HelpView): boolean {
  const display = readSettings()("cmdparse.help.display");
  const isWanted = display === "window" || (display === "auto" && canShowWindow());
  if (isWanted) openHelp(view);
  return isWanted;
}
