import { host } from "../host/current";
import { splitAt } from "../text/strings";
import { charactersOf } from "../text/utf8";
import { printable } from "./fit-text";

/** Fills lines of a width with pieces. A piece is broken only if it is wider than a line. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  const add = (text: string, gap: string): void => {
    if (line !== "" && host.width(line + gap + text) > width) {
      lines.push(line);
      line = "";
    }
    line += line === "" ? text : gap + text;
  };
  for (const piece of pieces) {
    const shown = printable(piece);
    if (host.width(shown) <= width) add(shown, " ");
    else for (const [index, it] of ipairs(charactersOf(shown))) add(it, index === 1 ? " " : "");
  }
  lines.push(line);
  return lines;
}

/** Wraps text at spaces, and keeps its own line breaks. */
export function wrap(text: string, width: number): string[] {
  return splitAt(text, "\n").flatMap((paragraph) =>
    fill(
      splitAt(paragraph, " ").filter((word) => word !== ""),
      width,
    ),
  );
}

/** Breaks the lines that are too wide between their words, and leaves the others as they are. */
export function breakLongLines(text: string, width: number): string {
  return splitAt(text, "\n")
    .flatMap((line) =>
      host.width(printable(line)) > width ? fill(splitAt(line, " "), width) : line,
    )
    .join("\n");
}
