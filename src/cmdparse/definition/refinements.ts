// The keys of `add_parameter` that most parameters do without.
// @door
import type { Match, ParameterOptions } from "../api/options";
import { completionTypes } from "../diagnostics/completion-types";
import { prefixLength } from "../text/names";
import { characterLength } from "../text/utf8";
import { checkChoices, checkStrings } from "./checks";
import { mistake } from "./mistakes";
import type { Parameter } from "./model";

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
  if (typeof options.complete === "string") completionTypes.set(options.complete, name);

  if (options.match !== undefined) parameter.match = checkMatch(options.match, "parameter", name);
  parameter.ignoresCase = options.ignore_case;

  if (options.separator === "") refuse("the separator cannot be empty");
  if (options.separator !== undefined && !takesValues) refuse("it takes no value to separate");
  parameter.separator = options.separator;

  if (options.inherited === true && !isOption) refuse("only an option can be inherited");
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
}
