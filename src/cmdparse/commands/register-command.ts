// Registers a user command with Neovim, and turns on hints if they are wanted. This file runs at
// start-up, so it avoids calling code in other files, which would load those files.
//
//   { name = "Foo", bang = true }  ->  nvim_create_user_command("Foo", run, { bang = true, … })
import type { CommandAttributes } from "../api/call-options";
import type { CommandOptions } from "../api/data-types";
import type { Definition } from "../definition/model";
import { followCmdline } from "../features/hints/hint-follower";
import type { GrammarSource } from "../nvim/grammar";
import { watchKeys } from "../nvim/last-key";
import { areAnyHintsWanted, bufferFor, createAgain } from "../nvim/live-commands";
import { ownName, type Registration, registrations } from "../nvim/registry";
import { hasFeature } from "../util/features";
import { raiseWrongAttributes } from "../util/wrong-calls";
import { completeCommand } from "./complete-command";
import { previewCommand, runCommand } from "./run-command";

/** The autocommand group that starts the hints, or nil while hints are off. */
let group: number | undefined;

/** Shows hints for this command line, or removes the autocommand if no command wants hints now. */
function followIfWanted(): void {
  if (areAnyHintsWanted()) return followCmdline();
  if (group !== undefined) vim.api.nvim_del_augroup_by_id(group);
  group = undefined;
}

/** Creates the autocommand for hints, if it is wanted and does not exist yet. */
function enableHints(command: Registration): void {
  // Without a configuration, the command decides, and the code for settings need not load.
  const isWanted =
    vim.g.cmdparse_configuration === undefined ? command.hasHints : areAnyHintsWanted();
  if (!isWanted || group !== undefined || !hasFeature("hints")) return;
  group = vim.api.nvim_create_augroup(ownName("hints"), { clear: true });
  vim.api.nvim_create_autocmd("CmdlineEnter", {
    group,
    pattern: ":",
    desc: "Show hints for cmdparse commands",
    callback: followIfWanted,
  });
  // A plugin manager may load a plugin while its command is being typed.
  if (vim.fn.getcmdtype() === ":") followIfWanted();
}

/** Calls Neovim. The author's attributes override those that come from the parser. */
function create(command: Registration): void {
  const { name, buffer, grammar, parser, run, attributes: given } = command;
  // A factory or a `load` may want a range or a bang later. The validator rejects what none wants.
  const mayWant = command.isFactory || parser?.hasLoad === true;
  const attributes: VimOptions = {
    nargs: "*",
    desc: parser?.help,
    preview: parser?.hasPreview,
    bang: mayWant || parser?.wantsBang !== undefined,
    // Neovim rejects a command that has both `range` and `count`.
    range:
      given.count === undefined && (mayWant || parser?.wantsRange !== undefined) ? true : undefined,
    complete: (_: string, line: string, column: number) => completeCommand(grammar, line, column),
  };
  // `buffer` and `hints` are ours. A wrong value such as `hints = 1` is left for Neovim to reject.
  for (const [key, value] of pairs(given))
    if (key !== "buffer" && (key !== "hints" || type(value) !== "boolean")) attributes[key] = value;

  // Neovim rejects `complete` on a command that takes no arguments.
  if (attributes.nargs === 0) attributes.complete = given.complete;
  if (attributes.preview === false) attributes.preview = undefined;
  if (attributes.preview === true) {
    attributes.preview = (options: CommandOptions, namespace: number, split?: number) =>
      previewCommand(grammar, options, namespace, split);
  }
  if (buffer === 0) vim.api.nvim_create_user_command(name, run, attributes);
  else vim.api.nvim_buf_create_user_command(buffer, name, run, attributes);
}

/** Registers a command, and records it in `registrations`. `source` is nil for a tree. */
export function register(
  name: string,
  grammar: GrammarSource,
  given: CommandAttributes = {},
  source?: Definition | "factory",
): void {
  const isFactory = source === "factory";
  const parser = isFactory ? undefined : source;
  const attributes: VimOptions = {};
  for (const [key, value] of pairs(given)) attributes[key] = value;
  const run = (options: CommandOptions): void => {
    enableHints(command);
    runCommand(grammar, options);
  };
  const buffer = given.buffer === undefined ? 0 : bufferFor(given.buffer);
  const hasHints = (given.hints ?? parser?.hints) === true;
  const command: Registration = {
    name,
    buffer,
    grammar,
    parser,
    isFactory,
    run,
    attributes,
    hasHints,
  };
  const [isMade, error] = pcall(create, command);
  if (!isMade) raiseWrongAttributes(name, error);
  // A later `set_preview()`, or a new subcommand with `bang = true`, needs other attributes.
  if (parser !== undefined) parser.onNewTrait = () => createAgain(parser, create);

  const named = registrations.get(buffer) ?? new LuaMap<string, Registration>();
  named.set(name, command);
  registrations.set(buffer, named);

  // Starts a `vim.on_key` listener that remembers the last key, for sent-line.ts and completion.
  watchKeys();
  enableHints(command);
  // The user may set the configuration later during start-up, so we check again afterwards.
  vim.schedule(() => enableHints(command));
}
