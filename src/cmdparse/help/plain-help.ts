// Help as it is shown: plain text, or lines for a window. Plugins' tests compare the plain layout, so
// that must not change.
import type { ParserInput } from "../api/data-types";
import type { Definition } from "../definition/model";
import { layOut } from "../features/help-window/page-layout";
import { partialParse, partialValues } from "../parser/collect-values";
import { matchLine } from "../parser/match-line";
import { rootScope } from "../parser/scope";
import { nothingParsed, type Scope } from "../parser/tokens";
import { isTooLong, lineOf } from "../tokenizer/line";
import { printable } from "../util/fit-text";
import type { HelpView, ViewLine } from "../util/host-types";
import { type Page, pageOf, type Row } from "./help-page";
import { usageLine } from "./usage";
import { type HelpContext, newHelpContext } from "./usage-labels";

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
      rows.flatMap((row) => (row.isDeprecated ? [] : rowLines(row))),
    );
  }
  addBlock(
    "Examples",
    page.examples.map((example) => GAP + example),
  );
  return `${blocks.join("\n\n")}\n`;
}

const INDENT = "  ";

function viewOf(scope: Scope, context: HelpContext): HelpView {
  const page = pageOf(scope, { ...context, isForWindow: true });

  const lines = (width: number): ViewLine[] => {
    const result: ViewLine[] = [];
    for (const { title, lines: body } of layOut(page, width - INDENT.length)) {
      if (result.length > 0) result.push({ pieces: [] });
      if (title !== undefined) result.push({ pieces: [{ text: `${title}:`, style: "Heading" }] });
      for (const { pieces, row } of body) {
        const enter = row?.enter;
        result.push({
          pieces: title === undefined ? pieces : [{ text: INDENT }, ...pieces],
          open: enter && (() => viewOf(enter(), newHelpContext("help_message", context.partial))),
        });
      }
    }
    return result;
  };
  return {
    title: printable(page.path.join(" ")),
    plain: () => renderPlain(pageOf(scope, context, true)),
    lines,
  };
}

function reach(parser: Definition, text?: ParserInput): LuaMultiReturn<[Scope, HelpContext]> {
  const line = lineOf(text);
  const shortLine = isTooLong(line) ? { text: "" } : line;
  const matches = matchLine(rootScope(parser), shortLine, "help_message", partialValues);
  return $multi(matches.scope, newHelpContext("help_message", partialParse(matches)));
}

export function fullHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return renderPlain(pageOf(scope, context, true));
}

export function conciseHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return usageLine(scope, context);
}

export function helpView(scope: Scope, partial = nothingParsed(scope)): HelpView {
  return viewOf(scope, newHelpContext("help_message", partial));
}
