// The one walk over a tree's words, for running, completing and hints. It needs no parser.
import type { CommandOptions } from "../api/data-types";
import type { Choice } from "../api/key-types";
import type { TreeArguments, TreeNode } from "../api/tree-types";
import type { TypedCommand } from "../command/grammar";
import { optionsFor } from "../command/run-from-lua";
import {
  type Answer,
  type AnswerCache,
  callForChoices,
  recall,
} from "../definition/choice-functions";
import { hasChoice } from "../definition/choices";
import type { Purpose } from "../reader/tokens";
import type { Swap } from "../words/look-alike-text";
import { splitWords } from "../words/split-words";
import { emptyWordAfter, type Word } from "../words/word";
import { childOf, type Declaration, declarationsOf, isRequired, labelOf } from "./tree-model";

/** A problem on a tree's line. tree-as-parser.ts turns it into a parser's, for the message. */
export type TreeProblem =
  | { readonly kind: "line_too_long"; readonly bytes: number }
  | { readonly kind: "unclosed_quote" | "unknown_subcommand"; readonly word: Word }
  | { readonly kind: "invalid_choice"; readonly word: Word; readonly taker: NextParameter }
  | { readonly kind: "missing_parameter"; readonly taker: NextParameter }
  | { readonly kind: "missing_subcommand" }
  | {
      readonly kind: "look_alike";
      readonly word: Word;
      readonly swap: Swap;
      readonly otherProblem?: TreeProblem;
    };

export interface TreeWalk {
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

export function noteProblem(walk: TreeWalk, problem: TreeProblem): void {
  walk.problem ??= problem;
  walk.problemDepth ??= walk.path.length;
}

function addWord(walk: TreeWalk, index: number, word: Word): number {
  const words = (walk.args.params[index] ??= []);
  words.push(word.text);
  walk.taken.push({ index, word });
  walk.hasParameters = true;
  return words.length;
}

/** Asks once for each place on an open line. */
export function askAt(walk: TreeWalk, purpose: Purpose, index: number, ask: () => Answer): Answer {
  const question = (): string =>
    table.concat(
      [purpose, walk.path.length, index, string.sub(walk.args.args, 1, walk.reach)],
      " ",
    );
  return recall(walk.cache, question, ask);
}

/** The parameter at an index, unless its function has it skipped. */
function parameterAt(
  walk: TreeWalk,
  declaration: Declaration,
  index: number,
): NextParameter | undefined {
  const lister = declaration.choices;
  if (lister === undefined) return { declaration, index };
  const source = `${walk.path[walk.path.length - 1] ?? walk.args.name} ${labelOf(declaration, index)}`;
  const { list: choices, error } = askAt(walk, "parsing", index, () =>
    callForChoices(lister, walk.args, source),
  );
  const isSkipped = choices === undefined || (choices.length === 0 && !isRequired(declaration));
  if (isSkipped && error === undefined) return undefined;
  return { declaration, index, choices: choices ?? [], error };
}

/** Passes over the parameters whose functions have nothing to offer. */
export function nextParameter(walk: TreeWalk): NextParameter | undefined {
  for (; ; walk.index++) {
    const declaration = declarationsOf(walk.node)[walk.index];
    if (declaration === undefined || declaration.kind === "flag") return undefined;
    const taker = parameterAt(walk, declaration, walk.index);
    if (taker !== undefined) return taker;
  }
}

/** The index of the declaration that has a flag. */
export function flagIndex(node: TreeNode, text: string): number | undefined {
  for (const [position, { flags }] of ipairs(declarationsOf(node))) {
    if (flags !== undefined) for (const flag of flags) if (flag === text) return position - 1;
  }
  return undefined;
}

function readParameter(walk: TreeWalk, word: Word): void {
  const { node, args } = walk;
  const taker = nextParameter(walk);
  const isListed = taker?.choices !== undefined && hasChoice(taker.choices, word.text);
  if (!isListed) (walk.freeWords ??= []).push(word);
  if (taker !== undefined) {
    const { declaration, choices } = taker;
    if (choices !== undefined && !isListed) {
      noteProblem(walk, { kind: "invalid_choice", word, taker });
    }
    if (declaration.name !== undefined) args.positional[declaration.name] = word.text;
    const most = declaration.kind === "repeat" ? (declaration.max ?? Infinity) : 1;
    if (addWord(walk, walk.index, word) >= most) walk.index++;
  } else if (node._callback === undefined) {
    walk.isLost = true;
    noteProblem(walk, { kind: "unknown_subcommand", word });
  } else {
    addWord(walk, declarationsOf(node).length, word);
  }
}

function readWord(walk: TreeWalk, word: Word): void {
  const { text, quoting } = word;
  if (quoting?.isClosed === false) noteProblem(walk, { kind: "unclosed_quote", word });
  const child = walk.hasParameters === true ? undefined : childOf(walk.node, text);
  if (child !== undefined) {
    walk.node = child;
    walk.path.push(text);
    return;
  }
  const mayBeFlag = word.startsQuoted !== true;
  const flag = mayBeFlag ? flagIndex(walk.node, text) : undefined;
  if (flag !== undefined) addWord(walk, flag, word);
  else if (mayBeFlag && text === "--help") walk.helpDepth ??= walk.path.length;
  else readParameter(walk, word);
}

export function walkWords(
  root: TreeNode,
  options: CommandOptions,
  words: readonly Word[],
  cache?: AnswerCache,
): TreeWalk {
  const args = { params: [], positional: {} } as unknown as TreeArguments;
  for (const [key, value] of pairs(options)) (args as Record<typeof key, unknown>)[key] ??= value;
  const walk: TreeWalk = { args, root, path: [], node: root, index: 0, taken: [], cache };
  for (const word of words) {
    walk.reach = word.stop;
    readWord(walk, word);
  }
  walk.reach = undefined;
  return walk;
}

/** Walks the finished words before a cursor. Also returns the one being typed. */
export function walkToCursor(
  root: TreeNode,
  command: TypedCommand,
  before: string,
): LuaMultiReturn<[TreeWalk, Word]> {
  const words = splitWords({ text: before, isUnfinished: true });
  const isTyping = words[words.length - 1]?.stop === before.length;
  const word = (isTyping ? words.pop() : undefined) ?? emptyWordAfter(before);
  const options = optionsFor(command.name, before, words, {
    bang: command.bang,
    range: command.range,
  });
  return $multi(walkWords(root, options, words, command.cache), word);
}

/** At the end of the line: finds what is missing, and fills the slots of absent parameters. */
export function finishWalk(walk: TreeWalk): void {
  const { node, args } = walk;
  if (node._callback === undefined) return noteProblem(walk, { kind: "missing_subcommand" });
  for (const [position, declaration] of ipairs(declarationsOf(node))) {
    if (declaration.kind === "optional") args.params[position - 1] ??= [];
    if (position > walk.index && isRequired(declaration)) {
      const taker = parameterAt(walk, declaration, position - 1);
      if (taker !== undefined) return noteProblem(walk, { kind: "missing_parameter", taker });
    }
  }
}
