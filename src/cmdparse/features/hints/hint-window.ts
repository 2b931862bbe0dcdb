// Shows a hint in a floating window, and finds a place for that window: next to the command line,
// without covering a completion menu.
import { paint, scratchBuffer } from "../../nvim/painting";
import type { Hint, Piece } from "../../util/host-types";

// Above ordinary floats, and below the menus of Neovim (100 and up) and of completion plugins.
const LAYER = 90;

interface HintWindow {
  readonly window: number;
  readonly buffer: number;
  content?: unknown;
}

interface PlacedHint {
  readonly lines: Piece[][];
  readonly row: number;
  readonly column: number;
  readonly width: number;
}

let current: HintWindow | undefined;

function isHintWindow(window: number): boolean {
  return window === current?.window;
}

/** Returns whether there was a window to close. */
export function hideHint(): boolean {
  if (current === undefined) return false;
  if (vim.api.nvim_win_is_valid(current.window)) vim.api.nvim_win_close(current.window, true);
  current = undefined;
  return true;
}

/** Returns whether anything changed. */
export function showHint({ lines, row, column, width }: PlacedHint): boolean {
  const place = { relative: "editor", row, col: column, width, height: lines.length };
  if (current === undefined || !vim.api.nvim_win_is_valid(current.window)) {
    const buffer = scratchBuffer();
    const look = {
      style: "minimal",
      border: "none",
      focusable: false,
      noautocmd: true,
      zindex: LAYER,
    };
    current = { buffer, window: vim.api.nvim_open_win(buffer, false, { ...place, ...look }) };
  }
  const content = [place, lines];
  if (vim.deep_equal(content, current.content)) return false;
  current.content = content;
  vim.api.nvim_win_set_config(current.window, place);
  paint(current.buffer, lines);
  return true;
}

/** A rectangle of screen cells, counted from 0. `bottom` and `right` are outside the rectangle. */
interface Box {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Surroundings {
  readonly cmdline: Box;
  readonly menus: Box[];
  readonly rows: number;
}

// An ordinary floating window has the zindex 50. A window above that is taken to be a menu.
const ORDINARY_LAYER = 50;
const MIN_WIDTH = 20;

function floatBox(window: number): Box | undefined {
  const { relative, hide, zindex = 0, border, width, height } = vim.api.nvim_win_get_config(window);
  if (relative === "" || hide === true || zindex <= ORDINARY_LAYER || isHintWindow(window))
    return undefined;
  const [top, left] = vim.api.nvim_win_get_position(window);
  // A side with no character takes no room.
  const side = (index: number): number => {
    const edge = typeof border === "object" ? border[index] : "";
    return (typeof edge === "object" ? edge[0] : (edge ?? "")) === "" ? 0 : 1;
  };
  return {
    top,
    left,
    bottom: top + height + side(1) + side(5),
    right: left + width + side(3) + side(7),
  };
}

function nativeMenu(cmdline: Box): Box | undefined {
  const { row, col = 0, height = 0, width = 0 } = vim.fn.pum_getpos();
  // The size from `pum_getpos()` leaves out the margin, the scroll bar and the border.
  const hasBorder = vim.fn.exists("&pumborder") === 1 && !["", "none"].includes(vim.o.pumborder);
  const border = hasBorder ? 2 : 0;
  if (row !== undefined)
    return {
      top: row,
      bottom: row + height + border,
      left: col - 2,
      right: col + width + 2 + border,
    };
  return vim.fn.wildmenumode() === 0 ? undefined : { ...cmdline, top: cmdline.top - 1 };
}

function rowsOfLine(): number {
  return math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / vim.o.columns) + 1;
}

/** A line that needs more rows than 'cmdheight' pushes the screen up, and has a separator above it. */
export function isLineWrapped(): boolean {
  return rowsOfLine() > math.max(vim.o.cmdheight, 1);
}

/** Where a plugin draws the command line. noice.nvim leaves its last place behind when it is disabled. */
function movedCmdline(): typeof vim.g.ui_cmdline_pos {
  const { loaded } = (_G as { package: { loaded: Record<string, unknown> } }).package;
  const noice = loaded["noice.config"] as { is_running?: (this: void) => unknown } | undefined;
  return noice?.is_running !== undefined && noice.is_running() !== true
    ? undefined
    : vim.g.ui_cmdline_pos;
}

function cmdlineBox(menus: readonly Box[]): Box {
  const { columns, cmdheight, lines } = vim.o;
  const moved = movedCmdline();
  if (moved !== undefined) {
    const [top, left] = [moved[0] - 1, moved[1]];
    const frame = menus.find(
      (it) => it.top <= top && top < it.bottom && it.left <= left + 1 && left < it.right,
    );
    return {
      top,
      bottom: top + 1,
      left: math.min(frame?.left ?? left, math.max(columns - MIN_WIDTH, 0)),
      right: frame?.right ?? columns,
    };
  }
  const rows = isLineWrapped() ? rowsOfLine() + 1 : math.max(cmdheight, 1);
  return { top: lines - rows, bottom: lines, left: 0, right: columns };
}

export function lookAround(): Surroundings {
  const menus: Box[] = [];
  for (const window of vim.api.nvim_tabpage_list_wins(0)) {
    const box = floatBox(window);
    if (box !== undefined) menus.push(box);
  }
  const cmdline = cmdlineBox(menus);
  const native = nativeMenu(cmdline);
  return {
    cmdline,
    menus: native === undefined ? menus : menus.concat([native]),
    rows: vim.o.lines,
  };
}

function overlap(one: Box, other: Box): boolean {
  return (
    one.top < other.bottom &&
    other.top < one.bottom &&
    one.left < other.right &&
    other.left < one.right
  );
}

/** The nearest free rows above the command line, or else below it, between two columns. */
function fit(
  { cmdline, menus, rows }: Surroundings,
  hint: Hint,
  left: number,
  right: number,
): PlacedHint | undefined {
  if (right - left < math.min(MIN_WIDTH, cmdline.right - cmdline.left)) return undefined;
  const lines = hint(right - left);
  const isFree = (top: number): boolean =>
    !menus.some((it) => overlap(it, { top, bottom: top + lines.length, left, right }));
  const at = (row: number): PlacedHint => ({ lines, row, column: left, width: right - left });
  for (const top of $range(cmdline.top - lines.length, 0, -1)) if (isFree(top)) return at(top);
  for (const top of $range(cmdline.bottom, rows - lines.length)) if (isFree(top)) return at(top);
  return undefined;
}

/** With no room above the menus, the hint goes beside them. */
export function placeHint(hint: Hint, around: Surroundings): PlacedHint | undefined {
  const { left, right } = around.cmdline;
  const whole = fit(around, hint, left, right);
  if (whole !== undefined) return whole;
  let [first, last] = [right, left];
  for (const menu of around.menus)
    [first, last] = [math.min(first, menu.left), math.max(last, menu.right)];
  return first - left > right - last
    ? fit(around, hint, left, first)
    : fit(around, hint, last, right);
}
