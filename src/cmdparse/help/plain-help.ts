// Renders help as plain text. Plugins compare this text in their tests, so the layout is public.
//
//   Usage: Foo FILE [--help]
//
//   Positional Arguments:
//       FILE    What to open.
import type { ParserInput } from "../api/data-types";
import type { Definition } from "../definition/model";
import { matchLine } from "../parser/match-line";
import { rootScope } from "../parser/scope";
import { nothingParsed, type Scope } from "../parser/tokens";
import { partialParse, partialValues } from "../parser/values";
import { isTooLong, lineOf } from "../tokenizer/line";
import { printable } from "../util/display";
import type { HelpView } from "../util/host-types";
import { type Page, pageOf, type Row } from "./help-page";
import { type HelpContext, newHelpContext } from "./labels";
import { pathWords, usageLine, usageParts } from "./usage";

const GAP = "    ";

function rowLines(row: Row): string[] {
  const words = row.help === undefined || row.help === "" ? [] : [row.help];
  if (row.rules.length > 0) words.push(`(${row.rules.join("; ")})`);
  const line = GAP + row.label + (words.length > 0 ? GAP + words.join(" ") : "");
  return [line].concat(row.describedChoices.map((it) => GAP + GAP + it.value + GAP + it.help));
}

function renderPlain(page: Page): string {
  const blocks = [`Usage: ${page.usage.join(" ")}`];
  if (page.rangeAndBang !== undefined) blocks.push(page.rangeAndBang);
  const addBlock = (title: string, lines: string[]): void => {
    if (lines.length > 0) blocks.push(`${title}:\n${lines.join("\n")}`);
  };
  for (const { title, rows } of page.sections) {
    addBlock(
      title,
      rows.flatMap((row) => (row.subject.deprecated !== undefined ? [] : rowLines(row))),
    );
  }
  addBlock(
    "Examples",
    page.examples.map((example) => GAP + example),
  );
  return `${blocks.join("\n\n")}\n`;
}

/** Finds the subcommand that a line selects, since `remote add` asks for the help of `add`. */
function scopeFor(parser: Definition, text?: ParserInput): LuaMultiReturn<[Scope, HelpContext]> {
  const line = lineOf(text);
  const shortLine = isTooLong(line) ? { text: "" } : line;
  const matches = matchLine(rootScope(parser), shortLine, "help_message", partialValues);
  return $multi(matches.scope, newHelpContext("help_message", partialParse(matches)));
}

export function fullHelp(parser: Definition, text?: string): string {
  const [scope, context] = scopeFor(parser, text);
  return renderPlain(pageOf(scope, context));
}

export function conciseHelp(parser: Definition, text?: string): string {
  const [scope, context] = scopeFor(parser, text);
  return usageLine(usageParts(scope, context));
}

/** What the help window needs to build its own page. */
export interface HelpSource {
  readonly scope: Scope;
  readonly context: HelpContext;
}

/** The help for a `--help`. Nothing is rendered until the host decides how to show the help. */
export function helpView(scope: Scope, partial = nothingParsed(scope)): HelpView {
  const source: HelpSource = { scope, context: newHelpContext("help_message", partial) };
  return {
    title: printable(pathWords(scope).join(" ")),
    plain: () => renderPlain(pageOf(scope, source.context)),
    source,
  };
}
