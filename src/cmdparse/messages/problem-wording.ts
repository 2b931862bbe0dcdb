// The wording for each kind of problem.
//
//   an "invalid_choice"  ->  { cause = 'Invalid value "x" for --by', reason = "expected name or size" }
import { isNameless, type Parameter } from "../definition/model";
import { asOneItem, valueTypeOf } from "../definition/types";
import { SWAPS } from "../features/look-alikes/look-alike-text";
import { LITERAL_PROBLEMS } from "../features/pairs/literal-value";
import { keyWording } from "../features/pairs/pair-wording";
import { wordsOf } from "../help/labels";
import { pathWords } from "../help/usage";
import { matchCluster } from "../parser/clusters";
import type { Problem, ProblemKind, RangeOrBangVariant } from "../parser/problems";
import { type ParameterToken, type Scope, shownName, typedName } from "../parser/tokens";
import {
  bareWords,
  choicesFor,
  type MessageContext,
  subcommandError,
  subcommandNames,
  suspectsIn,
} from "../suggestions/alternatives";
import type { Advice } from "../suggestions/did-you-mean";
import { isShellOperator } from "../tokenizer/word";
import { escapeWithBackslashes } from "../tokenizer/quote";
import { expecting, oneOf, quoted, sentence, shown, type Wording } from "../util/phrases";
import { hasPattern, startsWith } from "../util/strings";
import { withAdvice } from "./advice";
import { firstLine } from "./sentences";

/** A parameter's name in a message. If the user typed another name, both are shown: `--limit/-n`. */
function nameOf(token: ParameterToken): string {
  const [name, typed] = [token.parameter.names[0], typedName(token)];
  if (isNameless(token.parameter)) return quoted(typed);
  return shown(typed === name || token.kind === "pair" ? typed : `${name}/${typed}`);
}

/** A value as it must be typed. With `quotes = false`, "warm white" is `warm\ white`. */
function typedForm(value: string, { listing }: MessageContext): string {
  const { dialect } = listing.partial.line;
  return dialect === "fargs" ? escapeWithBackslashes(value, dialect) : value;
}

function expectedWords(words: readonly string[], context: MessageContext): string | undefined {
  return expecting(words.map((it) => typedForm(it, context)));
}

function expectedType(parameter: Parameter): string | undefined {
  const { noun } = valueTypeOf(parameter);
  return noun === undefined ? undefined : `expected ${noun}`;
}

function expectedValue(parameter: Parameter, context: MessageContext): string | undefined {
  return expectedWords(choicesFor(parameter, context), context) ?? expectedType(parameter);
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
): Wording {
  // If `-v` is known, the message for `-vz` names the letter `-z`.
  const letter = matchCluster(scope, word);
  const isCluster =
    typeof letter === "string" && !startsWith(name, letter) && suggestion?.role !== "name";
  return {
    cause: `Unknown option ${isCluster ? `${quoted(letter)} in ` : ""}${quoted(name)}`,
    remark: swallowedSubcommand(scope, context),
  };
}

function unknownSubcommand(
  { scope, word }: Problem<"unknown_subcommand">,
  context: MessageContext,
  { isForBang }: Advice,
): Wording {
  const names = subcommandNames(scope, context);
  // In a tree, a parameter or a flag ends the search for a subcommand.
  if (names.includes(word.text))
    return { cause: `The subcommand ${quoted(word.text)} must come before any other argument` };
  const error = subcommandError(scope, context);
  return {
    cause: `Unknown subcommand ${quoted(word.text)}`,
    reason:
      isForBang === true
        ? undefined
        : expectedWords(names.concat(bareWords(scope, context)), context),
    remark:
      error === undefined
        ? swallowedSubcommand(scope, context)
        : `Not all could be listed: ${sentence(error)}`,
  };
}

function unexpectedArgument(
  { scope, word, isFull }: Problem<"unexpected_argument">,
  context: MessageContext,
  { suggestion }: Advice,
): Wording {
  const room = scope.definition.maxWords;
  const takes =
    room === 0 ? "no positional arguments" : `only ${room} argument${room === 1 ? "" : "s"}`;
  const bare = bareWords(scope, context);
  const isAboutCount = isFull && (bare.length === 0 || room > 0);
  return {
    cause: `Unexpected argument ${quoted(word.text)}`,
    reason:
      (suggestion === undefined ? expectedWords(bare, context) : undefined) ??
      (isAboutCount ? `${shown(scope.name ?? "the command")} takes ${takes}` : undefined),
  };
}

