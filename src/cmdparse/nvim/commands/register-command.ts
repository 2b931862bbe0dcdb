// Makes a user command. This runs at start-up, so everything else waits until it is needed.
import type { CommandOptions } from "../../api/data-types";
import type { CommandAttributes } from "../../api/key-types";
import type { GrammarSource } from "../../command/grammar";
import type { Definition } from "../../definition/definition-model";
import { refuseAttributes } from "../../diagnostics/wrong-calls";
import { completeCommand } from "../completion/native-completer";
import { switchHints } from "../hints/switch";
import { bufferFor, createAgain } from "../live-commands";
import { registrations, type Registration } from "../registry";
import { previewCommand } from "./preview";
import { runCommand } from "./run-command";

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
  const [isMade, failure] = pcall(create, command);
  if (!isMade) refuseAttributes(name, failure);
  if (parser !== undefined) parser.onNewTrait = () => createAgain(parser, create);

  const named = registrations.get(buffer) ?? new LuaMap<string, Registration>();
  named.set(name, command);
  registrations.set(buffer, named);

  // The user's configuration may be set later in the start-up than a plugin's command.
  switchHints(command);
  vim.schedule(() => switchHints(command));
}
