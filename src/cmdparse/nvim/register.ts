// Makes a user command. This runs at start-up, so everything else waits until it is needed.
import type { CommandOptions } from "../api/data";
import type { CommandAttributes } from "../api/options";
import type { GrammarSource } from "../command/grammar";
import type { Definition } from "../definition/model";
import type * as Attributes from "./attributes";
import type * as Callbacks from "./callbacks";
import type * as HintSwitch from "./hint-switch";
import type { Registration, Registrations } from "./registry";

export const registrations: Registrations = new LuaMap();

/** Hints are off by default, so with no configuration there is nothing to load. */
function switchHints(): void {
  if (vim.g.cmdparse_configuration !== undefined) {
    (require("./hint-switch") as typeof HintSwitch).switchHints(registrations);
  }
}

export function register(
  name: string | undefined,
  grammar: GrammarSource,
  given: CommandAttributes | undefined,
  parser?: Definition,
): void {
  if (typeof name !== "string") throw "cmdparse: a command needs a name; with a factory, pass one";
  const attributes: VimOptions = {
    nargs: "*",
    complete: (_: string, line: string, column: number) =>
      (require("./callbacks") as typeof Callbacks).complete(grammar, line, column),
  };
  for (const [key, value] of pairs(given ?? {})) attributes[key] = value;
  const run = (options: CommandOptions): void => {
    switchHints();
    (require("./callbacks") as typeof Callbacks).run(grammar, options);
  };

  const command: Registration = { name, buffer: 0, grammar, parser, run, attributes };
  if (parser === undefined && attributes.buffer === undefined && attributes.preview === undefined) {
    vim.api.nvim_create_user_command(name, run, attributes);
  } else {
    (require("./attributes") as typeof Attributes).createWithOurAttributes(command, registrations);
  }
  const named = registrations.get(command.buffer) ?? new LuaMap<string, Registration>();
  named.set(name, command);
  registrations.set(command.buffer, named);

  // The user's configuration may be set later in the start-up than a plugin's command.
  switchHints();
  vim.schedule(switchHints);
}
