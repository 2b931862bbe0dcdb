// A line that questions have finished: it runs where it was typed, and goes into the history.
import type { CommandOptions } from "../../api/data-types";
import { type CommandInfo, commandInfo } from "../../nvim/command-lookup";
import { escapeBars } from "../../nvim/find-command";
import { host } from "../../util/host";
import { capture, hasPattern } from "../../util/strings";

export interface EditorPlace {
  readonly window: number;
  readonly buffer: number;
  readonly lineCount: number;
  /** The text of the line's range, if it had one. */
  readonly rangeText?: string[];
}

function textOfRange(buffer: number, options: Partial<CommandOptions>): string[] | undefined {
  const { name = "", range = 0, line1 = 1, line2 = 0 } = options;
  // The 3 of `:3Foo` may be a count.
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

/** Returns why the work could not be done, if it could not. */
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

/** What stands before the arguments on a line that would give the same options. */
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

/** Keeps Neovim from taking the start of the arguments for a register or a count. */
function guardedArguments(
  { args, reg = "", count = 0 }: Pick<CommandOptions, "args"> & Partial<CommandOptions>,
  info: CommandInfo,
): string {
  // Neovim skips white space before it looks for either, and takes each only once.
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
