// Reads one word as a POSIX shell does, and as Python's `shlex.split()`. Nothing is expanded.
import { capture, hasPattern } from "../util/strings";
import { LETTERS_BEFORE_QUOTE, type Quote, type Word, type WordQuoting } from "./word";

/** What ends a stretch of ordinary text: outside quotes, and inside each kind. */
const SPECIAL = { " ": "[ \t-\r\"'\\]", "'": "'", '"': '["\\]' };

export function readShellWord(line: string, start: number): Word {
  const [pieces, marks]: [string[], string[]] = [[], []];
  let length = 0;
  const keep = (text: string, mark: string): void => {
    pieces.push(text);
    marks.push(string.rep(mark, text.length));
    length += text.length;
  };

  let inside: Quote | " " = " ";
  let opened: Omit<WordQuoting, "isClosed"> | undefined;
  let hasLoneBackslash = false;
  let position = start;
  for (;;) {
    const end: number = string.find(line, SPECIAL[inside], position)[0] ?? line.length + 1;
    keep(string.sub(line, position, end - 1), inside);
    const [sign, next] = [string.sub(line, end, end), string.sub(line, end + 1, end + 1)];
    position = end + 1;
    if (sign === "\\") {
      const escapes = inside === " " || next === '"' || next === "\\";
      keep(escapes ? next : sign, inside === " " ? "\\" : inside);
      hasLoneBackslash = next === "";
      if (escapes && next !== "") position++;
    } else if (sign === '"' || sign === "'") {
      if (inside === " ") opened = { quote: sign, position: end, offset: length };
      inside = inside === " " ? sign : " ";
    } else {
      const typed = string.sub(line, start, end - 1);
      const letters = capture(typed, LETTERS_BEFORE_QUOTE);
      return {
        text: table.concat(pieces),
        start,
        stop: end - 1,
        typed,
        hasLoneBackslash,
        marks: table.concat(marks),
        quoting: opened && { ...opened, isClosed: inside === " " },
        startsQuoted: hasPattern(typed, "^[\"'\\]"),
        lettersLength: letters === "" ? undefined : letters.length,
      };
    }
  }
}
