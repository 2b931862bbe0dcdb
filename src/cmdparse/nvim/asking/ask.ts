// Asks the user for what a line lacks, through `vim.ui`, and runs the finished line.
// @door
import type { CommandOptions } from "../../api/data";
import { host } from "../../host/current";
import type { Inquiry, Outlet, Question, Refusal } from "../../host/model";
import { contains, matches } from "../../text/strings";
import { splitWords } from "../../words/split";
import { areKeysScripted } from "../pending-keys";
import { readSettings } from "../settings/configuration";
import { addToHistory } from "./history";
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
  return !areKeysScripted() && !isInSourcedScript();
}

/** Shows why a line does not run. */
type Report = (refusal: Refusal) => void;

/** A question about a line, with all that its answer needs. */
interface Exchange {
  readonly inquiry: Inquiry;
  readonly question: Question;
  readonly origin: Whereabouts;
  readonly report: Report;
}

/** Returns nil if there is nothing to ask, or asking is not allowed. */
function exchangeFor({ inquiry }: Refusal, report: Report): Exchange | undefined {
  if (inquiry === undefined || !mayAsk(inquiry.isWanted)) return undefined;
  const question = inquiry.question();
  return question && { inquiry, question, origin: currentOrigin(), report };
}

function runAnswer({ inquiry, question, origin, report }: Exchange, answer: string): void {
  const text = question.lineWith(answer);
  if (text === undefined) return;
  const options = { ...inquiry.options, args: text, fargs: splitWords(text).map((it) => it.text) };
  let next: Exchange | undefined;
  const outlet: Outlet = {
    ...host,
    accept: () => addToHistory(options),
    refuse(refusal) {
      next = exchangeFor(refusal, report);
      if (next !== undefined) return;
      addToHistory(options);
      report(refusal);
    },
  };
  const obstacle = runAtOrigin(origin, options, () => inquiry.run(text, options, outlet));
  if (obstacle !== undefined)
    host.notify(`:${options.name} did not run: ${obstacle}.`, "warn", options.name);
  // Only now: a picker that opened during the visit to the line's window would lose the focus.
  if (next !== undefined) ask(next);
}

function ask(exchange: Exchange): void {
  pose(exchange.question, (answer) => runAnswer(exchange, answer));
}

export function askOrReport(refusal: Refusal, report: Report): void {
  const exchange = exchangeFor(refusal, report);
  if (exchange === undefined) return report(refusal);
  const { smods } = exchange.inquiry.options as Partial<CommandOptions>;
  // Under `:silent`, Neovim's own prompts would not be seen.
  if (smods?.silent === true) vim.schedule(() => ask(exchange));
  else ask(exchange);
}
