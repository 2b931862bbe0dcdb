// Asks the user for what a line lacks, through `vim.ui`, and runs the finished line.
// @door
import type { CommandOptions } from "../../api/data";
import type { Inquiry, Outlet } from "../../host/model";
import { contains, matches } from "../../text/strings";
import { splitWords } from "../../words/split";
import { escapeBars } from "../cmdline/arguments";
import { commandInfo } from "../cmdline/lookup";
import { readSettings } from "../settings/configuration";
import { currentOrigin, runAtOrigin } from "./origin";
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

function addToHistory(options: CommandOptions): void {
  const info = commandInfo(options.name);
  if (info === undefined) return;
  vim.fn.histadd(
    ":",
    `${commandOf(options)} ${info.hasBar ? escapeBars(options.args) : options.args}`,
  );
}

function runAnswer(inquiry: Inquiry, text: string, outlet: Outlet): void {
  const options = { ...inquiry.options, args: text, fargs: splitWords(text).map((it) => it.text) };
  inquiry.run(text, options, { ...outlet, settle: () => addToHistory(options) });
}

export function askUser(inquiry: Inquiry, outlet: Outlet): boolean {
  const question = mayAsk(inquiry.isWanted) ? inquiry.question() : undefined;
  if (question === undefined) return false;
  const origin = currentOrigin();
  const ask = (): void =>
    pose(question, (answer) => {
      const text = question.lineWith(answer);
      if (text === undefined) return;
      const obstacle = runAtOrigin(origin, inquiry.options, () => runAnswer(inquiry, text, outlet));
      if (obstacle !== undefined)
        outlet.notify(`:${inquiry.options.name} did not run: ${obstacle}.`, "warn");
    });
  // Under `:silent`, Neovim's own prompts would not be seen.
  if ((inquiry.options as Partial<CommandOptions>).smods?.silent === true) vim.schedule(ask);
  else ask();
  return true;
}
