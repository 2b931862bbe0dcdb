// What Neovim calls to run a command, or to preview it.
import type { CommandOptions } from "../api/data-types";
import { leaveHelpForCommand } from "../features/help-window/leaving-help";
import { cmdline, quietly, withAnswerCache } from "../nvim/cmdline";
import { commandInfo } from "../nvim/command-lookup";
import type { Grammar, GrammarSource } from "../nvim/grammar";
import { hasOwnNotify, whenSafe } from "../nvim/notify";
import { dropScriptedKeys } from "../nvim/pending-keys";
import { type Line, lineOf, MAX_LINE_BYTES } from "../tokenizer/line";
import { hasFeature } from "../util/features";
import { host } from "../util/host";
import type { LineMessage, Output, QuestionListener } from "../util/host-types";
import { contains, hasPattern } from "../util/strings";
import { skipFollowingCommands } from "./following-commands";
import { lineSentByKeys, mayHaveBar, type SentLine } from "./sent-line";
import { askOrReport, showLineMessage } from "./show-message";
import { findStub, type Stub, withStubsArguments } from "./stubs";

/**
 * `vim.cmd{ args = { "a b", "c" } }` joins its words with no escapes, so only `fargs` knows them.
 * A typed line cannot look the same: there, `fargs` has lost a backslash for each such space. It has
 * also lost one of each `\\`, which matters to a parser with `quotes = false`.
 */
function lineOfCommand(options: CommandOptions, { parser }: Grammar): Line {
  // A plugin's tests may call the callback with only one of the two.
  const { args, fargs = [] } = options as Partial<CommandOptions>;
  if (args === undefined) return lineOf(fargs);
  if (fargs.length < 2 || args.length > MAX_LINE_BYTES) return lineOf(args);
  const wouldChange =
    contains(args, "\\ ") ||
    hasPattern(fargs.join(""), "[ \t]") ||
    (parser?.quotes === false && contains(args, "\\\\"));
  return lineOf(wouldChange && fargs.join(" ") === args ? fargs : args);
}

/** One run of a command, and what has become of its line so far. */
interface CommandRun {
  readonly sent?: SentLine;
  readonly stub?: Stub;
  /** Whether `:silent!` is directly before the command. */
  readonly isSilent: boolean;
  /** `raised` means that the line was rejected with Neovim's own error message. */
  status: "accepted" | "asking" | "rejected" | "raised" | "over";
  /** A message that waits for the end of the run. */
  held?: LineMessage;
}

function report(run: CommandRun, lineMessage: LineMessage): void {
  const isOver = run.status === "over";
  if (!isOver) run.status = "rejected";
  if (run.stub !== undefined && !run.isSilent) {
    // An error that is shown inside a stub's `vim.cmd` would raise there, with a traceback.
    whenSafe(dropScriptedKeys);
    vim.schedule(() => showLineMessage(lineMessage));
  } else if (hasOwnNotify()) {
    // Neovim's own error stops what follows, unless a callback goes on after `cmdparse.fail()`.
    if (!isOver) run.status = "raised";
    const isHeld = !isOver && run.sent !== undefined && mayHaveBar(run.sent, true);
    const shown = isHeld ? run.held : lineMessage;
    if (isHeld) run.held = lineMessage;
    if (shown !== undefined) showLineMessage(shown);
  } else if (!run.isSilent) {
    whenSafe(dropScriptedKeys);
    showLineMessage(lineMessage);
  }
}

function outputFor(run: CommandRun): Output {
  const listener: QuestionListener = {
    report: (lineMessage) => report(run, lineMessage),
    accept() {
      if (run.status === "asking") run.status = "accepted";
    },
  };
  return {
    showMessage(lineMessage) {
      if (run.status === "accepted") run.status = "asking";
      askOrReport(lineMessage, listener);
    },
    notify(message, level, command) {
      // Under `:silent!`, Neovim silences its own `vim.notify`, but not a plugin's.
      if (!run.isSilent || hasOwnNotify()) host.notify(message, level, command);
    },
    showHelp: (view) => host.showHelp(view),
  };
}

/** The one place that decides whether the commands after this one still run. */
function finish(run: CommandRun, name = ""): void {
  const { sent, stub, status, held } = run;
  run.status = "over";
  if (held !== undefined) showLineMessage(held);
  if (sent === undefined || status === "accepted" || status === "raised") return;
  // A picker that `<Cmd>Foo<CR>` has opened is spared the error, unless the command takes a `|`.
  const guess = status === "rejected" || commandInfo(name)?.hasBar === true;
  skipFollowingCommands(mayHaveBar(sent, guess), stub);
}

// Only the first run of a command can be a stub's.
const hasBeenRun = setmetatable(new LuaSet<GrammarSource>(), { __mode: "k" });

export function runCommand(grammar: GrammarSource, options: CommandOptions): void {
  const sent = lineSentByKeys();
  const stub = hasBeenRun.has(grammar) ? undefined : findStub(options);
  hasBeenRun.add(grammar);
  if (stub !== undefined) options = withStubsArguments(options, stub.options);

  const { smods } = (stub?.options ?? options) as Partial<CommandOptions>;
  const run: CommandRun = { sent, stub, isSilent: smods?.emsg_silent === true, status: "accepted" };
  const isInHelp = vim.w.cmdparse_close_help !== undefined && hasFeature("help-window");
  const moved = isInHelp ? leaveHelpForCommand(options) : options;
  if (moved === undefined) {
    run.status = "rejected";
  } else {
    const built = grammar();
    const hasRun = built.run(lineOfCommand(moved, built), moved, outputFor(run));
    // The arguments stay out of the log: they may be anything that the user typed.
    host.log("debug", `:${tostring(options.name)} ${hasRun ? "ran" : "did not run"} its callback`);
  }

  finish(run, options.name);
}

export function previewCommand(
  grammar: GrammarSource,
  options: CommandOptions,
  namespace: number,
  buffer?: number,
): number {
  const shown = quietly(`preview of :${options.name}`, () => {
    const built = grammar();
    return built.preview?.(
      withAnswerCache(options),
      lineOfCommand(options, built),
      options,
      namespace,
      buffer,
    );
  });
  cmdline.hasPreview = shown === 1 || shown === 2;
  return cmdline.hasPreview ? (shown as number) : 0;
}
