// Builds a whole message: the cause, the line with a marker under the offending word, and the usage.
//
//   Unknown option "--forse". Did you mean "--force"?
//     Foo a --forse
//           ^^^^^^^
//   Usage: Foo TITLE [--force] [--help]
import type { ErrorKind, ParseError, Range } from "../api/data-types";
import { typableUsageParts, usageLine, type UsagePart } from "../help/usage";
import type { Matches } from "../parser/matches";
import type { Problem } from "../parser/problems";
import { nothingParsed, type Scope } from "../parser/tokens";
import { partialParse } from "../parser/values";
import { messageContextFor } from "../suggestions/alternatives";
import { type Line, MAX_LINE_BYTES } from "../tokenizer/line";
import { breakLongLines, clip, clipFront, fill, printable, revealed } from "../util/display";
import { host } from "../util/host";
import type { MessageLayout } from "../util/host-types";
import { splitAt } from "../util/strings";
import { adviceFor } from "./advice";
import { oneLine, oneLineReport } from "./one-line";
import { sentencesOf, wordingOf } from "./problem-wording";
import { firstLine, sentenceLines } from "./sentences";

const INDENT = "  ";
const MAX_WIDTH = 76;
const MIN_WIDTH = 9;
const WORD_WIDTH = 40;

/** The line and its marker, cut to fit around the marked word. `command` is a prefix such as `Foo `. */
function excerpt(
  command: string,
  text: string,
  range: Range,
  columns = Infinity,
  padsMarker = false,
): string {
  const width = math.max(math.min(MAX_WIDTH, columns - INDENT.length), MIN_WIDTH);
  const { start_column: start, end_column: stop } = range;
  const rest = revealed(string.sub(text, stop + 1));
  // What is missing is marked where it would be typed.
  const gap = start > text.length && text !== "" && string.sub(text, -1) !== " " ? " " : "";
  const front = revealed(command + string.sub(text, 1, start - 1) + gap);

  const frontWidth = host.width(clipFront(front, width));
  const restWidth = host.width(clip(rest, width));
  const wordWidth = math.min(WORD_WIDTH, width - 4);
  const word = clip(
    revealed(string.sub(text, start, stop)),
    math.max(wordWidth, width - frontWidth - restWidth),
  );
  const room = width - host.width(word);
  const before = clipFront(front, math.max(room - restWidth, math.floor(room / 2)));
  const after = clip(rest, room - host.width(before));

  const [line] = string.gsub(INDENT + before + word + after, " +$", "");
  const marker =
    INDENT + string.rep(" ", host.width(before)) + string.rep("^", math.max(host.width(word), 1));
  if (!padsMarker) return `${line}\n${marker}`;
  // The marker of something that is missing is beyond the end of the line.
  const gapWidth = host.width(line) - marker.length;
  return `${line}${string.rep(" ", -gapWidth)}\n${marker}${string.rep(" ", gapWidth)}`;
}

const USAGE_WIDTH = 400;

/** The public `kind` of a problem. Several internal kinds share one public kind. */
function kindOf(problem: Problem): ErrorKind {
  switch (problem.kind) {
    case "look_alike":
      return problem.otherProblem === undefined ? "invalid_value" : kindOf(problem.otherProblem);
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
    case "choices_error":
    case "action_error":
    case "load_error":
    case "undeclared_name":
      return "author_error";
    default:
      return problem.kind;
  }
}

function usageText(parts: readonly UsagePart[], width?: number): string {
  const whole = usageLine(parts);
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

function fitsIn(
  message: string,
  { rows, lastColumns }: NonNullable<MessageLayout["room"]>,
): boolean {
  const lines = splitAt(message, "\n");
  return lines.length <= rows && host.width(lines[lines.length - 1] as string) <= lastColumns;
}

/** `root` is the parser that the line was given to. A command tree has no `matches`. */
export function describe(
  problem: Problem,
  root: Scope,
  line: Line,
  matches: Matches | undefined,
  { columns, breaksCause, padsMarker, room }: MessageLayout,
): ParseError {
  const kind = kindOf(problem);
  const context = messageContextFor(
    problem,
    matches === undefined ? { ...nothingParsed(root), line } : partialParse(matches),
    matches,
  );
  // The usage comes first, so that dry runs can reuse the results of its `choices` functions.
  const usageParts =
    problem.kind === "line_too_long" ? [] : typableUsageParts(problem.scope, context.listing);
  const advice = adviceFor(problem, context);
  // A line that fills the screen's last column makes Neovim start another.
  const width = columns === undefined ? undefined : columns - 1;
  let wording = sentencesOf(
    problem,
    context,
    advice,
    breaksCause === "sentences" ? sentenceLines : firstLine,
  );
  if (breaksCause !== undefined && width !== undefined) wording = breakLongLines(wording, width);
  const end = line.text.length + 1;
  let range = { start_column: problem.word?.start ?? end, end_column: problem.word?.stop ?? end };
  if (problem.kind === "invalid_value") range = problem.marked ?? range;
  let message = wording;
  if (problem.kind === "line_too_long") {
    range = { start_column: MAX_LINE_BYTES + 1, end_column: problem.bytes };
  } else {
    const marked = excerpt(
      root.name === undefined ? "" : `${root.name} `,
      line.text,
      range,
      width,
      padsMarker,
    );
    message += `\n${marked}\n${usageText(usageParts, width)}`;
  }

  if (room !== undefined && !fitsIn(message, room)) {
    const usage = usageParts.length === 0 ? "" : clip(usageLine(usageParts), room.lastColumns + 1);
    message =
      problem.kind === "reported"
        ? oneLineReport(
            problem.message,
            problem.isNamed ? problem.word?.text : undefined,
            usage,
            room.lastColumns,
          )
        : oneLine(wordingOf(problem, context, advice), problem, usage, room.lastColumns);
  }
  return { kind, message, range, fix: advice.fix };
}
