// What an author meant by a word that we do not know.

import type { ParameterOptions, ParserOptions, TypeName } from "../api/key-types";
import { nearest } from "../text/nearest";
import { contains } from "../text/strings";

/** The words of argparse, lua-argparse and Neovim, under the word of ours that they may stand for. */
const FOREIGN_WORDS: readonly (readonly [
  ours: keyof ParameterOptions | keyof ParserOptions | TypeName,
  theirs: string,
])[] = [
  ["names", "alias aliases short long flag flags"],
  ["name", "prog command cmd title"],
  ["help", "desc description summary doc"],
  ["destination", "dest target key"],
  ["value_hint", "metavar argname placeholder"],
  ["nargs", "args"],
  ["type", "convert converter validate"],
  ["choices", "options values enum"],
  ["complete", "completion completer completions"],
  ["action", "callback execute"],
  ["default", "init"],
  ["required", "optional"],
  ["execute", "callback _callback action func fn handler impl run"],
  ["parameters", "args arguments params options flags nargs complete type default"],
  ["subcommands", "commands subparsers children"],
  ["subcommand_required", "required require_command"],
  ["examples", "epilog usage"],
  ["number", "float double"],
  ["file", "path filename"],
];

const ATTRIBUTES = "addr bar buffer count force keepscript register";

const hasWord = (words: string, word: string): boolean => contains(` ${words} `, ` ${word} `);

function meantBy(word: string, known: readonly string[]): string | undefined {
  const found = FOREIGN_WORDS.find(
    ([ours, theirs]) => hasWord(theirs, word) && known.includes(ours as string),
  );
  return (found?.[0] as string | undefined) ?? nearest(word, known);
}

/** A sentence to add to a message, with a space before it; or `""`. */
export function adviceOn(word: unknown, known: readonly string[]): string {
  if (known.includes("subcommands") && hasWord(ATTRIBUTES, tostring(word)))
    return " Pass it among the attributes, which are the third argument of create_user_command().";
  if (typeof word !== "string")
    return known.includes("names")
      ? ' Did you mean "names"?'
      : " Only the name needs no key, so write help = … or the like.";
  const meant = meantBy(word, known);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}
