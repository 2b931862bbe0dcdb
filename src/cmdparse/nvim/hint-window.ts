// The window above the command line, from entering the line to leaving it.
import type { Piece } from "../help/layout";
import { MAX_LINE_BYTES } from "../reader/line";
import { capture, matches } from "../text/strings";
import { quietly } from "./callbacks";
import { argumentsOf } from "./cmdline";
import { findInvocation } from "./ex-syntax";
import { paint, scratchBuffer } from "./paint";
import type { Registrations } from "./register";
import { findCommand } from "./registry";

// Above ordinary floats, and below the menus of Neovim (100 and up) and of completion plugins.
const LAYER = 90;

const keyListener = vim.api.nvim_create_namespace("cmdparse.hints");

let shown: { readonly window: number; readonly buffer: number } | undefined;
let group: number | undefined;
/** What the window was last drawn for, so that a key that changes nothing costs nothing. */
let drawnFor: string | undefined;

function hide(): void {
  if (shown !== undefined && vim.api.nvim_win_is_valid(shown.window))
    vim.api.nvim_win_close(shown.window, true);
  shown = undefined;
}

function show(lines: Piece[][]): void {
  const { columns, cmdheight } = vim.o;
  const lineRows = math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / columns) + 1;
  const row = vim.o.lines - math.max(cmdheight, lineRows) - lines.length;
  if (row < 0) return hide();
  const config = { relative: "editor", row, col: 0, width: columns, height: lines.length };
  if (shown === undefined || !vim.api.nvim_win_is_valid(shown.window)) {
    const buffer = scratchBuffer();
    const look = {
      style: "minimal",
      border: "none",
      focusable: false,
      noautocmd: true,
      zindex: LAYER,
    };
    shown = { buffer, window: vim.api.nvim_open_win(buffer, false, { ...config, ...look }) };
  } else {
    vim.api.nvim_win_set_config(shown.window, config);
  }
  paint(shown.buffer, lines);
}

function linesFor(
  registrations: Registrations,
  line: string,
  cursor: number,
): Piece[][] | undefined {
  // A word that the cursor is in counts whole, so that `--sp▮lit` is known for what it is.
  const front = string.sub(line, 1, cursor) + capture(line, "^[^ \t]*", cursor + 1);
  const invocation = front.length > MAX_LINE_BYTES ? undefined : findInvocation(front);
  if (invocation === undefined || !matches(string.sub(line, invocation.end), "^[ \t]"))
    return undefined;
  const command = findCommand(registrations, invocation.name);
  return command?.grammar().hint(command.name, argumentsOf(invocation, front))(vim.o.columns);
}

/** Returns whether the screen needs drawing. */
function update(registrations: Registrations): boolean {
  // Keys from a macro, a mapping or a script come faster than anyone could read a hint.
  const isTyped = vim.fn.reg_executing() === "" && vim.fn.state("m") === "";
  if (group === undefined || !isTyped || vim.fn.getcmdtype() !== ":") return false;
  const [line, cursor] = [vim.fn.getcmdline(), vim.fn.getcmdpos() - 1];
  const hasMenu = vim.fn.wildmenumode() !== 0 || vim.fn.pumvisible() !== 0;
  const state = `${vim.o.columns} ${vim.o.lines} ${hasMenu ? "menu" : cursor} ${line}`;
  if (state === drawnFor) return false;
  drawnFor = state;

  const wasShown = shown !== undefined;
  const lines = hasMenu ? undefined : quietly("hint", () => linesFor(registrations, line, cursor));
  quietly("hint", () => (lines === undefined ? hide() : show(lines)));
  return wasShown || shown !== undefined;
}

function stop(): void {
  if (group !== undefined) vim.api.nvim_del_augroup_by_id(group);
  vim.on_key(undefined, keyListener);
  group = undefined;
  drawnFor = undefined;
  const [isHidden] = pcall(hide);
  if (!isHidden) vim.schedule(hide);
}

export function followCmdline(registrations: Registrations): void {
  stop();
  const refresh = (): void => {
    // Some ways out of the command line send no event.
    if (vim.fn.getcmdtype() === "") stop();
    else if (update(registrations)) vim.cmd("redraw");
  };
  const refreshSoon = (): void => vim.schedule(refresh);

  group = vim.api.nvim_create_augroup("cmdparse.hints.line", { clear: true });
  vim.api.nvim_create_autocmd("CmdlineLeave", { group, pattern: ":", callback: stop });
  vim.api.nvim_create_autocmd("CmdlineChanged", { group, pattern: ":", callback: refresh });
  vim.api.nvim_create_autocmd("VimResized", { group, callback: refreshSoon });
  // Neovim 0.10 has no event for the cursor or the menu.
  vim.on_key(refreshSoon, keyListener);
}
