// The first line of every message about a wrong line.
import type { ErrorKind } from "../api/data";
import type { TypeName } from "../api/options";
import { choiceText, type KnownValues } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { isKeyName } from "../definition/names";
import type { Token } from "../reader/model";
import { findOption } from "../reader/scope";
import { nearest } from "../text/nearest";
import { capture } from "../text/strings";
import { choicesFor, nearestKey, subcommandNames } from "./alternatives";
import type { Problem } from "./model";
import { didYouMean, expecting, oneOf, quoted, sentence, shown } from "./phrases";
import {
  missingSubcommand,
  unexpectedArgument,
  unknownOption,
  unknownSubcommand,
} from "./stray-words";

const TYPE_NOUNS: Readonly<Record<TypeName, string | undefined>> = {
  string: undefined,
  number: "a number",
  integer: "an integer",
  boolean: "true or false",
  file: "a file name",
  directory: "a directory name",
};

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
  const valueType = parameter.type === tonumber ? "number" : parameter.type;
  const noun = typeof valueType === "string" ? TYPE_NOUNS[valueType] : undefined;
  return noun === undefined ? "" : `: expected ${noun}`;
}

function expectedValue(problem: Problem, known: KnownValues): string {
  const values = allowedValues(problem, known);
  return values.length > 0 ? expecting(values) : expectedType(parameterOf(problem));
}

function missingValue(problem: Problem, known: KnownValues): string {
  const { minValues, maxValues } = parameterOf(problem);
  const { valueCount, name, value } = problem.token as Token;
  let cause = `${nameOf(problem)} needs `;
  if (minValues > 1) cause += `${minValues} values, but got ${valueCount as number}`;
  else cause += minValues === 1 && maxValues > 1 ? "at least 1 value" : "a value";
  if (problem.found !== undefined) cause += ` before ${quoted(problem.found)}`;
  cause += `${expectedValue(problem, known)}.`;
  // A word that is no known option was more likely meant as the value.
  const found = capture(problem.found ?? "", "^[^=]*");
  if (found !== "" && found !== "--" && findOption(problem.scope, found) === undefined) {
    return `${cause} To pass that as the value, quote it.`;
  }
  const isAttached = name !== undefined && value !== undefined && !isKeyName(name);
  return isAttached && minValues > 1 ? `${cause} Give them as separate words.` : cause;
}

function missingParameter(problem: Problem, known: KnownValues): string {
  if (problem.others !== undefined) {
    const advertised = problem.others.filter((it) => it.hidden !== true);
    return `Missing ${oneOf(advertised.map((it) => it.names[0] as string))}: one of them is required.`;
  }
  const { kind, minUses, minValues } = parameterOf(problem);
  const uses = problem.uses ?? 0;
  if (uses > 0) return `${nameOf(problem)} must be given ${minUses} times, but got ${uses}.`;
  const amount = minValues > 1 ? ` (${minValues} values)` : "";
  const noun = kind === "option" ? "option" : "argument";
  return `Missing required ${noun} ${nameOf(problem)}${amount}${expectedValue(problem, known)}.`;
}

function invalidChoice(problem: Problem, known: KnownValues): string {
  const { scope } = problem;
  const found = problem.found as string;
  const choices = allowedValues(problem, known);
  let suggestion = nearest(found, choices);
  if (parameterOf(problem).kind === "positional") {
    suggestion ??= nearestKey(scope, found) ?? nearest(found, subcommandNames(scope, known));
  }
  const expected = choices.length > 0 ? expecting(choices) : ": there is nothing to choose from";
  return `Invalid value ${quoted(found)} for ${nameOf(problem)}${expected}.${didYouMean(suggestion)}`;
}

function invalidValue(problem: Problem): string {
  const { found, detail } = problem;
  const parameter = parameterOf(problem);
  const reason = detail === undefined ? expectedType(parameter) : `: ${detail}`;
  const suggestion = nearest(
    found as string,
    parameter.type === "boolean" ? ["true", "false"] : [],
  );
  return (
    sentence(`Invalid value ${quoted(found)} for ${nameOf(problem)}${reason}`) +
    didYouMean(suggestion)
  );
}

function authorError(problem: Problem): string {
  const { token, scope, found, parameter } = problem;
  const detail = problem.detail as string;
  if (parameter !== undefined) return `${nameOf(problem)} is wrongly defined: ${sentence(detail)}`;
  if (token?.parameter === undefined)
    return `Cannot load ${quoted(scope.name)}: ${sentence(detail)}`;
  const what = found === undefined ? "apply" : `check ${quoted(found)} for`;
  return `Cannot ${what} ${nameOf(problem)}: ${sentence(detail)}`;
}

type Wording = (problem: Problem, known: KnownValues) => string;

const WORDINGS: Readonly<Record<ErrorKind, Wording>> = {
  line_too_long: ({ found }) =>
    `The line is too long: it has ${shown(found)} bytes, and the limit is 1 MiB.`,
  unclosed_quote: ({ token }) =>
    `Missing the closing quote (${token?.word.quoting?.quote as string}) in ${shown(token?.word.typed)}.`,
  unknown_option: unknownOption,
  unknown_subcommand: unknownSubcommand,
  ambiguous_name: ({ token }) => {
    const { word, meanings } = token as Required<Token>;
    table.sort(meanings);
    return `${quoted(token?.name ?? word.text)} is ambiguous: it could be ${oneOf(meanings)}.`;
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
  invalid_value: invalidValue,
  conflict: (problem) => `${nameOf(problem)} cannot be used with ${shown(problem.found)}.`,
  missing_requirement: (problem) =>
    `${nameOf(problem)} can be used only with ${shown(problem.found)}.`,
  author_error: authorError,
};

export function causeOf(problem: Problem, known: KnownValues): string {
  return WORDINGS[problem.kind](problem, known);
}
