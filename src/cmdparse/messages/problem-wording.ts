// The first line of every message about a wrong line.
import type { Parameter } from "../definition/definition-model";
import { asOneItem, valueTypeOf } from "../definition/value-types";
import { pathWords } from "../help/usage";
import { MAX_DEPTH, type LiteralFault } from "../literals/read-literal";
import {
  bareWords,
  choicesFor,
  subcommandFailure,
  subcommandNames,
  suspectsIn,
  type MessageContext,
} from "../mends/alternatives";
import type { Advice } from "../mends/choose-mend";
import { matchCluster } from "../reader/clusters";
import type { Problem, ProblemKind, RangeOrBangFault } from "../reader/problems";
import { typedName, type ParameterToken, type Scope } from "../reader/tokens";
import { matches, startsWith } from "../text/strings";
import type { Swap } from "../words/look-alike-text";
import { withAdvice } from "./advice-wording";
import { expecting, firstLine, oneOf, quoted, sentence, shown, type Cause } from "./phrases";

/** The parameter's first name, and the one that was typed if that is another. */
function nameOf(token: ParameterToken): string {
  const [name, typed] = [token.parameter.names[0], typedName(token)];
  return shown(typed === name || token.kind === "pair" ? typed : `${name}/${typed}`);
}

function expectedType(parameter: Parameter): string | undefined {
  const { noun } = valueTypeOf(parameter);
  return noun === undefined ? undefined : `expected ${noun}`;
}

function expectedValue(parameter: Parameter, context: MessageContext): string | undefined {
  return expecting(choicesFor(parameter, context)) ?? expectedType(parameter);
}

/** A required positional may have taken the name of a subcommand. */
function swallowedSubcommand(scope: Scope, context: MessageContext): string | undefined {
  const names = subcommandNames(scope, context);
  const taken = suspectsIn(scope, context).find((it) => names.includes(it.word.text));
  return (
    taken &&
    `${quoted(taken.word.text)} was taken as ${nameOf(taken)}, which comes before the subcommand.`
  );
}

function unknownOption(
  { scope, name, word }: Problem<"unknown_option">,
  context: MessageContext,
  { suggestion }: Advice,
): Cause {
  // In a cluster that starts well, it is one letter that is unknown.
  const letter = matchCluster(scope, word);
  const isCluster =
    typeof letter === "string" && !startsWith(name, letter) && suggestion?.role !== "name";
  return {
    fault: `Unknown option ${isCluster ? `${quoted(letter)} in ` : ""}${quoted(name)}`,
    remark: swallowedSubcommand(scope, context),
  };
}

function unknownSubcommand(
  { scope, word }: Problem<"unknown_subcommand">,
  context: MessageContext,
  { held }: Advice,
): Cause {
  const names = subcommandNames(scope, context);
  // In a tree, a parameter or a flag ends the search for a subcommand.
  if (names.includes(word.text))
    return { fault: `The subcommand ${quoted(word.text)} must come before any other argument` };
  const failure = subcommandFailure(scope, context);
  return {
    fault: `Unknown subcommand ${quoted(word.text)}`,
    reason:
      held?.mend.kind === "move_bang"
        ? undefined
        : expecting(names.concat(bareWords(scope, context))),
    remark:
      failure === undefined
        ? swallowedSubcommand(scope, context)
        : `Not all could be listed: ${sentence(failure)}`,
  };
}

function unexpectedArgument(
  { scope, word, isFull }: Problem<"unexpected_argument">,
  context: MessageContext,
  { suggestion }: Advice,
): Cause {
  const room = scope.definition.maxWords;
  const takes =
    room === 0 ? "no positional arguments" : `only ${room} argument${room === 1 ? "" : "s"}`;
  const bare = bareWords(scope, context);
  const isTelling = isFull && (bare.length === 0 || room > 0);
  return {
    fault: `Unexpected argument ${quoted(word.text)}`,
    reason:
      (suggestion === undefined ? expecting(bare) : undefined) ??
      (isTelling ? `${shown(scope.name ?? "the command")} takes ${takes}` : undefined),
  };
}

