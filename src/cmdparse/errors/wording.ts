// The first line of every message about a wrong line.
import type { ErrorKind } from "../api/data";
import type { TypeName } from "../api/options";
import { choiceText, type KnownValues } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { isKeyName } from "../definition/names";
import { matchCluster } from "../reader/compressed-options";
import type { Token } from "../reader/model";
import { deepest } from "../reader/scope";
import { clip } from "../text/display";
import { nearest } from "../text/nearest";
import { matches } from "../text/strings";
import {
  choicesFor,
  nearestKey,
  optionNames,
  subcommandAfterOption,
  aliasesIn,
  subcommandNames,
} from "./alternatives";
import type { Problem } from "./model";

const WORD_WIDTH = 60;
const MAX_LISTED = 8;

const TYPE_NOUNS: Readonly<Record<TypeName, string | undefined>> = {
  string: undefined,
  number: "a number",
  integer: "an integer",
  boolean: "true or false",
  file: "a file name",
  directory: "a directory name",
};

const shown = (text: string | undefined): string => clip(text ?? "", WORD_WIDTH);
const quoted = (text: string | undefined): string => `"${shown(text)}"`;
const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
const didYouMean = (name?: string): string =>
  name === undefined ? "" : ` Did you mean ${quoted(name)}?`;

/** Ends a sentence whose last words may be an author's. */
const sentence = (text: string): string => (matches(text, "[.!?]$") ? text : `${text}.`);

/** `a, b or c`, cut short if it is long. */
function oneOf(words: readonly string[]): string {
  const listed = words
    .slice(0, MAX_LISTED)
    .map((word) => (word === "" || matches(word, "[ ,]") ? `"${clip(word, 30)}"` : clip(word, 30)));
  const last = words.length > MAX_LISTED ? `${words.length - MAX_LISTED} more` : listed.pop();
  return listed.length === 0 ? (last ?? "") : `${table.concat(listed, ", ")} or ${last as string}`;
}

const expecting = (words: readonly string[]): string =>
  words.length > 0 ? `: expected ${oneOf(words)}` : "";

function parameterOf(problem: Problem): Parameter {
  return (problem.parameter ?? problem.token?.parameter) as Parameter;
}

/** The parameter's first name, and the one that was typed if that is another. */
function nameOf(problem: Problem): string {
  const name = parameterOf(problem).names[0] as string;
  const typed = problem.token?.name ?? name;
  return shown(typed === name ? name : `${name}/${typed}`);
}

function allowedValues(problem: Problem, known: KnownValues): string[] {
  const given = problem.choices?.map((choice) => choiceText(choice));
  return given ?? choicesFor(parameterOf(problem), problem.knownValues ?? known);
}

function expectedType(parameter: Parameter): string {
  const noun = typeof parameter.type === "string" ? TYPE_NOUNS[parameter.type] : undefined;
  return noun === undefined ? "" : `: expected ${noun}`;
}

function expectedValue(problem: Problem, known: KnownValues): string {
  const values = allowedValues(problem, known);
  return values.length > 0 ? expecting(values) : expectedType(parameterOf(problem));
}

function unknownOption(problem: Problem): string {
  const { scope } = problem;
  const { name = "", word } = problem.token as Token;
  const below = subcommandAfterOption(scope, name);
  const suggestion = nearest(name, optionNames(scope));
  const stranger = matchCluster(scope, word) as string;

  let cause = `Unknown option ${quoted(name)}.${didYouMean(suggestion)}`;
  if (below !== undefined) {
    cause = `The option ${quoted(name)} must come before ${quoted(below.name)}.`;
  } else if (suggestion === undefined && stranger !== string.sub(name, 1, stranger.length)) {
    cause = `Unknown option ${quoted(stranger)} in ${quoted(name)}.`;
  }
  if (deepest(scope, "remainder") !== undefined)
    return `${cause} To pass it as text, put -- before it.`;
  const mayBeValue = below === undefined && scope.values.length < scope.definition.maxWords;
  return mayBeValue && suggestion === undefined
    ? `${cause} To pass it as a value, quote it.`
    : cause;
}

function unexpectedArgument(problem: Problem): string {
  const { scope } = problem;
  const text = (problem.token as Token).word.text;
  const room = scope.definition.maxWords;
  const command = shown(scope.name ?? "the command");
  let cause = `Unexpected argument ${quoted(text)}`;
  if (room === 0) cause += `: ${command} takes no positional arguments`;
  else if (scope.values.length === room)
    cause += `: ${command} takes only ${counted(room, "argument")}`;

  const suggestion = nearestKey(scope, text) ?? nearest(text, optionNames(scope));
  if (suggestion !== undefined) return `${cause}.${didYouMean(suggestion)}`;
  const hasRemainder = deepest(scope, "remainder") !== undefined;
  return hasRemainder ? `${cause}. To pass it as text, put -- before it.` : `${cause}.`;
}

