// The window above the command line that holds a hint.
import type { Piece } from "../../host/host-interface";
import { paint, scratchBuffer } from "./painting";

// Above ordinary floats, and below the menus of Neovim (100 and up) and of completion plugins.
const LAYER = 90;

interface HintWindow {
  readonly window: number;
  readonly buffer: number;
  content?: unknown;
}

export interface PlacedHint {
  readonly lines: Piece[][];
  readonly row: number;
  readonly column: number;
  readonly width: number;
}

let current: HintWindow | undefined;

export function isHintWindow(window: number): boolean {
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
