// What Neovim calls to run a command, or to preview it.
import type { CommandOptions } from "../../api/data-types";
import type { GrammarSource } from "../../command/grammar";
import { host } from "../../host/current-host";
import type { LineMessage, Output } from "../../host/host-interface";
import { matches } from "../../text/strings";
import { lineOf, type Line } from "../../words/line";
import { cmdline, quietly, withAnswerCache } from "../cmdline/cmdline-state";
import { hasOwnNotify, whenSafe } from "../notify";
import { dropScriptedKeys } from "../pending-keys";
import { askOrReport } from "../questions/ask-user";
import { showLineMessage } from "../show-message";
import { leaveHelpForCommand } from "../windows/leaving-help";
import { findStub, withStubsArguments } from "./lazy-loading-stubs";

/**
 * `vim.cmd{ args = { "a b", "c" } }` joins its words with no escapes, so only `fargs` knows them.
 * A typed line cannot look the same: there, `fargs` has lost a backslash for each such space.
 */
function lineOfCommand(options: CommandOptions): Line {
  // A plugin's tests may call the callback with only one of the two.
  const { args, fargs = [] } = options as Partial<CommandOptions>;
  if (args === undefined) return lineOf(fargs);
  const hasBoundaries =
    fargs.length > 1 &&
    (matches(args, "\\ ") || matches(fargs.join(""), "[ \t]")) &&
    fargs.join(" ") === args;
  return lineOf(hasBoundaries ? fargs : args);
}

function report(lineMessage: LineMessage): void {
  // Neovim's own error drops the keys by itself, unless the caller has chosen to catch it.
  if (!hasOwnNotify()) whenSafe(dropScriptedKeys);
  showLineMessage(lineMessage);
}

/** An error that is shown inside a stub's `vim.cmd` would raise there, with a traceback. */
function reportAfterStub(lineMessage: LineMessage): void {
  whenSafe(dropScriptedKeys);
  vim.schedule(() => showLineMessage(lineMessage));
}

function outputWith(reporter: (lineMessage: LineMessage) => void): Output {
  return {
    showMessage: (lineMessage) => askOrReport(lineMessage, reporter),
    notify: (message, level, command) => host.notify(message, level, command),
    showHelp: (view) => host.showHelp(view),
  };
}

/** Under `:silent!`, Neovim silences its own `vim.notify`, but not a plugin's. */
const SILENT_OUTPUT: Output = {
  showMessage: (lineMessage) => askOrReport(lineMessage, () => undefined),
  notify: () => undefined,
  showHelp: (view) => host.showHelp(view),
};

// Only the first run of a command can be a stub's.
const hasBeenRun = setmetatable(new LuaSet<GrammarSource>(), { __mode: "k" });

export function runCommand(grammar: GrammarSource, options: CommandOptions): void {
  const stub = hasBeenRun.has(grammar) ? undefined : findStub(options);
  hasBeenRun.add(grammar);
  if (stub !== undefined) options = withStubsArguments(options, stub);
  if (vim.w.cmdparse_close_help !== undefined) {
    const moved = leaveHelpForCommand(options);
    if (moved === undefined) return;
    options = moved;
  }
  // Under `:silent!` an error raises nothing, and one that waited would no longer be silent.
  const isSilent = ((stub ?? options) as Partial<CommandOptions>).smods?.emsg_silent === true;
  const reporter = stub !== undefined && !isSilent ? reportAfterStub : report;
  const output = isSilent && !hasOwnNotify() ? SILENT_OUTPUT : outputWith(reporter);
  const hasRun = grammar().run(lineOfCommand(options), options, output);
  // The arguments stay out of the log: they may be anything that the user typed.
  host.log("debug", `:${tostring(options.name)} ${hasRun ? "ran" : "did not run"} its callback`);
}

export function previewCommand(
  grammar: GrammarSource,
  options: CommandOptions,
  namespace: number,
  buffer?: number,
): number {
  const shown = quietly(`preview of :${options.name}`, () =>
    grammar().preview?.(
      withAnswerCache(options),
      lineOfCommand(options),
      options,
      namespace,
      buffer,
    ),
  );
  cmdline.hasPreview = shown === 1 || shown === 2;
  return cmdline.hasPreview ? (shown as number) : 0;
}
