// Runs a line after its questions have been answered, and adds the line to the command-line
// history. A picker may answer much later, so the line must go back to the window and buffer where
// it was typed.
import type { CommandOptions } from "../../api/data-types";
import { type CommandInfo, commandInfo } from "../../nvim/command-lookup";
import { escapeBars } from "../../nvim/find-command";
import { host } from "../../util/host";
import { capture, hasPattern } from "../../util/strings";

/** Where a line was typed, and what the buffer was like then. */
export interface EditorPlace {
  readonly window: number;
  readonly buffer: number;
  readonly lineCount: number;
  /** The text of the line's range, if it had one. */
  readonly rangeText?: string[];
}

function textOfRange(buffer: number, options: Partial<CommandOptions>): string[] | undefined {
  const { name = "", range = 0, line1 = 1, line2 = 0 } = options;
  // The 3 in `:3Foo` may be a count instead of a line number.
  if (range === 0 || (range === 1 && host.takesCount(name))) return undefined;
  return vim.api.nvim_buf_get_lines(buffer, math.max(line1 - 1, 0), line2, false);
}

export function currentPlace(options: CommandOptions): EditorPlace {
  const { nvim_get_current_win, nvim_get_current_buf, nvim_buf_line_count } = vim.api;
  return {
    window: nvim_get_current_win(),
    buffer: nvim_get_current_buf(),
    lineCount: nvim_buf_line_count(0),
    rangeText: textOfRange(0, options),
  };
}

/**
 * Calls `work` in the line's window, or else in its buffer. If the buffer is gone or the range has
 * changed, returns the reason instead.
 */
export function runAtPlace(
  { window, buffer, lineCount, rangeText }: EditorPlace,
  options: Partial<CommandOptions>,
  work: () => void,
): string | undefined {
  if (!vim.api.nvim_buf_is_loaded(buffer)) return "its buffer was closed";
  const { line2 = 0 } = options;
  if (line2 <= lineCount && line2 > vim.api.nvim_buf_line_count(buffer))
    return "its lines are gone";
  if (rangeText !== undefined && !vim.deep_equal(rangeText, textOfRange(buffer, options)))
    return "its lines have changed";

  const isShown = vim.api.nvim_win_is_valid(window) && vim.api.nvim_win_get_buf(window) === buffer;
  if (!isShown) vim.api.nvim_buf_call(buffer, work);
  else if (vim.api.nvim_get_current_win() === window) work();
  else vim.api.nvim_win_call(window, work);
  return undefined;
}

/** The part of a command line before the arguments, such as `vertical 1,5Foo!`. */
function commandOf({
  name,
  mods,
  range,
  line1,
  line2,
  bang,
  reg,
}: Partial<CommandOptions>): string {
  const addresses = range === 2 ? `${line1},${line2}` : range === 1 ? tostring(line2) : "";
  const words = [mods ?? "", `${addresses}${name}${bang === true ? "!" : ""}`, reg ?? ""];
  return words.filter((it) => it !== "").join(" ");
}

/**
 * Keeps Neovim from reading the first argument as a register or a count, by putting a register or a
 * count before it. For a command with `-count`, `5 a` becomes `0 5 a`.
 */
function guardedArguments(
  { args, reg = "", count = 0 }: Pick<CommandOptions, "args"> & Partial<CommandOptions>,
  info: CommandInfo,
): string {
  // Neovim skips white space, and then takes at most one register and one count.
  let text = capture(args, "^[ \t]*(.*)");
  if (info.hasRegister && reg === "" && hasPattern(text, '^[%w"*+_.%%#:/-]')) {
    const isCount = info.hasCount && hasPattern(text, "^%d");
    if (!isCount) text = `" ${text}`;
  }
  if (info.hasCount && hasPattern(text, "^%d")) text = `${math.max(count, 0)} ${text}`;
  return info.hasBar ? escapeBars(text) : text;
}

export function addToHistory(options: CommandOptions): void {
  const info = commandInfo(options.name);
  if (info !== undefined)
    vim.fn.histadd(":", `${commandOf(options)} ${guardedArguments(options, info)}`);
}
