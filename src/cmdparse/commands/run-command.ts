// The callbacks that Neovim calls to run or preview a command. The grammar parses the line. This
// file decides how a wrong line is shown, and whether the commands after it still run.
//
//   :Save --bad | q!  ->  one error message, and `q!` does not run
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
 * The line to parse, which is normally the raw text `args`.
 *
 * `vim.cmd{ args = { "a b", "c" } }` gives the text `a b c`, so only `fargs` has the real words. We
 * recognize that call because joining `fargs` gives `args` again. For the typed line `a\ b c` it
 * does not, since `fargs` has lost the backslash.
 */
function lineOfCommand(options: CommandOptions, { parser }: Grammar): Line {
  // A plugin's tests may call the callback with only `args` or only `fargs`.
  const { args, fargs = [] } = options as Partial<CommandOptions>;
  if (args === undefined) return lineOf(fargs);
  if (fargs.length < 2 || args.length > MAX_LINE_BYTES) return lineOf(args);
  // Whether parsing `args` would split or unescape the words. `quotes = false` reads `\\` as `\`.
  const wouldChange =
    contains(args, "\\ ") ||
    hasPattern(fargs.join(""), "[ \t]") ||
    (parser?.quotes === false && contains(args, "\\\\"));
  return lineOf(wouldChange && fargs.join(" ") === args ? fargs : args);
}

/** The state of one run of a command. */
interface CommandRun {
  readonly name: string;
  /** Nil if the command comes from a script or an RPC call, instead of from keys. */
  readonly sent?: SentLine;
  readonly stub?: Stub;
  /** Whether `:silent!` is directly before the command. */
  readonly isSilent: boolean;
  /**
   * - `accepted`: nothing is wrong so far.
   * - `asking`: the line is wrong, and the user may be answering a question about it.
   * - `rejected`: the line is wrong, and `finish` must stop the following commands.
   * - `raised`: the line is wrong, and Neovim's own error message stops the following commands.
   * - `over`: the run has ended. A late answer or `cmdparse.fail()` may still report a message.
   */
  status: "accepted" | "asking" | "rejected" | "raised" | "over";
  /** A message that `finish` will show. */
  held?: LineMessage;
}

/** Shows a message through Neovim's own `vim.notify`, where it counts as an error. */
function showAsError(run: CommandRun, lineMessage: LineMessage): void {
  if (run.status === "over") return showLineMessage(lineMessage);
  run.status = "raised";
  if (run.sent === undefined || !mayHaveBar(run.sent, run.name, true))
    return showLineMessage(lineMessage);
  // A callback may go on after `cmdparse.fail()`, and call a Vimscript function, which makes Neovim
  // forget the error. So the last message waits for the end of the run.
  const earlier = run.held;
  run.held = lineMessage;
  if (earlier !== undefined) showLineMessage(earlier);
}

/** Shows why a line does not run. */
function report(run: CommandRun, lineMessage: LineMessage): void {
  if (run.status !== "over") run.status = "rejected";
  if (run.stub !== undefined && !run.isSilent) {
    // An error inside the stub's `vim.cmd` would raise with a traceback, so the message waits.
    whenSafe(dropScriptedKeys);
    vim.schedule(() => showLineMessage(lineMessage));
  } else if (hasOwnNotify()) {
    showAsError(run, lineMessage);
  } else if (!run.isSilent) {
    // A plugin's `vim.notify` gives no real error, so we must stop a running macro ourselves.
    whenSafe(dropScriptedKeys);
    showLineMessage(lineMessage);
  }
}

/** Where the grammar sends its messages and help during this run. */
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

/** Ends a run. This is the only place that decides whether the following commands still run. */
function finish(run: CommandRun): void {
  const { name, sent, stub, status, held } = run;
  run.status = "over";
  if (held !== undefined) showLineMessage(held);
  if (sent === undefined || status === "accepted" || status === "raised") return;
  // The text of `<Cmd>Foo<CR>` is unknown, so we guess whether a `|` follows. While a question is
  // open, an error would disturb the picker, so we guess yes only if the command has `bar`.
  const guess = status === "rejected" || commandInfo(name)?.hasBar === true;
  skipFollowingCommands(mayHaveBar(sent, name, guess), stub);
}

// A lazy-loading stub deletes itself, so only a command's first run needs to search for a stub.
const hasBeenRun = setmetatable(new LuaSet<GrammarSource>(), { __mode: "k" });

export function runCommand(grammar: GrammarSource, options: CommandOptions): void {
  const sent = lineSentByKeys();
  const stub = hasBeenRun.has(grammar) ? undefined : findStub(options);
  hasBeenRun.add(grammar);
  if (stub !== undefined) options = withStubsArguments(options, stub.options);

  const { smods } = (stub?.options ?? options) as Partial<CommandOptions>;
  // A plugin's tests may call the callback with no `name`.
  const name = tostring(options.name);
  const run: CommandRun = {
    name,
    sent,
    stub,
    isSilent: smods?.emsg_silent === true,
    status: "accepted",
  };
  // A command that is run from the help window must act on the user's own buffer.
  const isInHelp = vim.w.cmdparse_close_help !== undefined && hasFeature("help-window");
  const moved = isInHelp ? leaveHelpForCommand(options) : options;
  if (moved === undefined) {
    run.status = "rejected";
  } else {
    const built = grammar();
    const hasRun = built.run(lineOfCommand(moved, built), moved, outputFor(run));
    // The arguments stay out of the log: they may be anything that the user typed.
    host.log("debug", `:${name} ${hasRun ? "ran" : "did not run"} its callback`);
  }

  finish(run);
}

/** Returns 0, 1 or 2, as `:help :command-preview` describes. An error counts as 0. */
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
