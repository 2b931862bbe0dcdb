// Puts a line that was finished by questions into the history, so that it can be run again.
import type { CommandOptions } from "../../api/data-types";
import { matches } from "../../text/strings";
import { escapeBars } from "../cmdline/arguments";
import { commandInfo, type CommandInfo } from "../cmdline/command-lookup";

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
  { args, reg = "" }: Pick<CommandOptions, "args"> & Partial<CommandOptions>,
  info: CommandInfo,
): string {
  let text = info.hasCount ? string.gsub(args, "^%d[^%s'\\]*", "'%0'")[0] : args;
  if (info.hasRegister && reg === "" && matches(text, '^[%w"*+_.%%#:/-]')) text = `" ${text}`;
  return info.hasBar ? escapeBars(text) : text;
}

export function addToHistory(options: CommandOptions): void {
  const info = commandInfo(options.name);
  if (info !== undefined)
    vim.fn.histadd(":", `${commandOf(options)} ${guardedArguments(options, info)}`);
}
