// Declares the keys of a parser, a group of subcommands and an exclusive group. keys.ts applies the
// rules.
//
//   { "Foo", shell_quoting = true, quotes = false }  ->  … cannot go with quotes = false
import type { ParserOptions } from "../api/key-types";
import type { ExclusiveGroupOptions, SubparsersOptions } from "../api/call-options";
import { BOOLEAN, FUNCTION, type Keys, STRING, TABLE } from "./keys";
import type { Definition, ExclusiveGroup, SubcommandGroup } from "./model";
import { CHOICES, MATCHES } from "./parameter-keys";

/** The `noEffect` rule of a key that applies to the whole line, such as `quotes`. */
function belowTheTop({ madeIn }: Definition): string | false {
  return madeIn !== undefined && "on a subcommand; put it on the command's top parser";
}

export const PARSER_KEYS: Keys<Definition, ParserOptions> = {
  name: { types: STRING },
  1: { types: STRING, noEffect: (_, { name }) => name !== undefined && 'beside "name"' },
  help: { types: STRING },
  choices: { types: CHOICES, listOf: "choices", isForSubcommands: true },
  aliases: { types: TABLE, listOf: "strings", isForSubcommands: true },
  hidden: { types: BOOLEAN, isForSubcommands: true },
  load: { types: FUNCTION, isForSubcommands: true },
  deprecated: { types: STRING },
  allow_abbreviations: { types: BOOLEAN },
  allow_repeats: { types: BOOLEAN },
  allow_unknown: { types: { boolean: true, string: true }, oneOf: { warn: true } },
  match: { types: STRING, oneOf: MATCHES },
  ignore_case: { types: BOOLEAN },
  range: {
    types: { boolean: true, string: true },
    mistake: ({ range }) =>
      typeof range === "string" &&
      range !== "required" &&
      `unknown range "${range as string}"; use true, false or "required", and pass a default range among the attributes`,
  },
  bang: { types: BOOLEAN },
  shell_quoting: {
    types: BOOLEAN,
    mistake: ({ quotes }) =>
      quotes === false && "shell_quoting reads quotes, so it cannot go with quotes = false",
    noEffect: belowTheTop,
  },
  quotes: { types: BOOLEAN, noEffect: belowTheTop },
  add_help: { types: { boolean: true, string: true }, oneOf: { anywhere: true } },
  strict: { types: BOOLEAN },
  hints: { types: BOOLEAN, noEffect: belowTheTop },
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

/** The parser's keys that have an effect only on a subcommand, such as `aliases`, sorted. */
export function subcommandKeysOf(parser: Definition): string[] {
  const found: string[] = [];
  for (const [name, key] of pairs(PARSER_KEYS)) {
    if (key.isForSubcommands === true && parser[name as keyof Definition] !== undefined)
      found.push(name as string);
  }
  table.sort(found);
  return found;
}
