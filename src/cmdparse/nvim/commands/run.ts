// What Neovim calls to run a command.
// @door common
import type { CommandOptions } from "../../api/data";
import type { GrammarSource } from "../../command/grammar";
import { host } from "../../host/current";
import type { Outlet, Refusal } from "../../host/model";
import { matches } from "../../text/strings";
import { lineOf, type Line } from "../../words/line";
import { askOrReport } from "../asking/ask";
import { leaveHelpFor } from "../host/help";
import "../host/install";
import { reportRefusal } from "../notify";
import { replayedText } from "./replay";

/**
 * `vim.cmd{ args = { "a b", "c" } }` joins its words with no escapes, so only `fargs` knows them.
 * A typed line cannot look the same: there, `fargs` has lost a backslash for each such space.
 */
export function lineOfCommand(options: CommandOptions): Line {
  // A plugin's tests may call the callback with only one of the two.
  const { args, fargs = [] } = options as Partial<CommandOptions>;
  if (args === undefined) return lineOf(fargs);
  const hasBoundaries =
    fargs.length > 1 &&
    (matches(args, "\\ ") || matches(fargs.join(""), "[ \t]")) &&
    fargs.join(" ") === args;
  return lineOf(hasBoundaries ? fargs : args);
}

/** An error that is shown inside the stub's `vim.cmd` would raise there, with a traceback. */
function afterStub(): Outlet {
  const report = (refusal: Refusal): void => vim.schedule(() => reportRefusal(refusal));
  return { ...host, refuse: (refusal) => askOrReport(refusal, report) };
}

// Only the first run of a command can be a stub's.
const hasBeenRun = setmetatable(new LuaSet<GrammarSource>(), { __mode: "k" });

export function runCommand(grammar: GrammarSource, options: CommandOptions): void {
  const text = hasBeenRun.has(grammar) ? undefined : replayedText(options);
  hasBeenRun.add(grammar);
  if (vim.w.cmdparse_close_help !== undefined) options = leaveHelpFor(options);
  const hasRun =
    text === undefined
      ? grammar().run(lineOfCommand(options), options, host)
      : grammar().run({ text }, { ...options, args: text }, afterStub());
  // The arguments stay out of the log: they may be anything that the user typed.
  host.log("debug", `:${tostring(options.name)} ${hasRun ? "ran" : "did not run"} its callback`);
}