function missingSubcommand(
  { scope, group }: Problem<"missing_subcommand">,
  context: MessageContext,
): Cause {
  const names = subcommandNames(scope, context);
  if (group === undefined && names.length === 0)
    return {
      fault: "Nothing to run",
      reason: `${shown(scope.name ?? "the command")} has no callback`,
    };
  const isTelling = group !== undefined && !matches(string.lower(group.name), "command");
  const fault = `Missing subcommand${isTelling ? ` (${shown(group.name)})` : ""}`;
  return { fault, reason: expecting(names), remark: swallowedSubcommand(scope, context) };
}

function missingValue(problem: Problem<"missing_value">, context: MessageContext): Cause {
  const { token, next } = problem;
  const { minValues, maxValues } = token.parameter;
  let fault = `${nameOf(token)} needs `;
  if (minValues > 1) fault += `${minValues} values, but got ${token.valueCount}`;
  else fault += minValues === 1 && maxValues > 1 ? "at least 1 value" : "a value";
  if (next !== undefined) fault += ` before ${quoted(next)}`;
  return {
    fault,
    reason: expectedValue(token.parameter, context),
  };
}

function missingParameter(
  { parameter, uses }: Problem<"missing_parameter">,
  context: MessageContext,
): Cause {
  const { kind, minUses, minValues } = parameter;
  const name = shown(parameter.names[0]);
  if (uses > 0) return { fault: `${name} must be given ${minUses} times, but got ${uses}` };
  const amount = minValues > 1 ? ` (${minValues} values)` : "";
  const noun = kind === "option" ? "option" : kind === "pairs" ? "key=value for" : "argument";
  return {
    fault: `Missing required ${noun} ${name}${amount}`,
    reason: expectedValue(parameter, context),
  };
}

function invalidChoice(
  { token, found }: Problem<"invalid_choice">,
  context: MessageContext,
): Cause {
  const choices = choicesFor(token.parameter, context).map((it) => asOneItem(token.parameter, it));
  return {
    fault: `Invalid value ${quoted(found)} for ${nameOf(token)}`,
    reason: expecting(choices) ?? "there is nothing to choose from",
  };
}

const SWAPS: Readonly<Record<Swap["cause"], (typed: string) => string>> = {
  dash: (typed) => `${quoted(typed)} has a typographic dash`,
  space: (typed) => `Non-ASCII space in ${quoted(typed)}`,
  quotes: () => "Curly quotes do not quote",
  late_quote: () => "A quote cannot open inside a value",
  single_dash: (typed) => `${quoted(typed)} has only one dash`,
  spaced_equals: () => 'There can be no space around "="',
  two_equals: (typed) => `${quoted(typed)} has two "=", and a key takes one`,
  backslash: () => "The last backslash escapes the space",
};

const LITERAL_FAULTS: Readonly<
  Record<Exclude<LiteralFault["cause"], "refused">, (text: string) => string>
> = {
  unexpected: (text) => `unexpected ${quoted(text)}`,
  unclosed: () => 'the closing "}" is missing',
  open_string: () => "a string is not closed",
  escape: (text) => `unknown escape ${quoted(text)}`,
  deep: () => `a table can be only ${MAX_DEPTH} deep`,
  nil: () => "a list cannot hold nil",
  twice: (text) => `the key ${shown(text)} is given twice`,
};

const RANGE_OR_BANG_FAULTS: Readonly<Record<RangeOrBangFault, string>> = {
  no_range: "needs a range, such as a Visual selection",
  range: "takes no range",
  bang: 'takes no "!"',
};

function tooManyUses({ token }: Problem<"too_many_uses">): Cause {
  const most = token.parameter.maxUses;
  const limit = `can be given only ${most === 1 ? "once" : `${most} times`}`;
  const name = nameOf(token);
  return {
    fault:
      token.form === "bare"
        ? `${quoted(token.word.text)} sets ${name}, which ${limit}`
        : `${name} ${limit}`,
  };
}

type OurKind = Exclude<ProblemKind, "reported">;
type Wordings = {
  [Kind in OurKind]: (problem: Problem<Kind>, context: MessageContext, advice: Advice) => Cause;
};

