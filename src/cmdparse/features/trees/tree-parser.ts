// Matches words to the subcommands and parameters of a command tree, by the rules of cmdTree.nvim.
// Running, completion and hints all use this. The core's parser is not involved.
//
//   `set -slowly red`  ->  the node `set`, with params = { { "red" }, { "-slowly" } }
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

/** A problem on a tree's line. tree-as-parser.ts converts it to a `Problem`, for the message. */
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
  /** The table for the callback. The author's functions also get it while it is being filled. */
  readonly args: TreeArguments;
  readonly root: TreeNode;
  /** The subcommands from the root to `node`. */
  readonly path: string[];
  node: TreeNode;
  /** The 0-based index of the first parameter that may still take a word. */
  index: number;
  /** Whether a parameter or a flag has taken a word. After that, no word selects a subcommand. */
  hasParameters?: boolean;
  /** How many subcommands came before `--help`. Nil if the line has no `--help`. */
  helpDepth?: number;
  /** How many subcommands came before `problem`. */
  problemDepth?: number;
  problem?: TreeProblem;
  /** Set after an unknown subcommand, when there is nothing to complete. */
  isLost?: boolean;
  readonly cache?: AnswerCache;
  /** The last byte of the word being read, or nil after the last word. It limits a cache key. */
  knownTo?: number;
  /** The words that parameters have taken, each with its 0-based index in `args.params`. */
  readonly taken: { readonly index: number; readonly word: Word }[];
  /** The words that are not subcommands, flags or choices. Only these can be look-alikes. */
  freeWords?: Word[];
}

/** The parameter that takes the next word. */
interface NextParameter {
  readonly declaration: Declaration;
  readonly index: number;
  /** The list from the parameter's function. A `positionalParam` has none. */
  readonly choices?: readonly Choice[];
  /** The error that the function raised. */
  readonly error?: string;
}

/** Only the first problem is kept. */
export function noteProblem(state: TreeState, problem: TreeProblem): void {
  state.problem ??= problem;
  state.problemDepth ??= state.path.length;
}

/** Gives a word to the parameter at `index`. Returns how many words that parameter now has. */
function addWord(state: TreeState, index: number, word: Word): number {
  const words = (state.args.params[index] ??= []);
  words.push(word.text);
  state.taken.push({ index, word });
  state.hasParameters = true;
  return words.length;
}

/**
 * Calls `ask`, or reuses its answer for the same parameter and text while the command line is open.
 */
export function askAt(
  state: TreeState,
  purpose: Purpose,
  index: number,
  ask: () => Answer,
): Answer {
  const question = (): string =>
    table.concat(
      [purpose, state.path.length, index, string.sub(state.args.args, 1, state.knownTo)],
      " ",
    );
  return recall(state.cache, question, ask);
}

/**
 * Calls a parameter's function. Returns nil if the parameter is skipped: the function returned nil,
 * or an empty list for a parameter that is not required.
 */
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

/** Moves `state.index` past the skipped parameters, and returns the parameter that it stops at. */
export function advanceToParameter(state: TreeState): NextParameter | undefined {
  for (; ; state.index++) {
    const declaration = declarationsOf(state.node)[state.index];
    if (declaration === undefined || declaration.kind === "flag") return undefined;
    const consumer = parameterAt(state, declaration, state.index);
    if (consumer !== undefined) return consumer;
  }
}

/** The 0-based index of the `flagParam` that lists `text`. */
export function flagIndex(node: TreeNode, text: string): number | undefined {
  for (const [position, { flags }] of ipairs(declarationsOf(node))) {
    if (flags !== undefined) for (const flag of flags) if (flag === text) return position - 1;
  }
  return undefined;
}

function readParameter(state: TreeState, word: Word): void {
  const { node, args } = state;
  const consumer = advanceToParameter(state);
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
    // Extra words go into one more list, after those of the parameters.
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
  // `"-slowly"` in quotes is a value.
  const mayBeFlag = word.startsQuoted !== true;
  const flag = mayBeFlag ? flagIndex(state.node, text) : undefined;
  if (flag !== undefined) addWord(state, flag, word);
  else if (mayBeFlag && text === "--help") state.helpDepth ??= state.path.length;
  else readParameter(state, word);
}

/** Reads all the words. `finishTree` then checks for what is missing. */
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
    state.knownTo = word.stop;
    readWord(state, word);
  }
  state.knownTo = undefined;
  return state;
}

/** Reads the finished words before a cursor. Also returns the word that is being typed. */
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

/** Reports a missing subcommand or parameter, and gives `{}` to an unused `optionalParams`. */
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
