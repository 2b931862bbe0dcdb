// Keys that are accepted but have no effect where they stand. `:checkhealth` lists them.
import type { ParameterOptions } from "../api/options";
import { noteIdleKey } from "../diagnostics/notes";
import type { Definition, Parameter } from "./model";
import { wordsOfType } from "./value-types";

/** Of several keys that give a name, only the first that is there counts. */
export function noteSpareNames(
  subject: string,
  name: unknown,
  options: object,
  keys: readonly (string | number)[],
): void {
  const given = keys.filter(
    (key) => (options as Record<string | number, unknown>)[key] !== undefined,
  );
  for (const key of given.slice(1)) {
    noteIdleKey(
      subject,
      name,
      typeof key === "number" ? `[${key}]` : key,
      `beside "${tostring(given[0])}"`,
    );
  }
}

export function noteIdleKeys(parameter: Parameter, options: ParameterOptions): void {
  const { action, choices, complete, kind, maxValues, names } = parameter;
  const note = (key: keyof ParameterOptions & string, reason: string): void => {
    if (options[key] !== undefined) noteIdleKey("parameter", names[0], key, reason);
  };
  noteSpareNames("parameter", names[0], options, ["names", "name", 1]);
  if (kind === "pairs") return;
  if (choices !== undefined) note("complete", 'beside "choices"');
  if (kind === "remainder") note("count", "on a remainder");
  if (action === "store_true" || action === "store_false" || action === "count")
    note("const", `with action "${action}"`);
  if (maxValues === 0) {
    for (const key of ["type", "choices", "value_hint", "match", "ignore_case"] as const)
      note(key, "on an option that takes no value");
  } else if (
    choices === undefined &&
    wordsOfType(parameter).length === 0 &&
    (complete === undefined || typeof complete === "string")
  ) {
    for (const key of ["match", "ignore_case"] as const) note(key, "with no list of values");
  }
}

/** The keys that mean something only on a subcommand, for a parser that is a command. */
export function idleKeysOfCommand(parser: Definition): string[] {
  if (parser.parent !== undefined) return [];
  return (["aliases", "choices", "hidden", "load"] as const).filter(
    (key) => parser[key] !== undefined,
  );
}
