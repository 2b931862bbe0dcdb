// Makes a user command. This runs at start-up, so everything else waits for the first use.
import type { CommandOptions } from "../api/data";
import type { CommandAttributes } from "../api/options";
import type { GrammarSource } from "../command/grammar";
import type { Definition } from "../definition/model";
import type * as Callbacks from "./callbacks";
import type * as HintSwitch from "./hint-switch";
import type * as Registry from "./registry";

export interface Registration {
  readonly name: string;
  readonly buffer?: number;
  readonly grammar: GrammarSource;
  /** What Neovim was given. */
  readonly run: (this: void, options: CommandOptions) => void;
  readonly attributes: VimOptions;
  readonly parser?: Definition;
}

/** The commands by buffer, with the global ones under 0, and then by name. */
export type Registrations = LuaMap<number, LuaMap<string, Registration>>;

export const registrations: Registrations = new LuaMap();

const callbacks = (): typeof Callbacks => require("./callbacks") as typeof Callbacks;
const registry = (): typeof Registry => require("./registry") as typeof Registry;

/** Hints are off by default, so with no configuration there is nothing to load. */
function switchHints(): void {
  if (vim.g.cmdparse_configuration === undefined) return;
  (require("./hint-switch") as typeof HintSwitch).switchHints(registrations);
}

function create({ name, buffer, grammar, run, attributes, parser }: Registration): void {
  if (
    attributes.preview === true ||
    (attributes.preview === undefined && parser?.hasPreview === true)
  ) {
    attributes.preview = (options: CommandOptions, namespace: number, previewBuffer?: number) =>
      callbacks().preview(grammar, options, namespace, previewBuffer);
  }
  if (buffer === undefined) vim.api.nvim_create_user_command(name, run, attributes);
  else vim.api.nvim_buf_create_user_command(buffer, name, run, attributes);
}

function joinPreviews(): void {
  for (const it of registry().liveCommands(registrations)) {
    if (it.attributes.preview === undefined && it.parser?.hasPreview === true) {
      it.attributes.force = true;
      create(it);
    }
  }
}

export function register(
  name: string | undefined,
  grammar: GrammarSource,
  given: CommandAttributes = {},
  parser?: Definition,
): void {
  if (typeof name !== "string") throw "cmdparse: a command needs a name; with a factory, pass one";
  const attributes: VimOptions = {
    nargs: "*",
    desc: parser?.help,
    complete: (_: string, line: string, column: number) =>
      callbacks().complete(grammar, line, column),
  };
  for (const [key, value] of pairs(given)) attributes[key] = value;
  attributes.buffer = undefined;
  if (given.preview === false) attributes.preview = undefined;

  let buffer = given.buffer === false ? undefined : given.buffer;
  if (buffer === true || buffer === 0) buffer = vim.api.nvim_get_current_buf();
  const run = (options: CommandOptions): void => {
    switchHints();
    callbacks().run(grammar, options);
  };
  const registration: Registration = {
    name,
    buffer,
    grammar,
    run,
    attributes,
    parser: given.preview === false ? undefined : parser,
  };
  create(registration);

  if (buffer !== undefined) registry().forgetWipedBuffers(registrations);
  const named = registrations.get(buffer ?? 0) ?? new LuaMap<string, Registration>();
  named.set(name, registration);
  registrations.set(buffer ?? 0, named);
  if (parser !== undefined) parser.onFirstPreview = joinPreviews;

  // The user's configuration may be set later in the start-up than a plugin's command.
  switchHints();
  vim.schedule(switchHints);
}
