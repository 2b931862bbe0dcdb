// Makes a user command, and turns on its hints. This runs at start-up, so all else waits until it is needed.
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

let group: number | undefined;

function switchOff(): void {
  if (group !== undefined) vim.api.nvim_del_augroup_by_id(group);
  group = undefined;
}

function followIfWanted(): void {
  if (areAnyHintsWanted()) followCmdline();
  else switchOff();
}

/** With no configuration, the command decides, and nothing more has to load at start-up. */
function switchHints(command: Registration): void {
  if (vim.g.cmdparse_configuration === undefined ? !command.hasHints : !areAnyHintsWanted()) return;
  if (group !== undefined || !hasFeature("hints")) return;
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

function create(command: Registration): void {
  const { name, buffer, grammar, parser, run, attributes: given } = command;
  const attributes: VimOptions = {
    nargs: "*",
    desc: parser?.help,
    preview: parser?.hasPreview,
    bang: parser?.wantsBang,
    range: given.count === undefined ? parser?.wantsRange : undefined,
    complete: (_: string, line: string, column: number) => completeCommand(grammar, line, column),
  };
  for (const [key, value] of pairs(given))
    if (key !== "buffer" && (key !== "hints" || type(value) !== "boolean")) attributes[key] = value;

  // Neovim refuses to complete a command that takes nothing.
  if (attributes.nargs === 0) attributes.complete = given.complete;
  if (attributes.preview === false) attributes.preview = undefined;
  if (attributes.preview === true) {
    attributes.preview = (options: CommandOptions, namespace: number, split?: number) =>
      previewCommand(grammar, options, namespace, split);
  }
  if (buffer === 0) vim.api.nvim_create_user_command(name, run, attributes);
  else vim.api.nvim_buf_create_user_command(buffer, name, run, attributes);
}

export function register(
  name: string,
  grammar: GrammarSource,
  given: CommandAttributes = {},
  parser?: Definition,
): void {
  const attributes: VimOptions = {};
  for (const [key, value] of pairs(given)) attributes[key] = value;
  const run = (options: CommandOptions): void => {
    switchHints(command);
    runCommand(grammar, options);
  };
  const buffer = given.buffer === undefined ? 0 : bufferFor(given.buffer);
  const hasHints = (given.hints ?? parser?.hints) === true;
  const command: Registration = { name, buffer, grammar, parser, run, attributes, hasHints };
  const [isMade, error] = pcall(create, command);
  if (!isMade) raiseWrongAttributes(name, error);
  if (parser !== undefined) parser.onNewTrait = () => createAgain(parser, create);

  const named = registrations.get(buffer) ?? new LuaMap<string, Registration>();
  named.set(name, command);
  registrations.set(buffer, named);

  watchKeys();
  // The user's configuration may be set later in the start-up than a plugin's command.
  switchHints(command);
  vim.schedule(() => switchHints(command));
}
