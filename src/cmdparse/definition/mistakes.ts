// Puts an author's mistake into words, with its place, and raises or notes it.
import { missingFeatureText } from "../util/features";
import { host } from "../util/host";
import { noteKey, notes } from "../util/notes";
import { startsWith } from "../util/strings";
import { adviceOn } from "../util/wrong-calls";
import type { Definition } from "./model";

/** Raises a mistake in a definition. The message starts with `subject "name"`, as in `tree "Foo"`. */
export function raiseNamedMistake(subject: string, name: unknown, mistake: string): never {
  const which = typeof name === "string" ? ` "${name}"` : "";
  throw `cmdparse: ${subject}${which}: ${mistake}`;
}

/** What has a mistake, such as `parameter "--by"`. `parser` holds that subject, or is the subject. */
export interface Subject {
  readonly noun: string;
  readonly name: unknown;
  readonly parser?: Definition;
  /** Makes an idle key raise even where there is no strict parser. */
  readonly isStrict?: boolean;
}

const PARAMETER = '{ name = "--title" }';
const SUBCOMMAND = '{ name = "open" }';

export function parserAbove(parser: Definition): Definition | undefined {
  return parser.madeIn ?? parser.parent;
}

/** The names of a parser and of those above it, such as `Notes open`. */
function placeOf(parser?: Definition): string {
  if (parser === undefined) return "";
  const names = [placeOf(parserAbove(parser)), typeof parser.name === "string" ? parser.name : ""];
  return names.filter((it) => it !== "").join(" ");
}

/** Raises a message about something in a parser. */
function raiseIn(parser: Definition | undefined, message: string): never {
  const place = placeOf(parser);
  throw `cmdparse: ${place === "" ? "" : `${place}: `}${message}`;
}

function titleOf({ noun, name }: Subject): string {
  return typeof name === "string" ? `${noun} "${name}"` : noun;
}

/** The parser that a message names as the place. A top parser's own mistake needs none. */
function holderOf({ noun, parser }: Subject): Definition | undefined {
  return noun === "parser" && parser !== undefined && parserAbove(parser) === undefined
    ? undefined
    : parser;
}

export function raiseMistake(subject: Subject, mistake: string): never {
  raiseIn(holderOf(subject), `${titleOf(subject)}: ${mistake}`);
}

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
  const shown = typeof key === "string" ? key : "its name";
  raiseMistake(
    subject,
    `${shown} must be a ${Object.keys(types).sort().join(" or ")}, not a ${actual}`,
  );
}

/** Raises for a string that is not among `allowed`. `types` are the Lua types that the key takes. */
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

/** Raises for an item of `parameters` that is no table, or has no name. */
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

/** Raises for an item of `subcommands` that is no table, or has no name. */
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

/** A key that does nothing raises in a strict parser. Elsewhere the health check lists it. */
function reportKey(subject: Subject, mistake: string, advice = ""): void {
  const { parser } = subject;
  const message = `${titleOf(subject)} ${mistake}`;
  if (subject.isStrict ?? (parser?.strict === true && parser.isLoaded !== true))
    raiseIn(holderOf(subject), `${message}.${advice}`);
  noteKey(message, advice, parser);
}

export function reportIdleKey(subject: Subject, key: unknown, place: string): void {
  const shown = typeof key === "string" ? key : `[${tostring(key)}]`;
  reportKey(subject, `has the key "${shown}", which has no effect ${place}`);
}

/** For `parameters = { { "a" }, choices = {} }`. Released programs may have one, so it never raises. */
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

/** Trying a type of `getcompletion()` can be slow, so for a lenient parser only the health check does. */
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
