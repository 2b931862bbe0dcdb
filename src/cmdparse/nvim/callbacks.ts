// What Neovim calls: to run a command, to complete it, and to preview it.
import type { CommandOptions } from "../api/data";
import type { GrammarSource } from "../command/grammar";
import type * as Diagnostics from "../diagnostics";
import { host } from "../host/current";
import { lineOf, MAX_LINE_BYTES, type Line } from "../reader/line";
import { matches } from "../text/strings";
import type * as Cmdline from "./cmdline";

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

/** Nobody sees an error in completion, a preview or a hint, so it is noted instead. */
export function quietly<T>(source: string, work: () => T): T | undefined {
  const [succeeded, result] = pcall(work);
  if (succeeded) return result;
  (require("../diagnostics") as typeof Diagnostics).noteAuthorError(source, result);
  return undefined;
}

export function run(grammar: GrammarSource, options: CommandOptions): void {
  const hasRun = grammar().run(lineOfCommand(options), options);
  // The arguments stay out of the log: they may be anything that the user typed.
  host.log("debug", `:${tostring(options.name)} ${hasRun ? "ran" : "did not run"} its callback`);
}

export function complete(grammar: GrammarSource, line: string, column = line.length): string[] {
  // The margin is for the range, the modifiers and the name; the grammar has the exact limit.
  if (line.length > MAX_LINE_BYTES + 1024) return [];
  const { completeLine } = require("./cmdline") as typeof Cmdline;
  return quietly("completion", () => completeLine(grammar(), line, column)) ?? [];
}

/** Hints must be drawn another way while a preview is on the screen. */
export const lastPreview = { isShown: false };

export function preview(
  grammar: GrammarSource,
  options: CommandOptions,
  namespace: number,
  buffer?: number,
): number {
  const shown = quietly(`preview of :${options.name}`, () =>
    grammar().preview?.(lineOfCommand(options), options, namespace, buffer),
  );
  lastPreview.isShown = shown === 1 || shown === 2;
  return lastPreview.isShown ? (shown as number) : 0;
}
