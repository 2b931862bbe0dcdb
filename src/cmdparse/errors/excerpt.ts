// The line as it was typed, with a marker under the offending word.
import type { Range } from "../api/data";
import { clip, clipFront } from "../display/clip";
import { host } from "../host/current";

const INDENT = "  ";
const WIDTH = 76;
const WORD_WIDTH = 40;

/** `command` is what stood before the text, such as `Foo `. */
export function excerpt(command: string, text: string, range: Range): string {
  const { start_column: start, end_column: stop } = range;
  const rest = string.sub(text, stop + 1);
  // What is missing is marked where it would be typed.
  const gap = start > text.length && text !== "" && string.sub(text, -1) !== " " ? " " : "";
  const front = command + string.sub(text, 1, start - 1) + gap;

  const frontWidth = host.width(clipFront(front, WIDTH));
  const restWidth = host.width(clip(rest, WIDTH));
  const word = clip(
    string.sub(text, start, stop),
    math.max(WORD_WIDTH, WIDTH - frontWidth - restWidth),
  );
  const room = WIDTH - host.width(word);
  const before = clipFront(front, math.max(room - restWidth, math.floor(room / 2)));
  const after = clip(rest, room - host.width(before));

  const [line] = string.gsub(INDENT + before + word + after, " +$", "");
  const marker = string.rep("^", math.max(host.width(word), 1));
  return `${line}\n${INDENT}${string.rep(" ", host.width(before))}${marker}`;
}
