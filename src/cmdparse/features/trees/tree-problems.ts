// Handles a wrong line for a command tree: looks for a look-alike such as `—slowly`, makes the
// message, and makes the question for a missing subcommand or parameter.
import type { CommandOptions } from "../../api/data-types";
import type { TreeNode } from "../../api/tree-types";
import { choiceText } from "../../candidates/choices";
import type { Line } from "../../tokenizer/line";
import { splitWords } from "../../tokenizer/split";
import { host } from "../../util/host";
import type { LineMessage, Output, Question, QuestionSource } from "../../util/host-types";
import { startsWith } from "../../util/strings";
import { spellingsOfValue } from "../../validator/dry-run";
import {
  lateQuote,
  swappedDash,
  swappedSpace,
  type Vocabulary,
} from "../look-alikes/look-alike-text";
import {
  answeredLine,
  described,
  type LineRunner,
  placeAfter,
  promptFor,
  wrongAnswer,
} from "../questions/question-parts";
import { describeProblem } from "./tree-as-parser";
import { childNames, childOf, labelOf } from "./tree-nodes";
import { flagIndex, parseTreeWords, type TreeProblem, type TreeState } from "./tree-parser";

/**
 * Makes the first look-alike the line's problem. Any earlier problem becomes its `otherProblem`.
 */
export function noteLookAlike(state: TreeState, line: Line): void {
  const { node, problem: otherProblem } = state;
  const vocabulary: Vocabulary = {
    isOption: (text) => text === "--help" || flagIndex(node, text) !== undefined,
    isWord: (text) => childOf(node, text) !== undefined,
  };
  for (const word of state.freeWords ?? []) {
    // The quote in `a"b c"` may be intended, so it counts only if it may be why the line is
    // rejected.
    const mayExplain =
      otherProblem !== undefined && "word" in otherProblem && otherProblem.word.stop >= word.start;
    const [last, late] = lateQuote(line, word, "");
    const isLate = mayExplain && last !== undefined;
    const swap = isLate
      ? late
      : (swappedDash(word.text, vocabulary) ?? swappedSpace(word.text, vocabulary));
    if (swap !== undefined && word.quoting === undefined && !host.exists(word.text)) {
      state.problem = {
        kind: "look_alike",
        word: isLate ? { ...word, stop: last.stop } : word,
        swap,
        otherProblem,
      };
      state.problemDepth = state.path.length;
      return;
    }
  }
}

/** Asks for a missing subcommand or parameter. The answer goes at the end of the line. */
function treeQuestion(state: TreeState, line: Line, run: LineRunner): Question | undefined {
  const { problem, root, node, args, path } = state;
  const consumer = problem?.kind === "missing_parameter" ? problem.consumer : undefined;
  if (consumer === undefined && problem?.kind !== "missing_subcommand") return undefined;
  const choices = consumer === undefined ? childNames(node) : consumer.choices;
  const place = placeAfter(line, line.text.length);

  /** Whether a dry run has given the answer to the missing subcommand or parameter. */
  const isTaken = (dryRun: TreeState, answer: string): boolean => {
    if (consumer === undefined) return dryRun.path.length > path.length;
    if (dryRun.taken.length !== state.taken.length + 1) return false;
    const last = dryRun.taken[state.taken.length];
    return last?.index === consumer.index && last.word.text === answer;
  };
  const lineWith = (answer: string): Line | undefined => {
    for (const spelling of spellingsOfValue(line, answer)) {
      const text = place.front + spelling;
      const options = { ...args, args: text, params: undefined, positional: undefined };
      if (isTaken(parseTreeWords(root, options, splitWords({ text })), answer)) return { text };
    }
    return undefined;
  };
  // Ask only if some answer would work. With no choices, try a sample word.
  if (!(choices ?? ["cmdparse"]).some((it) => lineWith(choiceText(it)) !== undefined))
    return undefined;

  const name = consumer && labelOf(consumer.declaration, consumer.index);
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

type Runner = (node: TreeNode, line: Line, options: CommandOptions, output: Output) => boolean;

/** The message for a problem. If the user answers a question instead, `run` gets the new line. */
export function treeMessage(
  state: TreeState,
  problem: TreeProblem,
  line: Line,
  options: CommandOptions,
  run: Runner,
): LineMessage {
  const questionSource: QuestionSource = {
    // A tree has no `ask` key, so only the user's setting can turn questions on.
    isWanted: false,
    options,
    question: () =>
      treeQuestion(state, line, (answered, newOptions, output) =>
        run(state.root, answered, newOptions, output),
      ),
  };
  return {
    command: options.name,
    describe: (layout) => describeProblem(state, problem, line, layout),
    questionSource: startsWith(problem.kind, "missing") ? questionSource : undefined,
  };
}
