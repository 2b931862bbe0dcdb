// The first line of every message about a wrong line.
import type { TypeName } from "../api/options";
import type { Parameter } from "../definition/model";
import { typedName, type ParameterToken } from "../reader/model";
import type { Problem, ProblemKind } from "../reader/problem";
import { findOption } from "../reader/scope";
import { isKeyName } from "../text/names";
import { nearest } from "../text/nearest";
import { capture } from "../text/strings";
import { choicesFor, nearestKey, subcommandNames, type Evidence } from "./alternatives";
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

/** The parameter's first name, and the one that was typed if that is another. */
function nameOf(token: ParameterToken): string {
  const [name, typed] = [token.parameter.names[0], typedName(token)];
  return shown(typed === name ? name : `${name}/${typed}`);
}

function expectedType(parameter: Parameter): string {
  const valueType = parameter.type === tonumber ? "number" : parameter.type;
  const noun = typeof valueType === "string" ? TYPE_NOUNS[valueType] : undefined;
  return noun === undefined ? "" : `: expected ${noun}`;
}

function expectedValue(parameter: Parameter, values: readonly string[]): string {
  return values.length > 0 ? expecting(values) : expectedType(parameter);
}

function missingValue(
  { scope, token, next }: Problem<"missing_value">,
  { known }: Evidence,
): string {
  const { parameter, valueCount } = token;
  const { minValues, maxValues } = parameter;
  let cause = `${nameOf(token)} needs `;
  if (minValues > 1) cause += `${minValues} values, but got ${valueCount}`;
  else cause += minValues === 1 && maxValues > 1 ? "at least 1 value" : "a value";
  if (next !== undefined) cause += ` before ${quoted(next)}`;
  cause += `${expectedValue(parameter, choicesFor(parameter, known))}.`;
  // A word that is no known option was more likely meant as the value.
  const found = capture(next ?? "", "^[^=]*");
  if (found !== "" && found !== "--" && findOption(scope, found) === undefined) {
    return `${cause} To pass that as the value, quote it.`;
  }
  const isAttached = token.kind === "option" && token.value !== undefined && !isKeyName(token.name);
  return isAttached && minValues > 1 ? `${cause} Give them as separate words.` : cause;
}

function missingParameter(problem: Problem<"missing_parameter">, { known }: Evidence): string {
  const { parameter, uses, choices } = problem;
  const { kind, minUses, minValues } = parameter;
  const name = shown(parameter.names[0]);
  if (uses > 0) return `${name} must be given ${minUses} times, but got ${uses}.`;
  const amount = minValues > 1 ? ` (${minValues} values)` : "";
  const noun = kind === "option" ? "option" : "argument";
  const expected = expectedValue(parameter, choicesFor(parameter, known, choices));
  return `Missing required ${noun} ${name}${amount}${expected}.`;
}

function invalidChoice(problem: Problem<"invalid_choice">, { known }: Evidence): string {
  const { scope, token, found } = problem;
  const choices = choicesFor(token.parameter, problem.known ?? known, problem.choices);
  let suggestion = nearest(found, choices);
  if (token.parameter.kind === "positional") {
    suggestion ??= nearestKey(scope, found) ?? nearest(found, subcommandNames(scope, known));
  }
  const expected = choices.length > 0 ? expecting(choices) : ": there is nothing to choose from";
  return `Invalid value ${quoted(found)} for ${nameOf(token)}${expected}.${didYouMean(suggestion)}`;
}

function invalidValue({ token, found, detail }: Problem<"invalid_value">): string {
  const { parameter } = token;
  const reason = detail === undefined ? expectedType(parameter) : `: ${detail}`;
  const suggestion = nearest(found, parameter.type === "boolean" ? ["true", "false"] : []);
  return (
    sentence(`Invalid value ${quoted(found)} for ${nameOf(token)}${reason}`) +
    didYouMean(suggestion)
  );
}

type Wordings = { [Kind in ProblemKind]: (problem: Problem<Kind>, evidence: Evidence) => string };

const WORDINGS: Wordings = {
  line_too_long: ({ bytes }) =>
    `The line is too long: it has ${bytes} bytes, and the limit is 1 MiB.`,
  unclosed_quote: ({ word }) =>
    `Missing the closing quote (${shown(word.quoting?.quote)}) in ${shown(word.typed)}.`,
  unknown_option: unknownOption,
  unknown_subcommand: unknownSubcommand,
  ambiguous_name: ({ name, meanings }) => {
    const sorted = meanings.slice();
    table.sort(sorted);
    return `${quoted(name)} is ambiguous: it could be ${oneOf(sorted)}.`;
  },
  unexpected_argument: unexpectedArgument,
  unexpected_value: ({ token }) =>
    `${nameOf(token)} takes no value, but got ${quoted(token.value)}.`,
  missing_value: missingValue,
  missing_parameter: missingParameter,
  missing_member: ({ members }) => {
    const names = members.filter((it) => it.hidden !== true).map((it) => it.names[0]);
    return `Missing ${oneOf(names)}: one of them is required.`;
  },
  missing_subcommand: missingSubcommand,
  too_many_uses: ({ token }) => {
    const most = token.parameter.maxUses;
    return `${nameOf(token)} can be given only ${most === 1 ? "once" : `${most} times`}.`;
  },
  invalid_choice: invalidChoice,
  invalid_value: invalidValue,
  conflict: ({ token, rival }) => `${nameOf(token)} cannot be used with ${shown(rival)}.`,
  missing_requirement: ({ token, needed }) =>
    `${nameOf(token)} can be used only with ${shown(needed)}.`,
  failed_choices: ({ token, found, detail }) =>
    `Cannot check ${quoted(found)} for ${nameOf(token)}: ${sentence(detail)}`,
  failed_action: ({ token, detail }) => `Cannot apply ${nameOf(token)}: ${sentence(detail)}`,
  failed_load: ({ scope, detail }) => `Cannot load ${quoted(scope.name)}: ${sentence(detail)}`,
  undeclared_name: ({ parameter, name }) =>
    `${shown(parameter.names[0])} is wrongly defined: its conflicts or requires names "${name}", which is not declared.`,
};

export function causeOf<Kind extends ProblemKind>(
  problem: Problem<Kind>,
  evidence: Evidence,
): string {
  return WORDINGS[problem.kind](problem, evidence);
}
