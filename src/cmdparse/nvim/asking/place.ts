// The place where a line was given. A picker answers later, when the user may be elsewhere.
import type { CommandOptions } from "../../api/data-types";

export interface EditorPlace {
  readonly window: number;
  readonly buffer: number;
  readonly lineCount: number;
}

export function currentPlace(): EditorPlace {
  const { nvim_get_current_win, nvim_get_current_buf, nvim_buf_line_count } = vim.api;
  return {
    window: nvim_get_current_win(),
    buffer: nvim_get_current_buf(),
    lineCount: nvim_buf_line_count(0),
  };
}

/** Returns why the work could not be done, if it could not. */
export function runAtPlace(
  { window, buffer, lineCount }: EditorPlace,
  { line2 = 0 }: Partial<CommandOptions>,
  work: () => void,
): string | undefined {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return "its buffer was closed";
  if (line2 <= lineCount && line2 > vim.api.nvim_buf_line_count(buffer))
    return "its lines are gone";

  const isShown = vim.api.nvim_win_is_valid(window) && vim.api.nvim_win_get_buf(window) === buffer;
  if (!isShown) vim.api.nvim_buf_call(buffer, work);
  else if (vim.api.nvim_get_current_win() === window) work();
  else vim.api.nvim_win_call(window, work);
  return undefined;
}
