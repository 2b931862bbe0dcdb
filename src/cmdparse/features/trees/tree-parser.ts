// The one walk over a tree's words, for running, completing and hints. It needs no parser.
import type { CommandOptions } from "../../api/data-types";
import type { Choice } from "../../api/key-types";
import type { TreeArguments, TreeNode } from "../../api/tree-types";
import {
  type Answer,
  type AnswerCache,
  callForChoices,
  recall,
} from "../../candidates/choice-functions";
import { hasChoice } from "../../candidates/choices";
import { optionsFor } from "../../commands/run-from-lua";
import { type Declaration, declarationsOf, isRequired } from "../../definition/tree-model";
import type { TypedCommand } from "../../nvim/grammar";
import type { Swap } from "../../parser/problems";
import type { Purpose } from "../../parser/tokens";
import { splitWords } from "../../tokenizer/split";
import { emptyWordAfter, type Word } from "../../tokenizer/word";
import { childOf, labelOf } from "./tree-nodes";

/** A problem on a tree's line. tree-as-parser.ts turns it into a parser's, for the message. */
export type TreeProblem =
  | { readonly kind: "line_too_long"; readonly bytes: number }
  | { readonly kind: "unclosed_quote" | "unknown_subcommand"; readonly word: Word }
  | { readonly kind: "invalid_choice"; readonly word: Word; readonly consumer: NextParameter }
  | { readonly kind: "missing_parameter"; readonly consumer: NextParameter }
  | { readonly kind: "missing_subcommand" }
  | {
      readonly kind: "look_alike";
      readonly word: Word;
      readonly swap: Swap;
      readonly otherProblem?: TreeProblem;
    };

export interface TreeState {
  readonly args: TreeArguments;
  readonly root: TreeNode;
  /** The subcommands from the root to `node`. */
  readonly path: string[];
  node: TreeNode;
  /** The 0-based index of the first parameter that may still take a word. */
  index: number;
  /** Once a parameter has a word, a subcommand's name is a word like any other. */
  hasParameters?: boolean;
  /** How many subcommands stood before `--help`, and before the first problem. */
  helpDepth?: number;
  problemDepth?: number;
  problem?: TreeProblem;
  isLost?: boolean;
  readonly cache?: AnswerCache;
  /** The line is known up to this byte of `args.args`. */
  reach?: number;
  /** The parameters' words, each with the index of its slot. */
  readonly taken: { readonly index: number; readonly word: Word }[];
  /** The words that no list vouches for. */
  freeWords?: Word[];
}

/** The parameter that takes the next word. */
interface NextParameter {
  readonly declaration: Declaration;
  readonly index: number;
  /** Its words, if it has a function; and what that said, if it raised. */
  readonly choices?: readonly Choice[];
  readonly error?: string;
}

export function noteProblem(state: TreeState, problem: TreeProblem): void {
  state.problem ??= problem;
  state.problemDepth ??= state.path.length;
}

function addWord(state: TreeState, index: number, word: Word): number {
  const words = (state.args.params[index] ??= []);
  words.push(word.text);
  state.taken.push({ index, word });
  state.hasParameters = true;
  return words.length;
}

/** Asks once for each place on an open line. */
export function askAt(
  state: TreeState,
  purpose: Purpose,
  index: number,
  ask: () => Answer,
): Answer {
  const question = (): string =>
    table.concat(
      [purpose, state.path.length, index, string.sub(state.args.args, 1, state.reach)],
      " ",
    );
  return recall(state.cache, question, ask);
}

/** The parameter at an index, unless its function has it skipped. */
function parameterAt(
  state: TreeState,
  declaration: Declaration,
  index: number,
): NextParameter | undefined {
  const completer = declaration.choices;
  if (completer === undefined) return { declaration, index };
  const source = `${state.path[state.path.length - 1] ?? state.args.name} ${labelOf(declaration, index)}`;
  const { list: choices, error } = askAt(state, "parsing", index, () =>
    callForChoices(completer, state.args, source),
  );
  const isSkipped = choices === undefined || (choices.length === 0 && !isRequired(declaration));
  if (isSkipped && error === undefined) return undefined;
  return { declaration, index, choices: choices ?? [], error };
}

