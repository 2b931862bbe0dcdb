// Reads one word as a POSIX shell or Python's `shlex.split()` does, for `shell_quoting`. Nothing is
// expanded.
//
//   `a"b c"d`  ->  `ab cd`      `C:\new`  ->  `C:new`
import { capture, hasPattern } from "../util/strings";
import { LETTERS_BEFORE_QUOTE, type Quote, type Word, type WordQuoting } from "./word";

/** The characters that end ordinary text: outside quotes (" "), and inside each kind of quote. */
const SPECIAL = { " ": "[ \t-\r\"'\\]", "'": "'", '"': '["\\]' };

export function readShellWord(line: string, start: number): Word {
  const [pieces, marks]: [string[], string[]] = [[], []];
  let length = 0;
  const keep = (text: string, mark: string): void => {
    pieces.push(text);
    marks.push(string.rep(mark, text.length));
    length += text.length;
  };

  // The open quote, or a space outside quotes. This is also the mark for the bytes that are read.
  let inside: Quote | " " = " ";
  let opened: Omit<WordQuoting, "isClosed"> | undefined;
  let hasLoneBackslash = false;
  let position = start;
  for (;;) {
    const end: number = string.find(line, SPECIAL[inside], position)[0] ?? line.length + 1;
    keep(string.sub(line, position, end - 1), inside);
    const [special, next] = [string.sub(line, end, end), string.sub(line, end + 1, end + 1)];
    position = end + 1;
    if (special === "\\") {
      // Inside double quotes, only `\"` and `\\` are escapes.
      const escapes = inside === " " || next === '"' || next === "\\";
      keep(escapes ? next : special, inside === " " ? "\\" : inside);
      hasLoneBackslash = next === "";
      if (escapes && next !== "") position++;
    } else if (special === '"' || special === "'") {
      if (inside === " ") opened = { quote: special, position: end, offset: length };
      inside = inside === " " ? special : " ";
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
