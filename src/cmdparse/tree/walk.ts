// The one walk over a tree's words, for running, completing and hints.
import type { CommandOptions } from "../api/data";
import type { Choice } from "../api/options";
import type { TreeArguments, TreeNode } from "../api/tree";
import { callForChoices, hasChoice } from "../definition/choices";
import { loadSubcommand } from "../definition/lazy";
import type { Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import type { Scope, Token } from "../reader/model";
import { findOption, HELP_OPTION, newScope } from "../reader/scope";
import type { Word } from "../reader/words";
import { isRequired } from "./check";
import { childOf, declarationsOf, definitionOf } from "./definition";
import type { Declaration } from "./model";

export interface Walk {
  readonly args: TreeArguments;
  readonly root: Scope;
  node: TreeNode;
  scope: Scope;
  /** The 0-based index of the first parameter that may still take a word. */
  index: number;
  /** Once a parameter has a word, a subcommand's name is a word like any other. */
  hasParameters?: boolean;
  helpScope?: Scope;
  problem?: Problem;
  isLost?: boolean;
}

/** The parameter that takes the next word. */
interface Opening {
  readonly declaration: Declaration;
  readonly parameter: Parameter;
  /** Its words, if it has a function; and what that said, if it raised. */
  readonly choices?: readonly Choice[];
  readonly failure?: string;
}

function addWord(walk: Walk, index: number, text: string): number {
  const words = (walk.args.params[index] ??= []);
  words.push(text);
  walk.hasParameters = true;
  return words.length;
}

/** Passes over the parameters whose functions have nothing to offer. */
export function nextOpening(walk: Walk): Opening | undefined {
  for (; ; walk.index++) {
    const parameter = walk.scope.definition.positionals[walk.index];
    if (parameter === undefined) return undefined;
    const declaration = declarationsOf(walk.node)[walk.index] as Declaration;
    if (declaration.choices === undefined) return { declaration, parameter };

    const source = `${walk.scope.name as string} ${parameter.destination}`;
    const [choices, failure] = callForChoices(declaration.choices, walk.args, source);
    const isSkipped = choices === undefined || (choices.length === 0 && !parameter.required);
    if (failure !== undefined || !isSkipped)
      return { declaration, parameter, choices: choices ?? [], failure };
  }
}

/** The declared flag, or `--help`, that a word is. */
export function flagOf(walk: Walk, word: Word): Parameter | undefined {
  return word.quoting?.isLiteral === true ? undefined : findOption(walk.scope, word.text);
}

function readParameter(walk: Walk, word: Word): void {
  const { scope, node, args } = walk;
  const opening = nextOpening(walk);
  const token: Token = { word, parameter: opening?.parameter };
  if (node._callback === undefined && opening === undefined) {
    walk.isLost = true;
    walk.problem ??= { kind: "unknown_subcommand", scope, token };
  } else if (opening === undefined) {
    addWord(walk, declarationsOf(node).length, word.text);
  } else {
    const { declaration, parameter, choices, failure: detail } = opening;
    if (choices !== undefined && !hasChoice(choices, word.text)) {
      const kind = detail === undefined ? "invalid_choice" : "author_error";
      walk.problem ??= { kind, scope, token, found: word.text, choices, detail };
    }
    if (declaration.name !== undefined) args.positional[declaration.name] = word.text;
    if (addWord(walk, walk.index, word.text) >= parameter.maxUses) walk.index++;
  }
}

function readWord(walk: Walk, word: Word): void {
  const { text } = word;
  const flag = flagOf(walk, word);
  const subcommand =
    walk.hasParameters === true ? undefined : walk.scope.definition.subcommandNamed.get(text);
  if (subcommand !== undefined) {
    loadSubcommand(subcommand);
    walk.node = childOf(walk.node, text) as TreeNode;
    walk.scope = newScope(subcommand, text, walk.scope);
  } else if (flag === HELP_OPTION) {
    walk.helpScope ??= walk.scope;
  } else if (flag !== undefined) {
    addWord(
      walk,
      declarationsOf(walk.node).findIndex((it) => it.flags?.includes(text) === true),
      text,
    );
  } else {
    readParameter(walk, word);
  }
}

export function walkWords(node: TreeNode, options: CommandOptions, words: readonly Word[]): Walk {
  const args: TreeArguments = { ...options, params: [], positional: {} };
  const root = newScope(definitionOf(node, args), options.name);
  const walk: Walk = { args, root, node, scope: root, index: 0 };
  for (const word of words) {
    if (word.quoting?.isClosed === false)
      walk.problem ??= { kind: "unclosed_quote", scope: walk.scope, token: { word } };
    readWord(walk, word);
  }
  return walk;
}

/** At the end of the line: finds what is missing, and fills the slots of absent parameters. */
export function finish(walk: Walk): Problem | undefined {
  const { scope, node, args } = walk;
  if (node._callback === undefined) return { kind: "missing_subcommand", scope };
  for (const [position, declaration] of ipairs(declarationsOf(node))) {
    if (declaration.kind === "optional") args.params[position - 1] ??= [];
    if (position > walk.index && isRequired(declaration)) {
      const parameter = scope.definition.positionals[position - 1] as Parameter;
      const lister = declaration.choices ?? (() => []);
      const [choices, failure] = callForChoices(lister, args, parameter.destination);
      if ((choices ?? failure) !== undefined)
        return { kind: "missing_parameter", scope, parameter, choices: choices ?? [] };
    }
  }
  return undefined;
}
