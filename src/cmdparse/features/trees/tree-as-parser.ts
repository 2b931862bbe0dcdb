// Describes a node of a tree as a parser, so that trees get the same help, messages and hints as
// parsers. These parsers are only shown, and never parse a line.
//
//   { tree.positionalParam("who", true), tree.flagParam({ "-x" }) }  ->  `WHO [-x] [--help]`
import type { ParseError } from "../../api/data-types";
import type { Choice } from "../../api/key-types";
import type { TreeNode } from "../../api/tree-types";
import { reportedProblem } from "../../commands/report-line";
import {
  addGroup,
  attachParameter,
  attachSubcommand,
  defineParser,
} from "../../definition/define-parser";
import { loadSubcommand } from "../../definition/lazy-subcommands";
import type { Definition, Parameter } from "../../definition/model";
import { type Declaration, declarationsOf, isRequired } from "../../definition/tree-model";
import { helpView } from "../../help/plain-help";
import { describe } from "../../messages/compose-message";
import type { TypedCommand } from "../../nvim/grammar";
import type { Problem } from "../../parser/problems";
import { findOption, newScope } from "../../parser/scope";
import { nothingParsed, type Scope, type ValueToken } from "../../parser/tokens";
import type { Line } from "../../tokenizer/line";
import { splitWords } from "../../tokenizer/split";
import type { HelpView, Hint, MessageLayout } from "../../util/host-types";
import { capture } from "../../util/strings";
import { problemHint, usageHint } from "../hints/hint-text";
import { childNames, flagsOf, labelOf } from "./tree-nodes";
import {
  askAt,
  flagIndex,
  advanceToParameter,
  parseTreeToCursor,
  type TreeProblem,
  type TreeState,
} from "./tree-parser";

function positionalFor(declaration: Declaration, index: number, state: TreeState): Parameter {
  const { kind, choices, max = Infinity } = declaration;
  const name = labelOf(declaration, index);
  // Help calls a function even if the earlier words that it needs are missing. So an error here is
  // ignored, and is not reported to the author.
  const listForHelp = (): readonly Choice[] | undefined => {
    const finished =
      state.taken.find((it) => it.index >= index) ?? state.taken[state.taken.length - 1];
    const knownTo = finished?.word.stop ?? capture(state.args.args ?? "", "^.*%s").length;
    return askAt({ ...state, knownTo }, "help_message", index, () => {
      const [succeeded, list] = pcall(choices ?? (() => undefined), state.args);
      return { list: succeeded ? list : undefined };
    }).list;
  };
  const required = isRequired(declaration);
  return {
    names: [name],
    kind: "positional",
    destination: name,
    action: "store",
    minValues: 1,
    maxValues: 1,
    minCount: required ? 1 : 0,
    maxCount: kind === "repeat" ? max : 1,
    required,
    choices: listForHelp,
  };
}

function optionFor(flag: string): Parameter {
  return {
    names: [flag],
    kind: "option",
    destination: flag,
    action: "count",
    minValues: 0,
    maxValues: 0,
    minCount: 0,
    maxCount: Infinity,
    required: false,
  };
}

/** The definition is lazy, so that only the nodes on the line's path are converted. */
function definitionOf(node: TreeNode, state: TreeState, name?: string): Definition {
  const definition = defineParser({ name });
  definition.load = (parser) => {
    parser.isTreeNode = true;
    for (const [position, declaration] of ipairs(declarationsOf(node))) {
      if (declaration.kind !== "flag") {
        parser.positionals.push(positionalFor(declaration, position - 1, state));
      }
    }
    for (const flag of flagsOf(node)) {
      if (!parser.parameterNamed.has(flag)) attachParameter(parser, optionFor(flag));
    }
    const group = addGroup(parser, {});
    for (const child of childNames(node)) {
      attachSubcommand(group, definitionOf(node[child] as TreeNode, state, child));
    }
  };
  return definition;
}

/** The scope for the node that the first `depth` subcommands select. */
function scopeAt(state: TreeState, depth: number): Scope {
  const parent = depth === 0 ? undefined : scopeAt(state, depth - 1);
  const name = depth === 0 ? state.args.name : (state.path[depth - 1] as string);
  const definition =
    parent?.definition.subcommandNamed.get(name) ?? definitionOf(state.root, state);
  loadSubcommand(definition);
  return newScope(definition, name, parent);
}

function asParserProblem(state: TreeState, problem: TreeProblem): Problem {
  const scope = scopeAt(state, state.problemDepth ?? 0);
  if (problem.kind === "look_alike") {
    return {
      ...problem,
      scope,
      otherProblem: problem.otherProblem && asParserProblem(state, problem.otherProblem),
    };
  }
  if (problem.kind !== "invalid_choice" && problem.kind !== "missing_parameter")
    return { ...problem, scope };

  const { index, choices = [], error: detail } = problem.consumer;
  const parameter = scope.definition.positionals[index] as Parameter;
  if (problem.kind === "missing_parameter")
    return { kind: problem.kind, scope, parameter, occurrences: 0, choices };
  const { word } = problem;
  const token: ValueToken = { kind: "value", word, scope, parameter };
  const fields = { scope, word, token, found: word.text };
  return detail === undefined
    ? { kind: "invalid_choice", ...fields, choices }
    : { kind: "choices_error", ...fields, detail };
}

export function describeProblem(
  state: TreeState,
  problem: TreeProblem,
  line: Line,
  layout: MessageLayout,
): ParseError {
  const root = scopeAt(state, 0);
  return describe(asParserProblem(state, problem), root, line, undefined, layout);
}

/**
 * The message for `cmdparse.fail`. It marks the words of `name`, which is the name of a
 * `positionalParam`, a flag, or a label such as "arg1". With no name, it marks the whole line.
 */
export function describeReport(
  state: TreeState,
  line: Line,
  message: string,
  name: string | undefined,
  layout: MessageLayout,
): ParseError {
  // If no parameter has the name, the index is -1 and matches no word.
  const index = declarationsOf(state.node).findIndex((it, at) => labelOf(it, at) === name);
  const taken = state.taken.filter(
    (it) =>
      it.index === index || (it.word.text === name && it.index === flagIndex(state.node, name)),
  );
  const words = name === undefined ? splitWords(line) : taken.map((it) => it.word);
  const root = scopeAt(state, 0);
  const problem = reportedProblem(
    scopeAt(state, state.path.length),
    line,
    message,
    words,
    name !== undefined,
  );
  return describe(problem, root, line, undefined, layout);
}

export function treeHelp(state: TreeState, depth: number): HelpView {
  return helpView(scopeAt(state, depth));
}

/**
 * The hint at a cursor: the line's problem, or else the usage with the current part highlighted.
 */
export function treeHint(node: TreeNode, command: TypedCommand, before: string): Hint {
  const [state, word] = parseTreeToCursor(node, command, before);
  if (state.problem !== undefined && state.helpDepth === undefined) {
    const problem = asParserProblem(state, state.problem);
    return problemHint(problem, nothingParsed(problem.scope));
  }
  const scope = scopeAt(state, state.path.length);
  const { definition } = scope;
  const flag = word.startsQuoted === true ? undefined : findOption(scope, word.text);
  const consumer = flag === undefined ? advanceToParameter(state) : undefined;
  const takesSubcommand = state.hasParameters !== true && definition.hasSubcommands;
  const group = takesSubcommand ? definition.groups[0] : undefined;
  return usageHint(
    scope,
    nothingParsed(scope),
    flag ?? (consumer && definition.positionals[consumer.index]) ?? group,
  );
}
