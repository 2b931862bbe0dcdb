// Makes the question for a line that lacks a subcommand or a required value. A question has a
// prompt, perhaps some choices, and a function that puts an answer into the line. ask-user.ts shows
// it.
//
//   `:Theme`  ->  the prompt "Theme shade: ", with the choices "dark" and "light"
import type { Choice } from "../../api/key-types";
import { choiceText } from "../../candidates/choices";
import { complete } from "../../completer/complete-line";
import { isAdvertised, isNameless, type Parameter } from "../../definition/model";
import { asOneItem, wordsOfType } from "../../definition/types";
import { newHelpContext, wordsOf } from "../../help/labels";
import { pathWords } from "../../help/usage";
import { listChoices } from "../../parser/choice-lists";
import { matchToCursor } from "../../parser/match-line";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import { newScope } from "../../parser/scope";
import { selectorsIn } from "../../parser/subcommands";
import type { Scope, Token } from "../../parser/tokens";
import { listsAtCursor, partialParse, partialValues } from "../../parser/values";
import type { Line } from "../../tokenizer/line";
import { escapeWithBackslashes, quoteOrEscape } from "../../tokenizer/quote";
import { wordFrom } from "../../tokenizer/split";
import type { Question } from "../../util/host-types";
import { hasPattern } from "../../util/strings";
import { endOfPart } from "../../validator/dry-run";
import { suits } from "../../validator/range-and-bang";
import { validate } from "../../validator/validate";
import { asTyped, lineWithAnswer, lineWithWords } from "./answer-dry-run";
import { type Gap, gapForParameter, gapForValue } from "./answer-places";
import {
  answeredLine,
  described,
  type LineRunner,
  placeAfter,
  promptFor,
  wrongAnswer,
} from "./question-parts";

/** An answer for a dry run. If even this word cannot reach the parameter, no question is asked. */
const SAMPLE = "cmdparse";

/** Completes an answer as if it were typed in its gap. Each result replaces the whole answer. */
function completeAnswer(
  matches: Matches,
  { parameter, front, head, isVerbatim }: Gap,
  text: string,
): string[] {
  const { dialect } = matches.line;
  const before = front + head + (isVerbatim ? text : escapeWithBackslashes(text, dialect));
  const request = { before, after: "", wantsItems: true, onlyFor: parameter };
  const { word, items = [], lacksList } = complete(matches.scopes[0] as Scope, request);
  if (lacksList === true) return [];
  return items
    .filter(({ kind }) => kind === "value" || (isVerbatim && kind === "option"))
    .map((item) =>
      isVerbatim
        ? string.sub(string.sub(before, 1, word.start - 1) + item.word, (front + head).length + 1)
        : string.sub(wordFrom({ text: item.word, dialect }, 1)?.text ?? "", head.length + 1),
    );
}

/** The choices for a gap, or nil if the answer is free text. */
function choicesAt(
  matches: Matches,
  { parameter, front, head, wordsToCome = 0 }: Gap,
): readonly Choice[] | undefined {
  const words = wordsOfType(parameter);
  const source = parameter.choices ?? (words.length > 0 ? words : undefined);
  if (source === undefined || (parameter.kind === "pairs" && head === "")) return undefined;
  const [before] = matchToCursor(
    matches.scopes[0] as Scope,
    front,
    "auto_completing",
    partialValues,
  );
  const coming = wordsToCome + (parameter.kind === "positional" ? 1 : 0);
  return listChoices(
    source,
    parameter,
    "auto_completing",
    partialParse(before, undefined, coming),
    "",
  )[0];
}

