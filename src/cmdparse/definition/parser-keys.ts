// Each key of a parser and of its groups, with its rules.

import type { ExclusiveGroupOptions, ParserOptions, SubparsersOptions } from "../api/options";
import { BOOLEAN, FUNCTION, STRING, TABLE, type Keys } from "./keys";
import type { Definition, ExclusiveGroup, SubcommandGroup } from "./model";
import { CHOICES, MATCHES } from "./parameter-keys";

export const PARSER_KEYS: Keys<Definition, ParserOptions> = {
  name: { types: STRING },
  1: { types: STRING, noEffect: (_, { name }) => name !== undefined && 'beside "name"' },
  help: { types: STRING },
  choices: { types: CHOICES, listOf: "choices", isOnlyFor: "subcommands" },
  aliases: { types: TABLE, listOf: "strings", isOnlyFor: "subcommands" },
  hidden: { types: BOOLEAN, isOnlyFor: "subcommands" },
  load: { types: FUNCTION, isOnlyFor: "subcommands" },
  deprecated: { types: STRING },
  allow_abbreviations: { types: BOOLEAN },
  match: { types: STRING, oneOf: MATCHES },
  ignore_case: { types: BOOLEAN },
  range: { types: { boolean: true, string: true }, oneOf: { required: true } },
  bang: { types: BOOLEAN },
  shell_quoting: { types: BOOLEAN, isOnlyFor: "commands" },
  add_help: { types: BOOLEAN },
  ask: { types: BOOLEAN },
  subcommand_required: { types: BOOLEAN },
  parameters: { types: TABLE, listOf: "tables" },
  subcommands: { types: TABLE, listOf: "tables" },
  execute: { types: FUNCTION },
  preview: { types: FUNCTION },
  examples: { types: TABLE, listOf: "strings" },
};

export const GROUP_KEYS: Keys<SubcommandGroup, SubparsersOptions> = {
  name: { types: STRING },
  1: { types: STRING, noEffect: (it, given) => it.name !== given[1] && 'beside "name"' },
  destination: {
    types: STRING,
    noEffect: (it, given) => it.name !== given.destination && "beside a name",
  },
  help: { types: STRING },
  required: { types: BOOLEAN },
};

export const EXCLUSIVE_GROUP_KEYS: Keys<ExclusiveGroup, ExclusiveGroupOptions> = {
  required: { types: BOOLEAN },
};

/** A parser's keys that are only for subcommands, or only for commands. */
export function keysOnlyFor(place: "subcommands" | "commands", parser: Definition): string[] {
  const names = Object.keys(PARSER_KEYS) as (keyof ParserOptions & keyof Definition & string)[];
  return names
    .filter((it) => PARSER_KEYS[it].isOnlyFor === place && parser[it] !== undefined)
    .sort();
}
