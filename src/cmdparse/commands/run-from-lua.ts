// Runs a line for `cmdparse.run()` or `cmdparse.main()`. No user command is involved, so this file
// builds the table that Neovim would have passed as `data.options`.
//
//   run(parser, "a b", { bang = true })  ->  { args = "a b", bang = true, range = 0, … }
import type { CommandOptions, RunOptions } from "../api/data-types";
import { checkTable } from "../definition/keys";
import type { Definition } from "../definition/model";
import { rootScope, withDialect } from "../parser/scope";
import { isTooLong, type Line, lineOf } from "../tokenizer/line";
import { splitWords } from "../tokenizer/split";
import type { Word } from "../tokenizer/word";
import { host } from "../util/host";
import type { Output } from "../util/host-types";
import { luaHost } from "../util/lua-host";
import { splitAt } from "../util/strings";
import { runLine } from "./run-line";

const BOOLEAN_MODIFIERS =
  "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " +
  "noautocmd noswapfile sandbox silent unsilent vertical";

/** The `smods` of a command with no modifiers, overridden by `given`. */
function modifiersWith(given: Record<string, unknown> = {}): Record<string, unknown> {
  const modifiers: Record<string, unknown> = { split: "", tab: -1, verbose: -1 };
  for (const name of splitAt(BOOLEAN_MODIFIERS, " ")) modifiers[name] = false;
  return { ...modifiers, ...given };
}

/** Neovim's table for a command with no range, count or modifiers, overridden by `given`. */
export function optionsFor(
  name: string,
  args: string,
  words: readonly Word[],
  given: RunOptions = {},
): CommandOptions {
  checkTable(given, "run");
  const line1 = given.line1 ?? host.cursorLine();
  return {
    name,
    args,
    fargs: words.map((word) => word.text),
    bang: false,
    line1,
    line2: line1,
    range: 0,
    count: -1,
    reg: "",
    mods: "",
    ...given,
    smods: modifiersWith(given.smods),
  };
}

/** Runs a line that did not come from the command line. Returns whether the callback ran. */
export function runGivenLine(
  parser: Definition,
  line: Line,
  given: RunOptions | undefined,
  output: Output,
): boolean {
  const words = isTooLong(line) ? [] : splitWords(withDialect(line, rootScope(parser)));
  const options = optionsFor(parser.name ?? "", line.text, words, given);
  return runLine(rootScope(parser, options), line, options, output);
}

/** The exit status for a wrong line, as in argparse. */
const PROBLEM_STATUS = 2;

/** Runs a script's `arg`. Exits after help or an error message, and otherwise returns. */
export function runScript(parser: Definition): void {
  let status: number | undefined;
  const output: Output = {
    showMessage(lineMessage) {
      luaHost.showMessage(lineMessage);
      status = PROBLEM_STATUS;
    },
    notify: (message, level) => luaHost.notify(message, level),
    showHelp(view) {
      luaHost.showHelp(view);
      status = 0;
    },
  };
  runGivenLine(
    parser,
    { ...lineOf((_G as { arg?: string[] }).arg), isFromShell: true },
    undefined,
    output,
  );
  if (status !== undefined) os.exit(status);
}