/** Asks for a parameter's value. Returns nil if no answer could reach the parameter. */
function valueQuestion(
  matches: Matches,
  gap: Gap | undefined,
  run: LineRunner,
): Question | undefined {
  if (gap === undefined) return undefined;
  const { parameter, scope, head, isVerbatim } = gap;
  const choices = choicesAt(matches, gap);
  // The choice `a,b` is one item, even if the parameter has `separator = ","`.
  const lineWith = (answer: string): Line | undefined =>
    lineWithAnswer(matches, gap, choices === undefined ? answer : asOneItem(parameter, answer));
  const samples = choices ?? [parameter.kind === "pairs" && isVerbatim ? `${SAMPLE}=1` : SAMPLE];
  if (!samples.some((it) => lineWith(choiceText(it)) !== undefined)) return undefined;

  // For the pair `width=`, the prompt names the key, and not the PAIRS parameter.
  const name = parameter.kind === "pairs" && head !== "" ? head : parameter.names[0];
  return {
    prompt: promptFor(pathWords(scope), name, parameter.help),
    choices: choices && described(choices),
    complete: (text) => completeAnswer(matches, gap, text),
    lineWith(answer) {
      if (isVerbatim && !hasPattern(answer, "%S")) return undefined;
      const line = lineWith(answer);
      return line === undefined ? wrongAnswer(answer, name) : answeredLine(line, gap, run);
    },
  };
}

/** Asks the user to pick a subcommand or an option by its name. */
function nameQuestion(
  matches: Matches,
  scope: Scope,
  names: NonNullable<Question["choices"]>,
  kind: "subcommand" | "option",
  run: LineRunner,
): Question | undefined {
  const place = placeAfter(matches.line, endOfPart(matches, scope));
  const isMeant = (tokens: Token[]): boolean => tokens.length === 1 && tokens[0]?.kind === kind;
  const lineWith = (answer: string): Line | undefined => {
    const word = escapeWithBackslashes(answer, matches.line.dialect);
    // If `--by` would take the next word as its value, try `--by=`. The next question asks for the
    // value.
    const other = kind === "option" ? `${word}=` : quoteOrEscape(answer, matches.line.dialect);
    return (
      lineWithWords(matches, place, word, isMeant) ?? lineWithWords(matches, place, other, isMeant)
    );
  };
  if (!names.some(({ word }) => lineWith(word) !== undefined)) return undefined;
  return {
    prompt: promptFor(pathWords(scope)),
    choices: names,
    complete: () => [],
    lineWith(answer) {
      const line = lineWith(answer);
      return line === undefined
        ? wrongAnswer(answer, pathWords(scope).join(" "))
        : answeredLine(line, place, run);
    },
  };
}

function subcommandQuestion(matches: Matches, run: LineRunner): Question | undefined {
  const { scope } = matches;
  const choices = selectorsIn(listsAtCursor(matches)).filter(
    ({ subcommand, word }) => isAdvertised(subcommand) && suits(newScope(subcommand, word, scope)),
  );
  table.sort(choices, (one, other) => one.word < other.word);
  return nameQuestion(matches, scope, choices, "subcommand", run);
}

/** Asks which of `options` to give. An option with `bare = "only"` is listed by its bare words. */
function optionQuestion(
  matches: Matches,
  scope: Scope,
  options: readonly Parameter[],
  run: LineRunner,
): Question | undefined {
  const context = newHelpContext("auto_completing", partialParse(matches));
  const names = options
    .filter((it) => it.kind === "option" && isAdvertised(it))
    .flatMap((it) =>
      (isNameless(it) ? wordsOf(it, context) : [it.names[0]]).map((word) => ({
        word,
        help: it.help,
      })),
    );
  return nameQuestion(matches, scope, names, "option", run);
}

/** Returns nil if no answer can solve the problem. `run` gets the line with the answer in it. */
export function questionFor(
  matches: Matches,
  problem: Problem,
  run: LineRunner,
): Question | undefined {
  if (matches.isLost === true) return undefined;
  // An answer is inserted into text, so a list of words is first written as text.
  if (matches.line.isJoined === true) {
    const typed = asTyped(matches);
    return (
      typed &&
      questionFor(typed, validate(typed).problem ?? { ...problem, scope: typed.scope }, run)
    );
  }
  switch (problem.kind) {
    case "missing_subcommand":
      return subcommandQuestion(matches, run);
    case "missing_parameter":
      if (isNameless(problem.parameter))
        return optionQuestion(matches, problem.scope, [problem.parameter], run);
      return valueQuestion(
        matches,
        gapForParameter(matches, problem.scope, problem.parameter),
        run,
      );
    case "missing_value":
      return valueQuestion(matches, gapForValue(matches, problem.token), run);
    case "missing_member":
      return optionQuestion(matches, problem.scope, problem.members, run);
    default:
      return undefined;
  }
}
