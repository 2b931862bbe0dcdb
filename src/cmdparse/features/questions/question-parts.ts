// What the questions for parsers and for command trees share: the prompt, the place for an answer
// on the line, and the line that results.
import type { CommandOptions } from "../../api/data-types";
import type { Choice } from "../../api/key-types";
import { choiceHelp, choiceText } from "../../candidates/choices";
import type { Line } from "../../tokenizer/line";
import { splitWords } from "../../tokenizer/split";
import { clip, printable } from "../../util/display";
import type { AnsweredLine, Output, Question, WrongAnswer } from "../../util/host-types";
import { backslashesAtEnd, capture } from "../../util/strings";

const ANSWER_WIDTH = 30;

/** A prompt such as "Note add title (Which note): ". `path` is the command and its subcommands. */
export function promptFor(path: readonly string[], name?: string, help?: string): string {
  const subject = (name === undefined ? path : path.concat([name])).join(" ");
  const meaning = string.gsub(help ?? "", "%.$", "")[0];
  return printable(meaning === "" ? `${subject}: ` : `${subject} (${meaning}): `);
}

export function described(choices: readonly Choice[]): Question["choices"] {
  return choices.map((choice) => ({ word: choiceText(choice), help: choiceHelp(choice) }));
}

/** Runs a line after an answer has been inserted. */
export type LineRunner = (line: Line, options: CommandOptions, output: Output) => unknown;

/** A place for an answer. The new line is `front`, then the answer, then `back`. */
export interface Place {
  readonly front: string;
  readonly back: string;
}

/** The words up to byte `stop`, followed by a space. */
function frontAt(whole: Line, stop: number): string {
  const line = whole.text;
  const last = splitWords({ ...whole, text: string.sub(line, 1, stop) }).pop();
  if (last === undefined) return "";
  // In a line that ends in `a\`, the backslash would escape the new space, so it is doubled.
  const typed = string.sub(line, 1, last.stop);
  const run = last.stop === line.length && whole.dialect !== "shell" ? backslashesAtEnd(typed) : 0;
  return `${typed}${string.rep("\\", whole.dialect === "fargs" ? run % 2 : run)} `;
}

/** The place for a new word after byte `stop`. In `a b`, byte 1 gives "a " and " b". */
export function placeAfter(line: Line, stop: number): Place {
  const back = capture(line.text, "^%s*(.*)", stop + 1);
  return { front: frontAt(line, stop), back: back === "" ? "" : ` ${back}` };
}

export function answeredLine(line: Line, { front, back }: Place, run: LineRunner): AnsweredLine {
  return {
    args: line.text,
    fargs: splitWords(line).map((it) => it.text),
    range: { start_column: front.length + 1, end_column: line.text.length - back.length },
    isTypable: (line.wordsToCome ?? 0) === 0,
    run: (options, output) => void run(line, options, output),
  };
}

export function wrongAnswer(answer: string, name: string): WrongAnswer {
  return { cause: `"${clip(answer, ANSWER_WIDTH)}" cannot be given to ${printable(name)} here.` };
}
