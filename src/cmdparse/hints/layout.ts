// What to show above the command line: the usage with the current part marked, or a mistake.
import type { Parameter, SubcommandGroup } from "../definition/definition-model";
import { clip, ELLIPSIS, printable, wrap } from "../display/fit-text";
import { typableUsageParts, type UsagePart } from "../help/usage";
import { newHelpContext } from "../help/usage-labels";
import { host } from "../host/current-host";
import type { Piece } from "../host/host-interface";
import { messageContextFor } from "../mends/alternatives";
import { adviceFor } from "../mends/choose-mend";
import { causeOf } from "../messages/problem-wording";
import type { Problem } from "../reader/problems";
import type { Reading } from "../reader/reading";
import type { ParseSoFar, Scope } from "../reader/tokens";

const MAX_TEXT_LINES = 3;

// A list of choices that is hardly longer than its name is worth its cells.
const MIN_SAVING = 4;

/** Lays a hint out for a width. */
export type Hint = (width: number) => Piece[][];

function textLines(text: string, width: number, style: Piece["style"]): Piece[][] {
  const lines = wrap(clip(string.gsub(text, "\n", " ")[0], (width + 1) * MAX_TEXT_LINES), width);
  return lines.slice(0, MAX_TEXT_LINES).map((line, index) => {
    const isCut = index === MAX_TEXT_LINES - 1 && lines.length > MAX_TEXT_LINES;
    return [{ text: isCut ? clip(`${line} ${ELLIPSIS}`, width) : line, style }];
  });
}

/** Puts names in the place of lists of choices until the usage fits: the longest first, the current one last. */
function withShorterLists(
  parts: readonly UsagePart[],
  briefParts: readonly UsagePart[],
  current: number,
  width: number,
): string[] {
  const texts = parts.map((part) => printable(part.text));
  const savings = briefParts
    .map((part, index) => {
      const text = printable(part.text);
      return { index, text, cells: host.width(texts[index] ?? "") - host.width(text) };
    })
    .filter(({ cells }) => cells >= MIN_SAVING);
  const rank = ({ index, cells }: (typeof savings)[number]): number =>
    index === current ? 0 : cells;
  table.sort(savings, (one, other) => rank(one) > rank(other));
  for (const { index, text } of savings)
    if (host.width(texts.join(" ")) > width) texts[index] = text;
  return texts;
}

/** One line of the usage. If it is too long, the parts farthest from the current one give way. */
function usagePieces(texts: readonly string[], current: number, width: number): Piece[] {
  const cellsOf = (index: number): number => host.width(texts[index] as string) + 1;
  const anchor = math.max(current, 0);
  let [first, last] = [anchor, anchor];
  let total = -1;
  for (const index of $range(0, texts.length - 1)) total += cellsOf(index);

  // Each side that is cut ends in a space and an ellipsis.
  const limit = total <= width ? width : width - 4;
  let room = limit - cellsOf(anchor) + 1;
  while (first > 0 && cellsOf(first - 1) <= room) room -= cellsOf(--first);
  while (last < texts.length - 1 && cellsOf(last + 1) <= room) room -= cellsOf(++last);

  const pieces: Piece[] = first > 0 ? [{ text: `${ELLIPSIS} `, style: "HintUsage" }] : [];
  for (const index of $range(first, last)) {
    if (index > first) pieces.push({ text: " " });
    const style = index === current ? "HintCurrent" : "HintUsage";
    pieces.push({ text: clip(texts[index] as string, limit), style });
  }
  if (last < texts.length - 1) pieces.push({ text: ` ${ELLIPSIS}`, style: "HintUsage" });
  return pieces;
}

export function warningHint(text: string): Hint {
  return (width) => textLines(text, width, "HintError");
}

export function problemHint(problem: Problem, soFar: ParseSoFar, reading?: Reading): Hint {
  const context = messageContextFor(problem, soFar, reading);
  return warningHint(causeOf(problem, context, adviceFor(problem, context)));
}

/** With no current part, or no help for it, the parser's own help is shown. */
export function usageHint(
  scope: Scope,
  soFar: ParseSoFar,
  current?: Parameter | SubcommandGroup,
  help = current?.help,
): Hint {
  const context = newHelpContext("help_message", soFar);
  const parts = typableUsageParts(scope, context);
  const briefParts = typableUsageParts(scope, { ...context, isBrief: true });
  const index = parts.findIndex((part) => current !== undefined && part.subject === current);
  const text = help ?? scope.definition.help ?? "";
  return (width) =>
    [usagePieces(withShorterLists(parts, briefParts, index, width), index, width)].concat(
      text === "" ? [] : textLines(text, width, "HintHelp"),
    );
}