const WORDINGS: Wordings = {
  line_too_long: ({ bytes }) => ({
    fault: "The line is too long",
    reason: `it has ${bytes} bytes, and the limit is 1 MiB`,
  }),
  unclosed_quote: ({ word }) => ({
    fault:
      word.quoting?.isClosed === false
        ? `Missing the closing quote (${word.quoting.quote}) in ${shown(word.typed)}.`
        : `Missing a character after the last backslash in ${shown(word.typed)}`,
  }),
  unknown_option: unknownOption,
  unknown_subcommand: unknownSubcommand,
  ambiguous_name: ({ name, meanings }) => {
    const sorted = meanings.slice();
    table.sort(sorted);
    return { fault: `${quoted(name)} is ambiguous`, reason: `it could be ${oneOf(sorted)}` };
  },
  unexpected_argument: unexpectedArgument,
  unexpected_value: ({ token }) => ({
    fault: `${nameOf(token)} takes no value, but got ${quoted(token.value)}`,
  }),
  missing_value: missingValue,
  missing_parameter: missingParameter,
  missing_member: ({ members }) => {
    const names = members.filter((it) => it.hidden !== true).map((it) => it.names[0]);
    return { fault: `Missing ${oneOf(names)}`, reason: "one of them is required" };
  },
  missing_subcommand: missingSubcommand,
  too_many_uses: tooManyUses,
  repeated_key: ({ key }) => ({ fault: `${shown(key)}= can be given only once` }),
  clashing_key: ({ token, key }) => ({
    fault: `Cannot set ${nameOf(token)}`,
    reason: `${quoted(key)} would be both a value and a table`,
  }),
  invalid_key: ({ token, fault }) => ({
    fault: `Invalid key ${quoted(typedName(token))}`,
    reason:
      fault === "deep" ? `a key can be only ${MAX_DEPTH} deep` : "a name must follow each dot",
  }),
  invalid_literal: ({ token, word, fault, detail }) =>
    fault === "refused"
      ? { fault: `Invalid value ${quoted(word.text)} for ${nameOf(token)}`, reason: detail }
      : { fault: `Invalid value for ${nameOf(token)}`, reason: LITERAL_FAULTS[fault](word.text) },
  wrong_range_or_bang: ({ scope, fault }) => ({
    fault: `${shown(pathWords(scope).join(" "))} ${RANGE_OR_BANG_FAULTS[fault]}`,
  }),
  invalid_choice: invalidChoice,
  invalid_value: ({ token, found, detail }) => ({
    fault: `Invalid value ${quoted(found)} for ${nameOf(token)}`,
    reason: detail ?? expectedType(token.parameter),
  }),
  look_alike: ({ word, swap }) => ({ fault: SWAPS[swap.cause](word.text) }),
  conflict: ({ token, rival }) => ({
    fault: `${nameOf(token)} cannot be used with ${shown(rival)}`,
  }),
  missing_requirement: ({ token, needed }) => ({
    fault: `${nameOf(token)} can be used only with ${shown(needed)}`,
  }),
  failed_choices: ({ token, found, detail }) => ({
    fault: `Cannot check ${quoted(found)} for ${nameOf(token)}`,
    reason: detail,
  }),
  failed_action: ({ token, detail }) => ({
    fault: `Cannot apply ${nameOf(token)}`,
    reason: detail,
  }),
  failed_load: ({ scope, detail }) => ({
    fault: `Cannot load ${quoted(scope.name)}`,
    reason: detail,
  }),
  undeclared_name: ({ parameter, name }) => ({
    fault: `${shown(parameter.names[0])} is wrongly defined`,
    reason: `its conflicts or requires names "${name}", which is not declared`,
  }),
};

function inOurWords<Kind extends OurKind>(
  problem: Problem<Kind>,
  context: MessageContext,
  advice: Advice,
): Cause {
  return WORDINGS[problem.kind](problem, context, advice);
}

export function causeOf(
  problem: Problem,
  context: MessageContext,
  advice: Advice,
  join = firstLine,
): string {
  if (problem.kind === "reported") return problem.message;
  return join(withAdvice(inOurWords(problem, context, advice), problem, advice));
}
