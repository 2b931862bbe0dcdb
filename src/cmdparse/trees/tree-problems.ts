// What to ask for a tree's line that lacks a subcommand or a word.
import { choiceText } from "../definition/choices";
import type { Question } from "../host/host-interface";
import { spellingsOfValue } from "../namespace/trial";
import {
  answeredLine,
  described,
  placeAfter,
  promptFor,
  wrongAnswer,
  type LineRunner,
} from "../questions/question-parts";
import type { Line } from "../words/line-and-word";
import { splitWords } from "../words/split-words";
import { childNames, labelOf } from "./model";
import { walkWords, type TreeWalk } from "./tree-walk";

export function treeQuestion(walk: TreeWalk, line: Line, run: LineRunner): Question | undefined {
  const { fault, root, node, args, path } = walk;
  const taker = fault?.kind === "missing_parameter" ? fault.taker : undefined;
  if (taker === undefined && fault?.kind !== "missing_subcommand") return undefined;
  const choices = taker === undefined ? childNames(node) : taker.choices;
  const place = placeAfter(line, line.text.length);

  /** The line with an answer, if the walk then gives that to what was asked for. */
  const lineWith = (answer: string): Line | undefined => {
    for (const spelling of spellingsOfValue(line, answer)) {
      const text = place.front + spelling;
      const options = { ...args, args: text, params: undefined, positional: undefined };
      const trial = walkWords(root, options, splitWords({ text }));
      const last = trial.taken[trial.taken.length - 1];
      const isTaken =
        trial.taken.length === walk.taken.length + 1 &&
        last?.index === taker?.index &&
        last?.word.text === answer;
      if (taker === undefined ? trial.path.length > path.length : isTaken) return { text };
    }
    return undefined;
  };
  if (!(choices ?? ["cmdparse"]).some((it) => lineWith(choiceText(it)) !== undefined))
    return undefined;

  const name = taker && labelOf(taker.declaration, taker.index);
  return {
    prompt: promptFor([args.name].concat(path), name),
    choices: choices && described(choices),
    complete: () => [],
    lineWith(answer) {
      const answered = lineWith(answer);
      return answered === undefined
        ? wrongAnswer(answer, name ?? args.name)
        : answeredLine(answered, place, run);
    },
  };
}
