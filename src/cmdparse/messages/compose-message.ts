// A whole message: the cause, the line with a marker, and the usage.
import type { ErrorKind, ParseError } from "../api/data-types";
import { breakLongLines, clip, fill, printable } from "../display/fit-text";
import { typableUsageParts, type UsagePart } from "../help/usage";
import { host } from "../host/current-host";
import type { MessageLayout } from "../host/host-interface";
import { messageContextFor } from "../mends/alternatives";
import { adviceFor, fixOf } from "../mends/choose-mend";
import { parseSoFar } from "../namespace/so-far";
import type { Problem } from "../reader/problems";
import type { Reading } from "../reader/reading";
import { nothingParsed, type Scope } from "../reader/tokens";
import { splitAt } from "../text/strings";
import { MAX_LINE_BYTES, type Line } from "../words/line-and-word";
import { excerpt } from "./excerpt";
import { firstLine, sentenceLines } from "./phrases";
import { causeOf } from "./problem-wording";

const USAGE_WIDTH = 400;
const INDENT = "  ";

/** The public kinds are fewer than ours. */
function kindOf(problem: Problem): ErrorKind {
  switch (problem.kind) {
    case "look_alike":
      return problem.refusal === undefined ? "invalid_value" : kindOf(problem.refusal);
    case "invalid_literal":
    case "invalid_key":
    case "wrong_range_or_bang":
    case "reported":
      return "invalid_value";
    case "repeated_key":
      return "too_many_uses";
    case "clashing_key":
      return "conflict";
    case "missing_member":
      return "missing_parameter";
    case "failed_choices":
    case "failed_action":
    case "failed_load":
    case "undeclared_name":
      return "author_error";
    default:
      return problem.kind;
  }
}

function usageText(parts: readonly UsagePart[], width?: number): string {
  const whole = `Usage: ${parts.map((part) => part.text).join(" ")}`;
  const usage = clip(whole, USAGE_WIDTH);
  if (width === undefined || host.width(usage) <= width) return usage;
  // An option stays with its value, unless the two are too wide or the usage is cut short.
  const texts =
    usage === printable(whole) ? ["Usage:"].concat(parts.map((part) => part.text)) : [usage];
  const room = width - INDENT.length;
  const pieces = texts.flatMap((text) =>
    host.width(printable(text)) > room ? splitAt(text, " ") : [text],
  );
  return fill(pieces, room).join(`\n${INDENT}`);
}

/** `root` is the parser that the line was given to. A tree's line has no reading. */
export function describe(
  problem: Problem,
  root: Scope,
  line: Line,
  reading: Reading | undefined,
  { columns, breaksCause }: MessageLayout,
): ParseError {
  const kind = kindOf(problem);
  const context = messageContextFor(
    problem,
    reading === undefined ? nothingParsed(root) : parseSoFar(reading),
    reading,
  );
  // First, so that a trial finds the lists that the usage has asked for.
  const usageParts =
    problem.kind === "line_too_long" ? [] : typableUsageParts(problem.scope, context.listing);
  const advice = adviceFor(problem, context);
  // A line that fills the screen's last column makes Neovim start another.
  const width = columns === undefined ? undefined : columns - 1;
  let cause = causeOf(
    problem,
    context,
    advice,
    breaksCause === "sentences" ? sentenceLines : firstLine,
  );
  if (breaksCause === "words" && width !== undefined) cause = breakLongLines(cause, width);
  if (problem.kind === "line_too_long") {
    const unread = { start_column: MAX_LINE_BYTES + 1, end_column: problem.bytes };
    return { kind, message: cause, range: unread };
  }
  const end = line.text.length + 1;
  const range = { start_column: problem.word?.start ?? end, end_column: problem.word?.stop ?? end };
  const marked = excerpt(root.name === undefined ? "" : `${root.name} `, line.text, range, width);
  const usage = usageText(usageParts, width);
  return { kind, message: `${cause}\n${marked}\n${usage}`, range, fix: fixOf(advice) };
}
