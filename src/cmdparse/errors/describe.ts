// A whole message: the cause, the line with a marker, and the usage.
// @door
import type { ErrorKind, ParseError } from "../api/data";
import { clip } from "../display/clip";
import { newHelpContext, usageLine } from "../help/usage";
import type { Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import { MAX_LINE_BYTES, type Line } from "../words/line";
import type { Evidence } from "./alternatives";
import { excerpt } from "./excerpt";
import { causeOf } from "./wording";

const USAGE_WIDTH = 400;

/** The public kinds are fewer than ours. */
function kindOf({ kind }: Problem): ErrorKind {
  switch (kind) {
    case "missing_member":
      return "missing_parameter";
    case "failed_choices":
    case "failed_action":
    case "failed_load":
    case "undeclared_name":
      return "author_error";
    default:
      return kind;
  }
}

/** `root` is the parser that the line was given to. */
export function describe(
  problem: Problem,
  root: Scope,
  line: Line,
  evidence: Evidence,
): ParseError {
  const kind = kindOf(problem);
  const known = ("known" in problem ? problem.known : undefined) ?? evidence.known;
  const cause = causeOf(problem, evidence);
  if (problem.kind === "line_too_long") {
    const unread = { start_column: MAX_LINE_BYTES + 1, end_column: problem.bytes };
    return { kind, message: cause, range: unread };
  }
  const end = line.text.length + 1;
  const range = { start_column: problem.word?.start ?? end, end_column: problem.word?.stop ?? end };
  const marked = excerpt(root.name === undefined ? "" : `${root.name} `, line.text, range);
  const usage = usageLine(problem.scope, newHelpContext("error_message", known));
  return { kind, message: `${cause}\n${marked}\n${clip(usage, USAGE_WIDTH)}`, range };
}
