// The keys of `add_parameter` that most parameters do without.
import type { Match, ParameterOptions } from "../api/options";
import { completionTypes } from "../diagnostics/completion-types";
import { prefixLength } from "../text/names";
import { characterLength } from "../text/utf8";
import { checkChoices, checkStrings } from "./checks";
import { mistake } from "./mistakes";
import type { Parameter } from "./model";

type Refuse = (problem: string) => never;

/** `--wrap` gives `--no-wrap`. A one-character option has no such form. */
function negationsOf(names: readonly string[]): string[] {
  const negations: string[] = [];
  for (const name of names) {
    const prefix = prefixLength(name);
    if (name.length > 1 + characterLength(name, 2)) {
      negations.push(`${string.sub(name, 1, prefix)}no-${string.sub(name, prefix + 1)}`);
    }
  }
  return negations;
}

function relatedNames(
  parameter: Parameter,
  key: string,
  names: readonly string[] | undefined,
): string[] | undefined {
  if (names === undefined) return undefined;
  const related = checkStrings(names, key, "parameter", parameter.names[0]);
  for (const name of related) {
    if (parameter.names.includes(name)) mistake("parameter", name, `it lists itself in ${key}`);
  }
  return related;
}

export function checkMatch(match: Match, subject: string, name: unknown): Match {
  if (["prefix", "substring", "fuzzy", "none"].includes(match)) return match;
  mistake(subject, name, `unknown match "${match}"; use prefix, substring, fuzzy or none`);
}

function refinePairs(parameter: Parameter, options: ParameterOptions, refuse: Refuse): void {
  if (parameter.action !== "store") refuse("PAIRS makes one table, so it takes no action");
  if (options.count !== undefined) refuse("PAIRS takes any number of pairs, so it takes no count");
  if (type(parameter.default) !== "table") refuse("the default of PAIRS must be a table");
  if (typeof options.complete === "string")
    refuse("complete lists the keys of PAIRS, so it must be a list or a function");
  parameter.keys = parameter.complete;
  parameter.complete = undefined;
}

/** The keys that decide which words a parameter takes. */
function refineGrammar(parameter: Parameter, options: ParameterOptions, refuse: Refuse): void {
  const { kind, choices, minValues, maxValues } = parameter;
  if (options.bare === true) {
    if (kind !== "option") refuse("only an option can be bare");
    if (maxValues > 0 && choices === undefined && parameter.type !== "boolean") {
      refuse('bare needs choices, a switch or type = "boolean"');
    }
    if (minValues > 1) refuse("a bare word gives one value, and nargs asks for more");
    parameter.isBare = true;
  }
  if (options.attached === true) {
    if (kind !== "option" || options.nargs !== "?")
      refuse('attached is for an option with nargs = "?"');
    parameter.isAttached = true;
  }
  for (const key of ["split", "greedy"] as const) {
    if (options[key] === true && kind !== "remainder") refuse(`${key} is for nargs = REMAINDER`);
  }
  parameter.isSplit = options.split;
  parameter.isGreedy = options.greedy;
  if (parameter.type === "literal" && options.separator !== undefined) {
    refuse('type "literal" has lists of its own, so it takes no separator');
  }
  if (kind === "pairs") refinePairs(parameter, options, refuse);
}

export function refine(parameter: Parameter, options: ParameterOptions, name: string): void {
  const refuse = (problem: string): never => mistake("parameter", name, problem);
  const isOption = parameter.kind === "option";
  const takesValues = parameter.maxValues > 0;

  if (options.const === undefined) {
    if (options.action === "store_const") refuse('action "store_const" needs a const');
  } else if (!isOption || (takesValues && options.nargs !== "?")) {
    refuse('const is for an option with nargs = "?" or action = "store_const"');
  }
  parameter.const = options.const;

  if (options.negatable === true) {
    if (options.action !== "store_true") refuse('negatable needs action = "store_true"');
    parameter.negations = negationsOf(parameter.names);
    if (parameter.negations.length === 0) refuse("negatable needs a long name, such as --wrap");
  }

  if (options.complete !== undefined && !takesValues) refuse("it takes no value to complete");
  parameter.complete = options.complete;
  checkChoices(parameter.complete, "complete", "parameter", name);
  const isOurs = parameter.kind === "remainder" && options.complete === "shellcmdline";
  if (typeof options.complete === "string" && !isOurs) completionTypes.set(options.complete, name);

  if (options.match !== undefined) parameter.match = checkMatch(options.match, "parameter", name);
  parameter.ignoresCase = options.ignore_case;

  if (options.separator === "") refuse("the separator cannot be empty");
  if (options.separator !== undefined && !takesValues) refuse("it takes no value to separate");
  parameter.separator = options.separator;

  if (options.inherited === true && !isOption && parameter.kind !== "pairs")
    refuse("only an option can be inherited");
  parameter.inherited = options.inherited;

  parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts);
  parameter.requires = relatedNames(parameter, "requires", options.requires);
  for (const other of parameter.requires ?? []) {
    if (parameter.conflicts?.includes(other) === true) {
      refuse(`it both requires and conflicts with "${other}"`);
    }
  }

  parameter.hidden = options.hidden;
  parameter.deprecated = options.deprecated;
  refineGrammar(parameter, options, refuse);
}
