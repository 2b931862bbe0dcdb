// The errors for an author who calls the library wrongly, and the advice for an unknown key.
//
//   the key `metavar`  ->  Did you mean "value_hint"?
import type { ParameterOptions, ParserOptions, TypeName } from "../api/key-types";
import { nearest } from "./nearest";
import { callerLine, messageOf } from "./notes";
import { capture, contains, splitAt } from "./strings";

/** Each of our keys and types, with the words that argparse, lua-argparse or Neovim have for it. */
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
  ["type", "convert converter"],
  ["validate", "min max exists check validator"],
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

/** The attributes of a Neovim command that are not also keys of a parser. */
const ONLY_ATTRIBUTES = "addr bar buffer count force keepscript register";

const hasWord = (words: string, word: string): boolean => contains(` ${words} `, ` ${word} `);

/** The known word that the author probably meant: another library's word first, and then a typo. */
function meantBy(word: string, known: readonly string[]): string | undefined {
  const found = FOREIGN_WORDS.find(
    ([ours, theirs]) => hasWord(theirs, word) && known.includes(ours as string),
  );
  return (found?.[0] as string | undefined) ?? nearest(word, known);
}

/** Advice for an unknown key or type, as a sentence with a leading space, or `""`. */
export function adviceOn(word: unknown, known: readonly string[]): string {
  if (known.includes("subcommands") && hasWord(ONLY_ATTRIBUTES, tostring(word)))
    return " Pass it among the attributes, which are the third argument of create_user_command().";
  // A second item with no key, as in `{ "--force", "-f" }` or `{ "Foo", "Does foo." }`.
  if (typeof word !== "string")
    return known.includes("names")
      ? ' Did you mean "names"?'
      : " Only the name needs no key, so write help = … or the like.";
  const meant = meantBy(word, known);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}

/** Raises an error that starts with the author's file and line. */
export function raiseWrongCall(mistake: string): never {
  const line = callerLine();
  throw `${line === undefined ? "" : `${line}: `}cmdparse: ${mistake}`;
}

/** For `parser.parse(…)`, which should be `parser:parse(…)`. */
export function raiseDotCall(owner: string, method: string): never {
  raiseWrongCall(
    `${method} is a method, so call it with a colon, not a dot: ${owner}:${method}(…)`,
  );
}

/** Raises for `cmdparse:NAME(…)`, where the colon has made the module the first argument. */
export function checkNoColon(first: unknown, name: string): void {
  if (
    type(first) === "table" &&
    type(rawget(first as Record<string, unknown>, name)) === "function"
  )
    raiseWrongCall(`${name} is no method, so call it with a dot, not a colon: .${name}(…)`);
}

export function raiseForeignMethod(method: string, instead: string): never {
  raiseWrongCall(`a parser has no method ${method}; use ${instead}`);
}

/** Says which argument of `create_user_command` is wrong. The caller knows that one of them is. */
export function raiseWrongRegistration(parser: unknown, name: unknown, attributes: unknown): never {
  const call = "create_user_command";
  if (type(parser) !== "table" && type(parser) !== "function")
    raiseWrongCall(
      `${call} needs a parser, a table or a factory first, and then the name: ${call}({ name = "Foo", execute = … })`,
    );
  if (type(name) === "table")
    raiseWrongCall(
      `the attributes are in the place of the name. They come third: ${call}(parser, ${type(parser) === "function" ? '"Foo"' : "nil"}, { … })`,
    );
  if (typeof name !== "string")
    raiseWrongCall(
      `a command needs a name: give its parser one, or with a factory pass one: ${call}(factory, "Foo")`,
    );
  if (type(attributes ?? {}) !== "table")
    raiseWrongCall(`the attributes of ${call} must be a table, not a ${type(attributes)}`);
  raiseWrongCall(
    `the command's name "${name}" must start with an uppercase letter, and have only letters and digits`,
  );
}

const ATTRIBUTES =
  "addr bang bar buffer complete count desc force hints keepscript nargs preview range register";

/** Rewords the `error` with which Neovim refused a new command, usually for a wrong attribute. */
export function raiseWrongAttributes(name: string, error: unknown): never {
  const key = capture(tostring(error), "[Ii]nvalid key: '?([%w_]+)");
  const advice = key === "" ? "" : adviceOn(key, splitAt(ATTRIBUTES, " "));
  const mistake = key === "hints" ? "hints must be a boolean" : (messageOf(error) ?? "");
  raiseWrongCall(`Neovim refuses :${name}: ${mistake}.${advice}`);
}