function missingSubcommand(
  { scope, group }: Problem<"missing_subcommand">,
  context: MessageContext,
): Wording {
  const names = subcommandNames(scope, context);
  if (group === undefined && names.length === 0)
    return {
      cause: "Nothing to run",
      reason: `${shown(scope.name ?? "the command")} has no callback`,
    };
  // A group's name such as "action" adds something, but "commands" does not.
  const hasOwnName = group !== undefined && !hasPattern(string.lower(group.name), "command");
  const cause = `Missing subcommand${hasOwnName ? ` (${shown(group.name)})` : ""}`;
  return {
    cause,
    reason: expectedWords(names, context),
    remark: swallowedSubcommand(scope, context),
  };
}

function missingValue(problem: Problem<"missing_value">, context: MessageContext): Wording {
  const { token, next } = problem;
  const { minValues, maxValues } = token.parameter;
  let cause = `${nameOf(token)} needs `;
  if (minValues > 1) cause += `${minValues} values, but got ${token.valueCount}`;
  else cause += minValues === 1 && maxValues > 1 ? "at least 1 value" : "a value";
  if (next !== undefined) cause += ` before ${quoted(next)}`;
  return {
    cause,
    reason: expectedValue(token.parameter, context),
  };
}

function missingParameter(
  { parameter, occurrences }: Problem<"missing_parameter">,
  context: MessageContext,
): Wording {
  const { kind, minCount, minValues } = parameter;
  const name = shown(shownName(parameter));
  if (isNameless(parameter) && occurrences === 0)
    return {
      cause: "Missing a word",
      reason: expectedWords(wordsOf(parameter, context.listing), context),
    };
  if (occurrences > 0)
    return { cause: `${name} must be given ${minCount} times, but got ${occurrences}` };
  const amount = minValues > 1 ? ` (${minValues} values)` : "";
  const noun = kind === "option" ? "option" : kind === "pairs" ? "key=value for" : "argument";
  return {
    cause: `Missing required ${noun} ${name}${amount}`,
    reason: expectedValue(parameter, context),
  };
}

function invalidChoice(
  { token, found }: Problem<"invalid_choice">,
  context: MessageContext,
): Wording {
  const choices = choicesFor(token.parameter, context).map((it) => asOneItem(token.parameter, it));
  return {
    cause: `Invalid value ${quoted(found)} for ${nameOf(token)}`,
    reason: expectedWords(choices, context) ?? "no values are available",
  };
}

const RANGE_OR_BANG_PROBLEMS: Readonly<Record<RangeOrBangVariant, string>> = {
  no_range: "needs a range, such as a Visual selection",
  range: "takes no range",
  bang: 'takes no "!"',
};

function tooManyUses({ token }: Problem<"too_many_uses">): Wording {
  const most = token.parameter.maxCount;
  const limit = `can be given only ${most === 1 ? "once" : `${most} times`}`;
  const name = isNameless(token.parameter) ? shown(shownName(token.parameter)) : nameOf(token);
  return {
    cause:
      token.form === "bare"
        ? `${quoted(token.word.text)} sets ${name}, which ${limit}`
        : `${name} ${limit}`,
  };
}

type OurKind = Exclude<ProblemKind, "reported">;
type Wordings = {
  [Kind in OurKind]: (problem: Problem<Kind>, context: MessageContext, advice: Advice) => Wording;
};

