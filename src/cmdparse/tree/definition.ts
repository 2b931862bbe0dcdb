// Describes a node as a parser, so that it shares the parsers' help, errors and completion.
import type { Choice } from "../api/options";
import type { TreeArguments, TreeNode } from "../api/tree";
import type { Definition, Parameter } from "../definition/model";
import { newParser } from "../parser";
import { isRequired } from "./check";
import type { Declaration } from "./model";

export function declarationsOf(node: TreeNode): readonly Declaration[] {
  return node as unknown as Declaration[];
}

export function childOf(node: TreeNode, name: string): TreeNode | undefined {
  return name === "_callback" ? undefined : (node[name] as TreeNode | undefined);
}

function positionalFor(declaration: Declaration, index: number, args: TreeArguments): Parameter {
  const { kind, choices, name = `arg${index}`, max = Infinity } = declaration;
  // Help asks before the words that a function depends on are there, so failing is no fault.
  const listForHelp = (): readonly Choice[] | undefined => {
    const [succeeded, list] = pcall(choices ?? (() => undefined), args);
    return succeeded ? list : undefined;
  };
  const required = isRequired(declaration);
  return {
    names: [name],
    kind: "positional",
    destination: name,
    action: "store",
    minValues: 1,
    maxValues: 1,
    minUses: required ? 1 : 0,
    maxUses: kind === "repeat" ? max : 1,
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
    minUses: 0,
    maxUses: Infinity,
    required: false,
  };
}

function fill(parser: Definition, node: TreeNode, args: TreeArguments): void {
  parser.isTreeNode = true;
  for (const [index, declaration] of ipairs(declarationsOf(node))) {
    if (declaration.kind !== "flag")
      parser.positionals.push(positionalFor(declaration, index, args));
    for (const flag of (declaration.flags ?? []).filter((it) => !parser.parameterNamed.has(it))) {
      const option = optionFor(flag);
      parser.parameters.push(option);
      parser.parameterNamed.set(flag, option);
    }
  }
  const group = parser.add_subparsers();
  for (const [name] of pairs(node as Record<string | number, unknown>)) {
    const child = typeof name === "string" && name !== "" ? childOf(node, name) : undefined;
    if (child !== undefined) {
      group.add_parser({ name: name as string, load: (it) => fill(it as Definition, child, args) });
    }
  }
}

/** Subcommands are filled when a line or the help window enters them. */
export function definitionOf(node: TreeNode, args: TreeArguments): Definition {
  const parser = newParser();
  fill(parser, node, args);
  return parser;
}
