// Asks the user for what a line lacks, through `vim.ui`, and runs the finished line.
// @door
import type { CommandOptions } from "../../api/data";
import type { Inquiry, Outlet } from "../../host/model";
import { contains, matches } from "../../text/strings";
import { splitWords } from "../../words/split";
import { escapeBars } from "../cmdline/arguments";
import { commandInfo, type CommandInfo } from "../cmdline/lookup";
import { readSettings } from "../settings/configuration";
import { currentOrigin, runAtOrigin, type Whereabouts } from "./origin";
import { pose } from "./pose";

function isInSourcedScript(): boolean {
  // With 'verbose' set, an empty stack is an error.
  const [hasStack, frames] = pcall(vim.fn.expand, "<stack>", true);
  // "called at" names the script that a mapping came from, which is not being sourced.
  const [stack] = string.gsub(hasStack ? frames : "", " called at .-:%d+", "");
  return matches(stack, "[/\\]") || contains(stack, ":source");
}

function mayAsk(isWanted: boolean): boolean {
  if (vim.in_fast_event() || vim.api.nvim_list_uis().length === 0) return false;
  const setting = readSettings()("cmdparse.ask");
  if (setting === "never" || (setting === "auto" && !isWanted)) return false;
  return vim.fn.reg_executing() === "" && !isInSourcedScript();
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
  { args, reg = "" }: Pick<CommandOptions, "args"> & Partial<CommandOptions>,
  info: CommandInfo,
): string {
  let text = info.hasCount ? string.gsub(args, "^%d[^%s'\\]*", "'%0'")[0] : args;
  if (info.hasRegister && reg === "" && matches(text, '^[%w"*+_.%%#:/-]')) text = `" ${text}`;
  return info.hasBar ? escapeBars(text) : text;
}

function addToHistory(options: CommandOptions): void {
  const info = commandInfo(options.name);
  if (info !== undefined)
    vim.fn.histadd(":", `${commandOf(options)} ${guardedArguments(options, info)}`);
}

function runAnswer(inquiry: Inquiry, origin: Whereabouts, text: string, outlet: Outlet): void {
  const options = { ...inquiry.options, args: text, fargs: splitWords(text).map((it) => it.text) };
  // A picker that opened during the visit to the line's window would lose the focus afterwards.
  let askMore: (() => void) | undefined;
  const ask: Outlet["ask"] = (next) => {
    askMore = prepare(next, outlet);
    return askMore !== undefined;
  };
  const obstacle = runAtOrigin(origin, options, () =>
    inquiry.run(text, options, { ...outlet, ask, settle: () => addToHistory(options) }),
  );
  if (obstacle !== undefined) outlet.notify(`:${options.name} did not run: ${obstacle}.`, "warn");
  askMore?.();
}

/** Returns a function that asks, if there is something to ask and that is allowed. */
function prepare(inquiry: Inquiry, outlet: Outlet): (() => void) | undefined {
  const question = mayAsk(inquiry.isWanted) ? inquiry.question() : undefined;
  if (question === undefined) return undefined;
  const origin = currentOrigin();
  return () =>
    pose(question, (answer) => {
      const text = question.lineWith(answer);
      if (text !== undefined) runAnswer(inquiry, origin, text, outlet);
    });
}

export function askUser(inquiry: Inquiry, outlet: Outlet): boolean {
  const ask = prepare(inquiry, outlet);
  if (ask === undefined) return false;
  // Under `:silent`, Neovim's own prompts would not be seen.
  if ((inquiry.options as Partial<CommandOptions>).smods?.silent === true) vim.schedule(ask);
  else ask();
  return true;
}
