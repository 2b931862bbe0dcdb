// A whole message: the cause, the line with a marker, and the usage.
import type { ParseError, Range } from "../api/data";
import type { KnownValues } from "../definition/choices";
import { newHelpContext, usageLine } from "../help/usage";
import { MAX_LINE_BYTES, type Line } from "../reader/line";
import type { Scope } from "../reader/model";
import { clip } from "../text/display";
import { excerpt } from "./excerpt";
import type { Problem } from "./model";
import { causeOf } from "./wording";

const USAGE_WIDTH = 400;

function rangeOf(problem: Problem, line: Line): Range {
  const word = problem.token?.word;
  const end = line.text.length + 1;
  return { start_column: word?.start ?? end, end_column: word?.stop ?? end };
}

/** `root` is the parser that the line was given to. */
export function describe(
  problem: Problem,
  root: Scope,
  line: Line,
  known: KnownValues,
): ParseError {
  const range = rangeOf(problem, line);
  const cause = causeOf(problem, known);
  const marked = excerpt(root.name === undefined ? "" : `${root.name} `, line.text, range);
  const usage = usageLine(
    problem.scope,
    newHelpContext("error_message", problem.knownValues ?? known),
  );
  return { kind: problem.kind, message: `${cause}\n${marked}\n${clip(usage, USAGE_WIDTH)}`, range };
}

/** Refuses a line without reading it. */
export function describeLongLine(scope: Scope, line: Line): ParseError {
  const bytes = line.text.length;
  const kind = "line_too_long";
  const message = causeOf({ kind, scope, found: tostring(bytes) }, () => ({}));
  return { kind, message, range: { start_column: MAX_LINE_BYTES + 1, end_column: bytes } };
}
