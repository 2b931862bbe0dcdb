// Tells an author what a wrong call or an unknown key was meant to be.
import type { ParameterOptions, ParserOptions, TypeName } from "../api/key-types";
import { nearest } from "./nearest";
import { callerLine, messageOf } from "./notes";
import { capture, contains, splitAt } from "./strings";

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

const ONLY_ATTRIBUTES = "addr bar buffer count force keepscript register";

const hasWord = (words: string, word: string): boolean => contains(` ${words} `, ` ${word} `);

function meantBy(word: string, known: readonly string[]): string | undefined {
  const found = FOREIGN_WORDS.find(
    ([ours, theirs]) => hasWord(theirs, word) && known.includes(ours as string),
  );
  return (found?.[0] as string | undefined) ?? nearest(word, known);
}

/** A sentence to add to a message, with a space before it; or `""`. */
export function adviceOn(word: unknown, known: readonly string[]): string {
  if (known.includes("subcommands") && hasWord(ONLY_ATTRIBUTES, tostring(word)))
    return " Pass it among the attributes, which are the third argument of create_user_command().";
  if (typeof word !== "string")
    return known.includes("names")
      ? ' Did you mean "names"?'
      : " Only the name needs no key, so write help = … or the like.";
  const meant = meantBy(word, known);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}

export function raiseWrongCall(mistake: string): never {
  const line = callerLine();
  throw `${line === undefined ? "" : `${line}: `}cmdparse: ${mistake}`;
}

export function raiseDotCall(owner: string, method: string): never {
  raiseWrongCall(
    `${method} is a method, so call it with a colon, not a dot: ${owner}:${method}(…)`,
  );
}

/** Raises if a function's first argument is its own module, as after a colon. */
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

/** Raises for arguments of `create_user_command` that are known to be wrong, and says which one is. */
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

/** `error` is what Neovim said of a new command, and mostly of its attributes. */
export function raiseWrongAttributes(name: string, error: unknown): never {
  const key = capture(tostring(error), "[Ii]nvalid key: '?([%w_]+)");
  const advice = key === "" ? "" : adviceOn(key, splitAt(ATTRIBUTES, " "));
  const mistake = key === "hints" ? "hints must be a boolean" : (messageOf(error) ?? "");
  raiseWrongCall(`Neovim refuses :${name}: ${mistake}.${advice}`);
}