const WORDINGS: Wordings = {
  line_too_long: ({ bytes, isList }) => ({
    cause: "The line is too long",
    reason: `it has ${isList === true ? "at least " : ""}${bytes} bytes, and the limit is 1 MiB`,
  }),
  unclosed_quote: ({ word }) => {
    if (word.isTable === true) return { cause: `Missing the closing "}" in ${shown(word.text)}` };
    return {
      cause:
        word.quoting?.isClosed === false
          ? `Missing the closing quote (${word.quoting.quote}) in ${shown(word.typed)}.`
          : `Missing a character after the last backslash in ${shown(word.typed)}`,
    };
  },
  unknown_option: unknownOption,
  unknown_subcommand: unknownSubcommand,
  ambiguous_name: ({ name, meanings }) => {
    const sorted = meanings.slice();
    table.sort(sorted);
    return { cause: `${quoted(name)} is ambiguous`, reason: `it could be ${oneOf(sorted)}` };
  },
  unexpected_argument: unexpectedArgument,
  unexpected_value: ({ token }) => ({
    cause: `${nameOf(token)} takes no value, but got ${quoted(token.value)}`,
  }),
  missing_value: missingValue,
  missing_parameter: missingParameter,
  missing_member: ({ members }) => {
    const names = members.filter((it) => it.hidden !== true).map((it) => shownName(it));
    return { cause: `Missing ${oneOf(names)}`, reason: "one of them is required" };
  },
  missing_subcommand: missingSubcommand,
  too_many_uses: tooManyUses,
  repeated_key: (problem) => keyWording(problem, nameOf(problem.token)),
  clashing_key: (problem) => keyWording(problem, nameOf(problem.token)),
  invalid_key: (problem) => keyWording(problem, nameOf(problem.token)),
  invalid_literal: ({ token, word, variant, detail }) =>
    variant === "unresolved"
      ? { cause: `Invalid value ${quoted(word.text)} for ${nameOf(token)}`, reason: detail }
      : {
          cause: `Invalid value for ${nameOf(token)}`,
          reason: LITERAL_PROBLEMS[variant](word.text),
        },
  wrong_range_or_bang: ({ scope, variant }) => ({
    cause: `${shown(pathWords(scope).join(" "))} ${RANGE_OR_BANG_PROBLEMS[variant]}`,
  }),
  invalid_choice: invalidChoice,
  invalid_value: ({ token, found, detail }) => ({
    cause: `Invalid value ${quoted(found)} for ${nameOf(token)}`,
    reason: detail ?? expectedType(token.parameter),
    isReasonNeeded: detail !== undefined,
  }),
  look_alike: ({ word, swap }) => ({ cause: SWAPS[swap.kind](word.text) }),
  conflict: ({ token, rival }) => ({
    cause: `${nameOf(token)} cannot be used with ${shown(rival)}`,
  }),
  missing_requirement: ({ token, needed }) => ({
    cause: `${nameOf(token)} can be used only with ${shown(needed)}`,
  }),
  choices_error: ({ token, found, detail }) => ({
    cause: `Cannot check ${quoted(found)} for ${nameOf(token)}`,
    reason: detail,
  }),
  action_error: ({ token, detail }) => ({
    cause: `Cannot apply ${nameOf(token)}`,
    reason: detail,
  }),
  load_error: ({ scope, detail }) => ({
    cause: `Cannot load ${quoted(scope.name)}`,
    reason: detail,
  }),
  undeclared_name: ({ parameter, name }) => ({
    cause: `${shown(parameter.names[0])} is wrongly defined`,
    reason: `its conflicts or requires names "${name}", which is not declared`,
  }),
};

function wordingOfKind<Kind extends OurKind>(
  problem: Problem<Kind>,
  context: MessageContext,
  advice: Advice,
): Wording {
  return WORDINGS[problem.kind](problem, context, advice);
}

/** For `status | only`. In `log | only`, a positional takes the `|`, and `only` is the rejected word. */
function secondCommand(problem: Problem, context: MessageContext): Wording | undefined {
  const { scope, word } = problem;
  if (word === undefined) return undefined;
  const words = suspectsIn(scope, context).map((it) => it.word);
  const operator = words.concat([word]).find((it) => it.start <= word.start && isShellOperator(it));
  return (
    operator && {
      cause: `Unexpected ${quoted(operator.text)}`,
      reason: "no second command may follow",
    }
  );
}

/** The parts of a message's first line. Each form of the message is made from these. */
export function wordingOf(
  problem: Problem<OurKind>,
  context: MessageContext,
  advice: Advice,
): Wording {
  const wording = secondCommand(problem, context) ?? wordingOfKind(problem, context, advice);
  return withAdvice(wording, advice, (word) => typedForm(word, context));
}

export function sentencesOf(
  problem: Problem,
  context: MessageContext,
  advice: Advice,
  join = firstLine,
): string {
  return problem.kind === "reported" ? problem.message : join(wordingOf(problem, context, advice));
}
