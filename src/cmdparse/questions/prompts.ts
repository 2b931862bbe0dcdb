// The parts that questions about parsers and about trees share.
import type { Choice } from "../api/options";
import { choiceHelp, choiceText } from "../definition/choices";
import { printable } from "../display/clip";
import type { AnsweredLine, Question } from "../host/model";
import { backslashesAtEnd, capture } from "../text/strings";
import type { Line } from "../words/line";
import { splitWords } from "../words/split";

/** `path` is the command and its subcommands, and `name` the parameter that is asked for. */
export function promptFor(path: readonly string[], name?: string, help?: string): string {
  const subject = (name === undefined ? path : path.concat([name])).join(" ");
  const meaning = string.gsub(help ?? "", "%.$", "")[0];
  return printable(meaning === "" ? `${subject}: ` : `${subject} (${meaning}): `);
}

export function described(choices: readonly Choice[]): Question["choices"] {
  return choices.map((choice) => ({ word: choiceText(choice), help: choiceHelp(choice) }));
}

/** The text up to a byte, ready for one more word. */
export function frontAt(whole: Line, stop: number): string {
  const line = whole.text;
  const last = splitWords({ ...whole, text: string.sub(line, 1, stop) }).pop();
  if (last === undefined) return "";
  // Backslashes at the end of a line would escape the space.
  const run = last.stop === line.length ? backslashesAtEnd(last.text) : 0;
  const isOpen = whole.hasShellQuoting !== true && string.sub(line, last.stop, last.stop) === "\\";
  return `${string.sub(line, 1, last.stop)}${string.rep("\\", isOpen ? run : 0)} `;
}

export function insertWords(line: Line, stop: number, words: string): AnsweredLine {
  const back = capture(line.text, "^%s*(.*)", stop + 1);
  return { front: frontAt(line, stop), words, back: back === "" ? "" : ` ${back}` };
}
