// The line as it was typed, with a marker under the offending word.
import type { Range } from "../api/data-types";
import { clip, clipFront, revealed } from "../display/fit-text";
import { host } from "../host/current-host";

const INDENT = "  ";
const MAX_WIDTH = 76;
const MIN_WIDTH = 9;
const WORD_WIDTH = 40;

/** `command` is what stood before the text, such as `Foo `. */
export function excerpt(command: string, text: string, range: Range, columns = Infinity): string {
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
  const marker = string.rep("^", math.max(host.width(word), 1));
  return `${line}\n${INDENT}${string.rep(" ", host.width(before))}${marker}`;
}
