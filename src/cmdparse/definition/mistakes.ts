// Words the mistakes in an author's definition. A `raise…` function always raises. A `report…`
// function is for a key that does nothing, which may only be noted for `:checkhealth`.
//
//   cmdparse: Notes open: parameter "--all": split is for nargs = REMAINDER
import { missingFeatureText } from "../util/features";
import { host } from "../util/host";
import { noteKey, notes } from "../util/notes";
import { startsWith } from "../util/strings";
import { adviceOn } from "../util/wrong-calls";
import type { Definition } from "./model";

/** Raises a mistake that belongs to no parser, as in `cmdparse: tree "Foo": …`. */
export function raiseNamedMistake(subject: string, name: unknown, mistake: string): never {
  const which = typeof name === "string" ? ` "${name}"` : "";
  throw `cmdparse: ${subject}${which}: ${mistake}`;
}

/** The thing that has a mistake, such as `parameter "--by"`. */
export interface Subject {
  readonly noun: string;
  readonly name: unknown;
  /** The parser that contains the subject, or that is the subject. */
  readonly parser?: Definition;
  /** Whether a key that does nothing raises an error. By default, `parser` decides. */
  readonly isStrict?: boolean;
}

const PARAMETER = '{ name = "--title" }';
const SUBCOMMAND = '{ name = "open" }';

/** The parent of a parser, even while the parser is being defined and has not been added yet. */
export function parserAbove(parser: Definition): Definition | undefined {
  return parser.madeIn ?? parser.parent;
}

/** The subcommand path of a parser, such as `Notes open`. */
function placeOf(parser?: Definition): string {
  if (parser === undefined) return "";
  const names = [placeOf(parserAbove(parser)), typeof parser.name === "string" ? parser.name : ""];
  return names.filter((it) => it !== "").join(" ");
}

/** Raises `message`, with the parser's subcommand path in front. */
function raiseIn(parser: Definition | undefined, message: string): never {
  const place = placeOf(parser);
  throw `cmdparse: ${place === "" ? "" : `${place}: `}${message}`;
}

function titleOf({ noun, name }: Subject): string {
  return typeof name === "string" ? `${noun} "${name}"` : noun;
}

/** The parser whose path starts the message. Nil avoids the repetition `Foo: parser "Foo"`. */
function holderOf({ noun, parser }: Subject): Definition | undefined {
  return noun === "parser" && parser !== undefined && parserAbove(parser) === undefined
    ? undefined
    : parser;
}

export function raiseMistake(subject: Subject, mistake: string): never {
  raiseIn(holderOf(subject), `${titleOf(subject)}: ${mistake}`);
}

/** Raises for a key such as `type = "file"`, if the feature's file has been deleted. */
export function raiseMissingFeature(
  subject: Subject,
  key: string,
  value: unknown,
  feature: string,
): never {
  const shown =
    key === "nargs" ? "PAIRS" : typeof value === "string" ? `"${value}"` : tostring(value);
  raiseMistake(subject, missingFeatureText(`${key} = ${shown}`, feature));
}

export function raiseWrongType(
  subject: Subject,
  key: unknown,
  types: object,
  actual: string,
): never {
  // The only numeric key that has a type is `[1]`, the name.
  const shown = typeof key === "string" ? key : "its name";
  raiseMistake(
    subject,
    `${shown} must be a ${Object.keys(types).sort().join(" or ")}, not a ${actual}`,
  );
}

/**
 * Raises for a string that is not a key of `allowed`, as in `action = "apend"`. The message also
 * lists the other Lua types in `types`.
 */
export function raiseUnknownWord(
  subject: Subject,
  key: string,
  word: string,
  allowed: object,
  types: object,
): never {
  const words = Object.keys(allowed).sort();
  const others = Object.keys(types).map((it) => (it === "string" ? "" : ` or a ${it}`));
  raiseMistake(
    subject,
    `unknown ${key} "${word}"; use ${words.join(", ")}${others.join("")}.${adviceOn(word, words)}`,
  );
}

