// Builds the page for the help window and generated docs. It adds facts that plain help lacks, and
// a usage line that can be typed.
//
//   { "--limit", type = "integer", default = 10 }  ->  the facts "integer" and "default: 10"
import { loadSubcommand } from "../../definition/lazy-subcommands";
import type { Definition, Parameter } from "../../definition/model";
import { defaultOf, listed, type Page, pageOf, showValue } from "../../help/help-page";
import { choicesOf, type HelpContext, MAX_SHOWN_CHOICES } from "../../help/labels";
import { typableUsageParts } from "../../help/usage";
import { deepest, newScope, topOf } from "../../parser/scope";
import type { Scope } from "../../parser/tokens";

function factsOf(scope: Scope, parameter: Parameter, context: HelpContext): string[] {
  const { names, type: valueType } = parameter;
  const facts: string[] = [];

  if (parameter.required) facts.push("required");
  if (typeof valueType === "string" && valueType !== "string") facts.push(valueType);

  // A flag's default is obvious, unless the flag also has a `--no-` form.
  const shownDefault = defaultOf(parameter);
  if (shownDefault !== undefined) facts.push(`default: ${shownDefault}`);
  const shownConst = parameter.maxValues > 0 ? showValue(parameter.const) : undefined;
  if (shownConst !== undefined) facts.push(`without a value: ${shownConst}`);
  if (parameter.kind === "option" && parameter.maxCount > 1) facts.push("repeatable");
  const isOwn = scope.definition.parameterNamed.get(names[0]) === parameter;
  if (parameter.inherited === true && !isOwn) facts.push("inherited");

  const choices = choicesOf(parameter, context);
  // List the choices only if the label does not show them all.
  if (choices.length > (parameter.value_hint === undefined ? MAX_SHOWN_CHOICES : 0)) {
    facts.push(`choices: ${listed(choices)}`);
  }
  return facts;
}

/** The usage, with the range and the bang written as in Vim's help: `:[range]Mark[!] add`. */
function pageUsage(scope: Scope, context: HelpContext): string[] {
  const texts = typableUsageParts(scope, context).map((part) => part.text);
  const wanted = deepest(scope, "range");
  const range = wanted === "required" ? "{range}" : wanted === true ? "[range]" : "";
  const bang = deepest(scope, "bang") === true ? "[!]" : "";
  if (range + bang !== "" && topOf(scope).name !== undefined)
    texts[0] = `:${range}${texts[0] as string}${bang}`;
  return texts;
}

/** The scope of a subcommand, which is loaded first if it is lazy. */
function enter(scope: Scope, subcommand: Definition, label: string): Scope {
  const error = loadSubcommand(subcommand);
  if (error !== undefined) throw `cmdparse: cannot load "${label}": ${error}`;
  return newScope(subcommand, label, scope);
}

export function fullPageOf(scope: Scope, given: HelpContext): Page {
  const context = { ...given, typableIn: scope };
  const page = pageOf(scope, context);
  for (const row of page.sections.flatMap((it) => it.rows)) {
    const { subject } = row;
    row.facts = subject.deprecated === undefined ? [] : [`deprecated: ${subject.deprecated}`];
    if ("kind" in subject) row.facts = row.facts.concat(factsOf(scope, subject, context));
    else row.enter = () => enter(scope, subject, row.label);
  }
  return { ...page, usage: pageUsage(scope, context) };
}
