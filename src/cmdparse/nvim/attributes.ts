// The attributes that are ours to settle: `buffer`, `preview`, and a `desc` from the parser.
import type { CommandOptions } from "../api/data";
import type { Definition } from "../definition/model";
import type * as Callbacks from "./callbacks";
import type * as Registry from "./registry";

const registry = (): typeof Registry => require("./registry") as typeof Registry;

function create(command: Registry.Registration): void {
  const { name, buffer, grammar, parser, run } = command;
  const attributes: VimOptions = {};
  for (const [key, value] of pairs(command.attributes))
    if (key !== "buffer") attributes[key] = value;

  const preview = attributes.preview ?? parser?.hasPreview;
  if (preview === false) attributes.preview = undefined;
  if (preview === true) {
    attributes.preview = (options: CommandOptions, namespace: number, split?: number) =>
      (require("./callbacks") as typeof Callbacks).preview(grammar, options, namespace, split);
  }
  if (buffer === 0) vim.api.nvim_create_user_command(name, run, attributes);
  else vim.api.nvim_buf_create_user_command(buffer, name, run, attributes);
}

/** A command's attributes are fixed, so one whose parser gains a preview is made again. */
function createAgain(parser: Definition, registrations: Registry.Registrations): void {
  for (const command of registry().liveCommands(registrations)) {
    if (command.parser === parser) {
      command.attributes.force = true;
      create(command);
    }
  }
}

export function createWithOurAttributes(
  command: Registry.Registration,
  registrations: Registry.Registrations,
): void {
  const { attributes, parser } = command;
  const buffer = attributes.buffer ?? false;
  if (buffer !== false) {
    command.buffer =
      buffer === true || buffer === 0 ? vim.api.nvim_get_current_buf() : (buffer as number);
    registry().forgetWipedBuffers(registrations);
  }
  if (parser !== undefined) {
    attributes.desc ??= parser.help;
    parser.onFirstPreview = () => createAgain(parser, registrations);
  }
  create(command);
}
