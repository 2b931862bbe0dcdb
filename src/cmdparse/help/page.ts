// The help of one parser as sections and rows. The renderers decide only how it looks.
import { choiceHelp, choiceText } from "../definition/choices";
import { loadSubcommand } from "../definition/lazy";
import type { Definition, Parameter } from "../definition/model";
import { clip } from "../display/clip";
import type { Scope } from "../reader/model";
import { newScope } from "../reader/scope";
import { subcommandsOf } from "../reader/subcommands";
import { capture } from "../text/strings";
import {
  choicesOf,
  MAX_SHOWN_CHOICES,
  namesIn,
  optionLabel,
  pathWords,
  positionalLabel,
  sortedOptions,
  subcommandLabel,
  usageParts,
  type HelpContext,
} from "./usage";

const MAX_LISTED_CHOICES = 50;
const DEFAULT_WIDTH = 60;

export interface Row {
  readonly label: string;
  readonly help?: string;
  /** Rules that the label cannot show, such as conflicts. */
  readonly rules: string[];
  /** What plain help leaves out, such as the default. */
  readonly facts: string[];
  readonly describedChoices: { readonly value: string; readonly help: string }[];
  readonly isDeprecated: boolean;
  /** On a subcommand's row: enters it, or raises if it cannot be loaded. */
  readonly enter?: (this: void) => Scope;
}

interface Section {
  readonly title: string;
  readonly rows: Row[];
}

export interface Page {
  readonly path: string[];
  readonly description?: string;
  readonly usage: string[];
  readonly sections: Section[];
  readonly examples: readonly string[];
}

/** A default as a user would type it, or nil if it is empty or has no such form. */
function showDefault(value: unknown): string | undefined {
  const isScalar = (it: unknown): boolean => ["string", "number", "boolean"].includes(type(it));
  const items = type(value) === "table" ? (value as unknown[]) : [value];
  if (!items.every((item) => isScalar(item))) return undefined;
  const text = items.map((item) => tostring(item)).join(", ");
  return text === "" ? undefined : clip(text, DEFAULT_WIDTH);
}

function factsOf(scope: Scope, parameter: Parameter, context: HelpContext): string[] {
  const { action, names, type: valueType } = parameter;
  const facts: string[] = [];
  if (parameter.deprecated !== undefined) facts.push(`deprecated: ${parameter.deprecated}`);
  if (parameter.required) facts.push("required");
  if (typeof valueType === "string" && valueType !== "string") facts.push(valueType);

  const isSwitch =
    action === "store_false" || (action === "store_true" && parameter.negations === undefined);
  const shownDefault = isSwitch ? undefined : showDefault(parameter.default);
  if (shownDefault !== undefined) facts.push(`default: ${shownDefault}`);
  const shownConst = parameter.maxValues > 0 ? showDefault(parameter.const) : undefined;
  if (shownConst !== undefined) facts.push(`without a value: ${shownConst}`);
  if (parameter.kind === "option" && parameter.maxUses > 1) facts.push("repeatable");
  const isOwn = scope.definition.parameterNamed.get(names[0]) === parameter;
  if (parameter.inherited === true && !isOwn) facts.push("inherited");

  const choices = choicesOf(parameter, context);
  if (choices.length > (parameter.valueHint === undefined ? MAX_SHOWN_CHOICES : 0)) {
    const listed = choices.slice(0, MAX_LISTED_CHOICES).map((choice) => choiceText(choice));
    if (choices.length > listed.length) listed.push(`and ${choices.length - listed.length} more`);
    facts.push(`choices: ${listed.join(", ")}`);
  }
  return facts;
}

function parameterRow(scope: Scope, parameter: Parameter, context: HelpContext): Row {
  const { conflicts = [], requires = [], complete } = parameter;
  const rules: string[] = [];
  if (requires.length > 0) rules.push(`requires ${requires.join(", ")}`);
  if (conflicts.length > 0) rules.push(`conflicts with ${conflicts.join(", ")}`);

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
    facts: factsOf(scope, parameter, context),
    describedChoices,
    isDeprecated: parameter.deprecated !== undefined,
  };
}

function subcommandRow(scope: Scope, subcommand: Definition, context: HelpContext): Row {
  const { aliases = [], deprecated } = subcommand;
  const label = subcommandLabel(subcommand, context);
  return {
    label,
    help: subcommand.help,
    rules:
      aliases.length > 0
        ? [`${aliases.length > 1 ? "aliases" : "alias"}: ${aliases.join(", ")}`]
        : [],
    facts: deprecated === undefined ? [] : [`deprecated: ${deprecated}`],
    describedChoices: [],
    isDeprecated: deprecated !== undefined,
    enter: () => {
      const failure = loadSubcommand(subcommand);
      if (failure !== undefined) throw `cmdparse: cannot load "${label}": ${failure}`;
      return newScope(subcommand, label, scope);
    },
  };
}

function subcommandRows(scope: Scope, context: HelpContext): Row[] {
  const listed = subcommandsOf(scope.definition).filter((it) => it.hidden !== true);
  const rows = listed.map((it) => subcommandRow(scope, it, context));
  const firstName = (row: Row): string => capture(row.label, "^{?(.*)");
  table.sort(rows, (one, other) => firstName(one) < firstName(other));
  return rows;
}

export function pageOf(scope: Scope, context: HelpContext): Page {
  const { positionals, remainder, help, examples = [] } = scope.definition;
  const rowsOf = (parameters: readonly Parameter[]): Row[] =>
    parameters.filter((it) => it.hidden !== true).map((it) => parameterRow(scope, it, context));

  const sections: Section[] = [
    {
      title: "Positional Arguments",
      rows: rowsOf(positionals.concat(remainder ? [remainder] : [])),
    },
    { title: "Commands", rows: subcommandRows(scope, context) },
    { title: "Options", rows: rowsOf(sortedOptions(scope)) },
  ];
  return {
    path: pathWords(scope),
    description: help,
    usage: usageParts(scope, context).map((part) => part.text),
    sections: sections.filter((section) => section.rows.length > 0),
    examples,
  };
}
