// Collects the help of one parser as data: a usage line, and sections of rows. Plain help, the help
// window and the generated docs each lay out this page in their own way.
//
//   { "--who", help = "Whom to greet." }  ->  a row in "Options", with the label `--who WHO`
import type { Choice } from "../api/key-types";
import { choiceHelp, choiceText } from "../candidates/choices";
import { type Definition, isNameless, type Parameter } from "../definition/model";
import { bareRules } from "../features/pairs/bare-words";
import { deepest } from "../parser/scope";
import { subcommandsOf } from "../parser/subcommands";
import { type Scope, shownName } from "../parser/tokens";
import { clip } from "../util/display";
import { capture } from "../util/strings";
import { parameterCalled } from "../validator/relations";
import {
  choicesOf,
  type HelpContext,
  namesIn,
  optionLabel,
  positionalLabel,
  sortedOptions,
  subcommandLabel,
} from "./labels";
import { pathWords, unnamedIn, usageParts } from "./usage";

const MAX_LISTED_CHOICES = 50;
const MAX_VALUE_WIDTH = 60;

/** One parameter or subcommand. */
export interface Row {
  readonly label: string;
  help?: string;
  /** Rules that the label cannot show, such as "conflicts with --json". */
  readonly rules: string[];
  /** What plain help leaves out, such as the default. features/help-window fills this in. */
  facts?: string[];
  /** The choices that have a `help` of their own. */
  readonly describedChoices: { readonly value: string; readonly help: string }[];
  readonly subject: Parameter | Definition;
  /**
   * For a subcommand: returns its scope, or raises if it cannot be loaded. Only features/help-window
   * sets this.
   */
  enter?: (this: void) => Scope;
}

interface Section {
  readonly title: string;
  readonly rows: Row[];
}

export interface Page {
  /** The command's name and the subcommand path. */
  readonly path: string[];
  readonly description?: string;
  /** A sentence such as "It needs a range.", if the parser sets `range` or `bang`. */
  readonly rangeAndBang?: string;
  readonly usage: string[];
  readonly sections: Section[];
  readonly examples: readonly string[];
}

/** Joins choices with commas. A long list ends in a count, such as "and 7 more". */
export function listed(choices: readonly Choice[]): string {
  const texts = choices.slice(0, MAX_LISTED_CHOICES).map((choice) => choiceText(choice));
  if (choices.length > texts.length) texts.push(`and ${choices.length - texts.length} more`);
  return texts.join(", ");
}

/** A value as a user would type it, or nil if the value is empty or has no such form. */
export function showValue(value: unknown): string | undefined {
  const isScalar = (it: unknown): boolean => ["string", "number", "boolean"].includes(type(it));
  const items = type(value) === "table" ? (value as unknown[]) : [value];
  if (!items.every((item) => isScalar(item))) return undefined;
  const text = items.map((item) => tostring(item)).join(", ");
  return text === "" ? undefined : clip(text, MAX_VALUE_WIDTH);
}

/** A parameter's default, if it is worth showing. A flag's default follows from its action. */
export function defaultOf({ action, negations, default: value }: Parameter): string | undefined {
  const isFlag = action === "store_false" || (action === "store_true" && negations === undefined);
  return isFlag ? undefined : showValue(value);
}

function rangeAndBangRules(range: Definition["range"], bang: Definition["bang"]): string[] {
  const rules: string[] = [];
  if (range === "required") rules.push("needs a range");
  else if (range !== undefined) rules.push(range ? "takes a range" : "takes no range");
  if (bang !== undefined) rules.push(bang ? "takes a bang (!)" : "takes no bang (!)");
  return rules;
}

/**
 * Joins the names in `conflicts` or `requires`. An option with `bare = "only"` is shown as its
 * words: `open|close`.
 */
function shownNames(scope: Scope, names: readonly string[]): string {
  return names
    .map((name) => {
      const other = parameterCalled(scope, name);
      return other !== undefined && isNameless(other) ? shownName(other) : name;
    })
    .join(", ");
}

function parameterRow(scope: Scope, parameter: Parameter, context: HelpContext): Row {
  // For PAIRS, the author's `complete` is stored as `keys`.
  const { conflicts = [], requires = [], keys, complete = keys } = parameter;
  const rules = parameter.bare === true ? bareRules(parameter) : [];
  if (typeof keys === "object" && keys.length > 0) rules.push(`keys: ${listed(keys)}`);
  if (parameter.kind === "option" && parameter.greedy === true)
    rules.push("takes the rest of the line");
  if (requires.length > 0) rules.push(`requires ${shownNames(scope, requires)}`);
  if (conflicts.length > 0) rules.push(`conflicts with ${shownNames(scope, conflicts)}`);

  const hasSuggestions = parameter.choices === undefined && typeof complete === "object";
  const describedChoices: Row["describedChoices"] = [];
  for (const choice of hasSuggestions ? complete : choicesOf(parameter, context)) {
    const help = choiceHelp(choice);
    if (help !== undefined && describedChoices.length < MAX_LISTED_CHOICES) {
      describedChoices.push({ value: choiceText(choice), help });
    }
  }
  return {
    label:
      parameter.kind === "option"
        ? optionLabel(parameter, namesIn(scope, parameter), context)
        : positionalLabel(parameter, context),
    help: parameter.help,
    rules,
    describedChoices,
    subject: parameter,
  };
}

function subcommandRow(subcommand: Definition, context: HelpContext): Row {
  const { aliases = [] } = subcommand;
  const rules = rangeAndBangRules(subcommand.range, subcommand.bang);
  if (aliases.length > 0)
    rules.unshift(`${aliases.length > 1 ? "aliases" : "alias"}: ${aliases.join(", ")}`);
  return {
    label: subcommandLabel(subcommand, context),
    help: subcommand.help,
    rules,
    describedChoices: [],
    subject: subcommand,
  };
}

function subcommandRows(scope: Scope, context: HelpContext): Row[] {
  const shown = subcommandsOf(scope.definition).filter((it) => it.hidden !== true);
  const rows = shown.map((it) => subcommandRow(it, context));
  // A subcommand with `choices` has a label such as `{a,b}`, which sorts under "a".
  const firstName = (row: Row): string => capture(row.label, "^{?(.*)");
  table.sort(rows, (one, other) => firstName(one) < firstName(other));
  return rows;
}

/** Builds the page. Hidden parameters and empty sections are left out. */
export function pageOf(scope: Scope, context: HelpContext): Page {
  const { remainder, help, examples = [] } = scope.definition;
  const rules = rangeAndBangRules(deepest(scope, "range"), deepest(scope, "bang"));
  const rowsOf = (parameters: readonly Parameter[]): Row[] =>
    parameters.filter((it) => it.hidden !== true).map((it) => parameterRow(scope, it, context));

  const sections: Section[] = [
    {
      title: "Positional Arguments",
      rows: rowsOf(unnamedIn(scope).concat(remainder ? [remainder] : [])),
    },
    { title: "Commands", rows: subcommandRows(scope, context) },
    { title: "Options", rows: rowsOf(sortedOptions(scope)) },
  ];
  return {
    path: pathWords(scope),
    description: help,
    rangeAndBang: rules.length === 0 ? undefined : `It ${rules.join(" and ")}.`,
    usage: usageParts(scope, context).map((part) => part.text),
    sections: sections.filter((section) => section.rows.length > 0),
    examples,
  };
}