function missingValue(problem: Problem, known: KnownValues): string {
  const { minValues, maxValues } = parameterOf(problem);
  const { valueCount = 0, name, value } = problem.token as Token;
  let cause = `${nameOf(problem)} needs `;
  if (minValues > 1) cause += `${minValues} values, but got ${valueCount}`;
  else cause += minValues === 1 && maxValues > 1 ? "at least 1 value" : "a value";
  if (problem.found !== undefined) cause += ` before ${quoted(problem.found)}`;
  cause += `${expectedValue(problem, known)}.`;
  const isAttached = name !== undefined && value !== undefined && !isKeyName(name);
  return isAttached && minValues > 1 ? `${cause} Give them as separate words.` : cause;
}

function missingParameter(problem: Problem, known: KnownValues): string {
  if (problem.others !== undefined) {
    const advertised = problem.others.filter((it) => it.hidden !== true);
    return `Missing ${oneOf(advertised.map((it) => it.names[0] as string))}: one of them is required.`;
  }
  const { kind, minUses } = parameterOf(problem);
  const uses = problem.uses ?? 0;
  if (uses > 0) return `${nameOf(problem)} must be given ${minUses} times, but got ${uses}.`;
  const noun = kind === "option" ? "option" : "argument";
  return `Missing required ${noun} ${nameOf(problem)}${expectedValue(problem, known)}.`;
}

function missingSubcommand(problem: Problem, known: KnownValues): string {
  const { scope, group } = problem;
  const names = subcommandNames(scope, known);
  if (group === undefined && names.length === 0) {
    return `Nothing to run: ${shown(scope.name ?? "the command")} has no callback.`;
  }
  const isTelling = group !== undefined && !matches(string.lower(group.name), "command");
  // A mistyped subcommand may have been taken by an optional positional.
  const lastWord = scope.values[scope.values.length - 1]?.word.text ?? "";
  const cause = `Missing subcommand${isTelling ? ` (${shown(group.name)})` : ""}${expecting(names)}.`;
  return cause + didYouMean(nearest(lastWord, names));
}

function invalidChoice(problem: Problem, known: KnownValues): string {
  const { scope, found = "" } = problem;
  const choices = allowedValues(problem, known);
  let suggestion = nearest(found, choices);
  if (parameterOf(problem).kind === "positional") {
    suggestion ??= nearestKey(scope, found) ?? nearest(found, subcommandNames(scope, known));
  }
  const expected = choices.length > 0 ? expecting(choices) : ": there is nothing to choose from";
  return `Invalid value ${quoted(found)} for ${nameOf(problem)}${expected}.${didYouMean(suggestion)}`;
}

function authorError(problem: Problem): string {
  const { token, scope, found, parameter, detail = "" } = problem;
  if (parameter !== undefined) return `${nameOf(problem)} is wrongly defined: ${sentence(detail)}`;
  if (token?.parameter === undefined)
    return `Cannot load ${quoted(scope.name)}: ${sentence(detail)}`;
  const what = found === undefined ? "apply" : `check ${quoted(found)} for`;
  return `Cannot ${what} ${nameOf(problem)}: ${sentence(detail)}`;
}

type Wording = (problem: Problem, known: KnownValues) => string;

const WORDINGS: Readonly<Record<ErrorKind, Wording>> = {
  line_too_long: ({ found = "" }) =>
    `The line is too long: it has ${found} bytes, and the limit is 1 MiB.`,
  unclosed_quote: ({ token, found }) =>
    `Missing the closing quote (${token?.word.quoting?.quote as string}) in ${shown(found)}.`,
  unknown_option: unknownOption,
  unknown_subcommand: ({ scope, token }, known) => {
    const text = (token as Token).word.text;
    const names = subcommandNames(scope, known);
    const suggestion = nearestKey(scope, text) ?? nearest(text, names.concat(aliasesIn(scope)));
    return `Unknown subcommand ${quoted(text)}${expecting(names)}.${didYouMean(suggestion)}`;
  },
  ambiguous_name: ({ token }) => {
    const { name, word, meanings = [] } = token as Token;
    table.sort(meanings);
    return `${quoted(name ?? word.text)} is ambiguous: it could be ${oneOf(meanings)}.`;
  },
  unexpected_argument: unexpectedArgument,
  unexpected_value: (problem) =>
    `${nameOf(problem)} takes no value, but got ${quoted(problem.token?.value)}.`,
  missing_value: missingValue,
  missing_parameter: missingParameter,
  missing_subcommand: missingSubcommand,
  too_many_uses: (problem) => {
    const most = parameterOf(problem).maxUses;
    return `${nameOf(problem)} can be given only ${most === 1 ? "once" : `${most} times`}.`;
  },
  invalid_choice: invalidChoice,
  invalid_value: (problem) => {
    const { found, detail } = problem;
    const reason = detail === undefined ? expectedType(parameterOf(problem)) : `: ${detail}`;
    return sentence(`Invalid value ${quoted(found)} for ${nameOf(problem)}${reason}`);
  },
  conflict: (problem) =>
    `${nameOf(problem)} cannot be used with ${shown(problem.others?.[0]?.names[0])}.`,
  missing_requirement: (problem) =>
    `${nameOf(problem)} can be used only with ${shown(problem.found)}.`,
  author_error: authorError,
};

export function causeOf(problem: Problem, known: KnownValues): string {
  return WORDINGS[problem.kind](problem, known);
}