/** Passes over the parameters whose functions have nothing to offer. */
export function nextParameter(state: TreeState): NextParameter | undefined {
  for (; ; state.index++) {
    const declaration = declarationsOf(state.node)[state.index];
    if (declaration === undefined || declaration.kind === "flag") return undefined;
    const consumer = parameterAt(state, declaration, state.index);
    if (consumer !== undefined) return consumer;
  }
}

/** The index of the declaration that has a flag. */
export function flagIndex(node: TreeNode, text: string): number | undefined {
  for (const [position, { flags }] of ipairs(declarationsOf(node))) {
    if (flags !== undefined) for (const flag of flags) if (flag === text) return position - 1;
  }
  return undefined;
}

function readParameter(state: TreeState, word: Word): void {
  const { node, args } = state;
  const consumer = nextParameter(state);
  const isListed = consumer?.choices !== undefined && hasChoice(consumer.choices, word.text);
  if (!isListed) (state.freeWords ??= []).push(word);
  if (consumer !== undefined) {
    const { declaration, choices } = consumer;
    if (choices !== undefined && !isListed) {
      noteProblem(state, { kind: "invalid_choice", word, consumer });
    }
    if (declaration.name !== undefined) args.positional[declaration.name] = word.text;
    const most = declaration.kind === "repeat" ? (declaration.max ?? Infinity) : 1;
    if (addWord(state, state.index, word) >= most) state.index++;
  } else if (node._callback === undefined) {
    state.isLost = true;
    noteProblem(state, { kind: "unknown_subcommand", word });
  } else {
    addWord(state, declarationsOf(node).length, word);
  }
}

function readWord(state: TreeState, word: Word): void {
  const { text, quoting } = word;
  if (quoting?.isClosed === false) noteProblem(state, { kind: "unclosed_quote", word });
  const child = state.hasParameters === true ? undefined : childOf(state.node, text);
  if (child !== undefined) {
    state.node = child;
    state.path.push(text);
    return;
  }
  const mayBeFlag = word.startsQuoted !== true;
  const flag = mayBeFlag ? flagIndex(state.node, text) : undefined;
  if (flag !== undefined) addWord(state, flag, word);
  else if (mayBeFlag && text === "--help") state.helpDepth ??= state.path.length;
  else readParameter(state, word);
}

export function parseTreeWords(
  root: TreeNode,
  options: CommandOptions,
  words: readonly Word[],
  cache?: AnswerCache,
): TreeState {
  const args = { params: [], positional: {} } as unknown as TreeArguments;
  for (const [key, value] of pairs(options)) (args as Record<typeof key, unknown>)[key] ??= value;
  const state: TreeState = { args, root, path: [], node: root, index: 0, taken: [], cache };
  for (const word of words) {
    state.reach = word.stop;
    readWord(state, word);
  }
  state.reach = undefined;
  return state;
}

/** Walks the finished words before a cursor. Also returns the one being typed. */
export function parseTreeToCursor(
  root: TreeNode,
  command: TypedCommand,
  before: string,
): LuaMultiReturn<[TreeState, Word]> {
  const words = splitWords({ text: before, isUnfinished: true });
  const isTyping = words[words.length - 1]?.stop === before.length;
  const word = (isTyping ? words.pop() : undefined) ?? emptyWordAfter(before);
  const options = optionsFor(command.name, before, words, {
    bang: command.bang,
    range: command.range,
  });
  return $multi(parseTreeWords(root, options, words, command.cache), word);
}

/** At the end of the line: finds what is missing, and fills the slots of absent parameters. */
export function finishTree(state: TreeState): void {
  const { node, args } = state;
  if (node._callback === undefined) return noteProblem(state, { kind: "missing_subcommand" });
  for (const [position, declaration] of ipairs(declarationsOf(node))) {
    if (declaration.kind === "optional") args.params[position - 1] ??= [];
    if (position > state.index && isRequired(declaration)) {
      const consumer = parameterAt(state, declaration, position - 1);
      if (consumer !== undefined)
        return noteProblem(state, { kind: "missing_parameter", consumer });
    }
  }
}
