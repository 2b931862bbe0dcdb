// Writes the lines of a hint: the usage with a description of the current parameter, or an error.
//
//   Git log [REV] [--max-count MAX_COUNT] [--help]
//   --max-count, -n: Limit the number of commits. (an integer; default: 20)
import { choiceText } from "../../candidates/choices";
import { isNameless, type Parameter, type SubcommandGroup } from "../../definition/model";
import { valueTypeOf } from "../../definition/types";
import { defaultOf, listed } from "../../help/help-page";
import { choicesOf, type HelpContext, namesIn, newHelpContext } from "../../help/labels";
import { typableUsageParts, type UsagePart } from "../../help/usage";
import { adviceFor } from "../../messages/advice";
import { sentencesOf } from "../../messages/problem-wording";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import { hasParameter, type PartialParse, type Scope } from "../../parser/tokens";
import { messageContextFor } from "../../suggestions/alternatives";
import { clip, ELLIPSIS, printable, wrap } from "../../util/display";
import { host } from "../../util/host";
import type { Hint, Piece } from "../../util/host-types";
import { contains } from "../../util/strings";
import { usageLine, withShorterLists } from "./usage-line";

const MAX_TEXT_LINES = 3;

/** Wraps a text into at most `most` lines. If the text is longer, the last line ends in an ellipsis. */
export function textLines(
  text: string,
  width: number,
  style: Piece["style"],
  most = MAX_TEXT_LINES,
): Piece[][] {
  if (text === "") return [];
  const lines = wrap(clip(string.gsub(text, "\n", " ")[0], (width + 1) * most), width);
  return lines.slice(0, most).map((line, index) => {
    const isCut = index === most - 1 && lines.length > most;
    return [{ text: isCut ? clip(`${line} ${ELLIPSIS}`, width) : line, style }];
  });
}

export function warningHint(text: string): Hint {
  return (width) => textLines(text, width, "HintError");
}

export function problemHint(problem: Problem, partial: PartialParse, matches?: Matches): Hint {
  const context = messageContextFor(problem, partial, matches);
  return warningHint(sentencesOf(problem, context, adviceFor(problem, context)));
}

/** The indexes of the parts that the line must have, and does not have yet. */
function lackingParts(parts: readonly UsagePart[], { tokens }: PartialParse): number[] {
  const given = new LuaSet<Parameter>();
  for (const token of tokens) if (hasParameter(token)) given.add(token.parameter);
  const isLacking = (subject: Parameter | SubcommandGroup): boolean => {
    if (!("kind" in subject)) return subject.required;
    const group = subject.exclusiveGroup;
    if (group?.required === true) return !group.members.some((it) => given.has(it));
    return subject.required && !given.has(subject);
  };
  return parts.flatMap(({ subject }, index) => (subject && isLacking(subject) ? [index] : []));
}

/** `(an integer; default: 20)`, in one line. Choices are left out if `label`, from the usage, has them. */
function factsOf(parameter: Parameter, context: HelpContext, label: string, width: number): string {
  const choices = choicesOf(parameter, context);
  const value = defaultOf(parameter);
  const facts = value === undefined ? [] : [`default: ${value}`];
  const { noun } = valueTypeOf(parameter);
  if (choices.length === 0) {
    if (noun !== undefined && parameter.maxValues > 0) facts.unshift(noun);
  } else if (!choices.every((it) => contains(label, choiceText(it)))) {
    const room = width - host.width(`(; ${facts.join("")})`);
    facts.unshift(clip(`choices: ${listed(choices)}`, math.max(room, width / 2)));
  }
  return facts.length === 0 ? "" : printable(`(${facts.join("; ")})`);
}

/** The names, help and facts of a parameter. The usage shows one name, so a lone name is left out. */
function describeParameter(
  scope: Scope,
  parameter: Parameter,
  facts: string,
  width: number,
): Piece[][] {
  const names =
    parameter.kind === "option" && !isNameless(parameter) ? namesIn(scope, parameter) : [];
  const about = [names.length > 1 ? names.join(", ") : "", parameter.help ?? ""]
    .filter((it) => it !== "")
    .join(": ");
  const whole = about === "" || facts === "" ? about + facts : `${about} ${facts}`;
  if (facts === "" || host.width(whole) <= width) return textLines(whole, width, "HintHelp");
  // The facts get their own line, so that a long help cannot push them out.
  return textLines(about, width, "HintHelp", MAX_TEXT_LINES - 1).concat(
    textLines(facts, width, "HintHelp", 1),
  );
}

/** If there is nothing to say about `current`, the hint has `help`, or else the parser's own help. */
export function usageHint(
  scope: Scope,
  partial: PartialParse,
  current?: Parameter | SubcommandGroup,
  help = current?.help,
): Hint {
  const context = newHelpContext("help_message", partial);
  const parts = typableUsageParts(scope, context);
  const briefParts = typableUsageParts(scope, { ...context, isBrief: true });
  const found = parts.findIndex((part) => current !== undefined && part.subject === current);
  const index = found >= 0 ? found : undefined;
  const lacking = lackingParts(parts, partial);
  return (width) => {
    const texts = withShorterLists(parts, briefParts, index, width);
    let lines: Piece[][] = [];
    if (current !== undefined && "kind" in current) {
      const label = clip(index === undefined ? "" : (texts[index] as string), width);
      lines = describeParameter(scope, current, factsOf(current, context, label, width), width);
    }
    if (lines.length === 0)
      lines = textLines(help ?? scope.definition.help ?? "", width, "HintHelp");
    return [usageLine(texts, index, lacking, width)].concat(lines);
  };
}