/**
 * Raises for a parameter that is not a table, or has no name. `position` is its index in
 * `parameters`, or nil for a call of `add_parameter()`.
 */
export function raiseWrongParameter(
  parser: Definition,
  options: unknown,
  position?: number,
): never {
  if (position === undefined && type(options) === "table")
    raiseIn(parser, `parameter: it needs a name, as in ${PARAMETER}`);
  if (position === undefined)
    raiseIn(
      parser,
      `add_parameter: expected a table, got ${type(options)}; write add_parameter(${PARAMETER})`,
    );
  const mistake =
    type(options) === "table" ? "needs a name" : `must be a table, not a ${type(options)}`;
  raiseIn(parser, `parameter ${position} ${mistake}, as in ${PARAMETER}`);
}

/** Like `raiseWrongParameter`, for an item of `subcommands` or a call of `add_parser()`. */
export function raiseWrongSubcommand(
  parser: Definition,
  options: unknown,
  position?: number,
): never {
  if (type(options) === "table") {
    const which = position === undefined ? "" : `; subcommand ${position} has none`;
    raiseNamedMistake(
      "subcommand of",
      placeOf(parser),
      `it needs a name, as in ${SUBCOMMAND}${which}`,
    );
  }
  if (position === undefined)
    raiseIn(
      parser,
      `add_parser: expected a table, got ${type(options)}; write add_parser(${SUBCOMMAND})`,
    );
  raiseIn(
    parser,
    `subcommand ${position} must be a table, not a ${type(options)}, as in ${SUBCOMMAND}`,
  );
}

/**
 * Raises for a key that does nothing, if the parser is strict. Otherwise, notes the key for
 * `:checkhealth`. A key that `load` adds is only noted, since the error would reach a user.
 */
function reportKey(subject: Subject, mistake: string, advice = ""): void {
  const { parser } = subject;
  const message = `${titleOf(subject)} ${mistake}`;
  if (subject.isStrict ?? (parser?.strict === true && parser.isLoaded !== true))
    raiseIn(holderOf(subject), `${message}.${advice}`);
  noteKey(message, advice, parser);
}

/** Reports a known key that has no effect. `place` ends the sentence, as in "on a remainder". */
export function reportIdleKey(subject: Subject, key: unknown, place: string): void {
  const shown = typeof key === "string" ? key : `[${tostring(key)}]`;
  reportKey(subject, `has the key "${shown}", which has no effect ${place}`);
}

/**
 * Reports the `choices` in `parameters = { { "a" }, choices = {} }`. Released plugins may have such
 * a key, so even a strict parser only warns.
 */
export function reportKeyInList(subject: Subject, list: string, key: unknown): void {
  const message = `${titleOf(subject)} has the key "${tostring(key)}" in its ${list}, where it has no effect`;
  const advice = " Is a brace misplaced?";
  const isNew = noteKey(message, advice, subject.parser);
  if (isNew && subject.parser?.strict === true)
    host.notify(`cmdparse: ${message}.${advice}`, "warn");
}

export function reportUnknownKey(subject: Subject, key: unknown, keys: object): void {
  const known = (Object.keys(keys) as unknown[]).filter((it) => typeof it === "string").sort();
  reportKey(subject, `has the unknown key "${tostring(key)}"`, adviceOn(key, known));
}

/**
 * Reports a type that `getcompletion()` does not know, as in `complete = "colour"`. Asking Neovim
 * can be slow, so unless the parser is strict, the check is left to `:checkhealth`.
 */
export function checkCompletionType(subject: Subject, name: string): void {
  const types = subject.parser?.strict === true ? host.completionTypes() : undefined;
  if (types === undefined)
    notes.completionTypes.set(name, { parameter: subject.name as string, owner: subject.parser });
  else if (!types.includes(name) && !startsWith(name, "custom"))
    reportKey(
      subject,
      `has complete = "${name}", which has no effect: Neovim has no such type`,
      adviceOn(name, types),
    );
}
