// Lays out a help page in aligned columns, wrapped to a width, for the help window and for vimdoc.
//
//   --limit LIMIT  How many to show.
//                  (integer; default: 10)
import type { Page, Row } from "../../help/help-page";
import { newHelpContext } from "../../help/labels";
import type { HelpSource } from "../../help/plain-help";
import { HELP_OPTION } from "../../parser/scope";
import { fill, printable, wrap } from "../../util/display";
import { host } from "../../util/host";
import type { Piece, Style } from "../../util/host-types";
import { fullPageOf } from "./page-facts";

interface LaidLine {
  readonly pieces: Piece[];
  /** The parameter or subcommand that the line belongs to. */
  readonly row?: Row;
}

export interface Block {
  readonly title?: string;
  readonly lines: LaidLine[];
}

/** The cells between the two columns, and the indent of a continued line. */
const GAP = 2;
/** A label that is wider than this share of the page gets a line of its own. */
const MAX_LABEL_SHARE = 0.4;

const spaces = (count: number): Piece => ({ text: string.rep(" ", count) });

function styled(texts: readonly string[], style?: Style): Piece[][] {
  return texts.map((text) => [{ text, style }]);
}

/** Indents each line after the first. The caller has wrapped the lines `GAP` narrower. */
function hang(lines: Piece[][]): Piece[][] {
  return lines.map((pieces, index) => (index === 0 ? pieces : [spaces(GAP), ...pieces]));
}

/** The width of the left column: that of the widest label within `MAX_LABEL_SHARE`. */
function columnFor(labels: readonly string[], width: number): number {
  let column = GAP;
  for (const label of labels) {
    const cells = host.width(printable(label));
    if (cells <= width * MAX_LABEL_SHARE) column = math.max(column, cells);
  }
  return column;
}

/** Puts the text to the right of a label, or below a label that is wider than the column. */
function beside(
  label: string,
  style: Style,
  text: Piece[][],
  column: number,
  width: number,
): Piece[][] {
  const shown = printable(label);
  const cells = host.width(shown);
  const sharesLine = cells <= column && text.length > 0;
  const fits = cells <= width;
  const lines = sharesLine ? [] : hang(styled(fits ? [shown] : wrap(shown, width - GAP), style));
  for (const [index, pieces] of ipairs(text)) {
    const isFirst = sharesLine && index === 1;
    const left: Piece[] = isFirst
      ? [{ text: shown, style }, spaces(column + GAP - cells)]
      : [spaces(column + GAP)];
    lines.push(left.concat(pieces));
  }
  return lines;
}

/** A row's right column: its help, its facts and rules, and then each choice that has help. */
function rowText(row: Row, width: number): Piece[][] {
  let lines = row.help === undefined || row.help === "" ? [] : styled(wrap(row.help, width));
  const notes = (row.facts ?? []).concat(row.rules);
  if (notes.length > 0) lines = lines.concat(styled(wrap(`(${notes.join("; ")})`, width), "Note"));

  const column = columnFor(
    row.describedChoices.map((it) => it.value),
    width,
  );
  for (const { value, help } of row.describedChoices) {
    const text = styled(wrap(help, width - column - GAP));
    lines = lines.concat(beside(value, "Choice", text, column, width));
  }
  return lines;
}

function rowLines(row: Row, column: number, width: number): LaidLine[] {
  const kindStyle = row.enter === undefined ? "Label" : "Command";
  const text = rowText(row, width - column - GAP);
  const lines = beside(
    row.label,
    row.subject.deprecated !== undefined ? "Deprecated" : kindStyle,
    text,
    column,
    width,
  );
  return lines.map((pieces) => ({ pieces, row }));
}

/** The page's blocks, with no line wider than `width`. A renderer adds titles and indents. */
export function layOut(page: Page, width: number): Block[] {
  const withoutRows = (lines: Piece[][]): LaidLine[] => lines.map((pieces) => ({ pieces }));
  const blocks: Block[] = [];
  if (page.description !== undefined && page.description !== "") {
    blocks.push({ lines: withoutRows(styled(wrap(page.description, width))) });
  }
  if (page.rangeAndBang !== undefined)
    blocks.push({ lines: withoutRows(styled(wrap(page.rangeAndBang, width), "Note")) });
  blocks.push({
    title: "Usage",
    lines: withoutRows(hang(styled(fill(page.usage, width - GAP), "Usage"))),
  });

  // All sections share one column width, so that their text lines up.
  const labels = page.sections.flatMap((section) => section.rows.map((row) => row.label));
  const column = columnFor(labels, width);
  for (const { title, rows } of page.sections) {
    blocks.push({ title, lines: rows.flatMap((row) => rowLines(row, column, width)) });
  }

  const examples = page.examples.flatMap((it) => hang(styled(wrap(it, width - GAP), "Example")));
  if (examples.length > 0) blocks.push({ title: "Examples", lines: withoutRows(examples) });
  return blocks;
}

const INDENT = "  ";

export interface ViewLine {
  readonly pieces: Piece[];
  /** Set on a subcommand's lines. Makes that subcommand's page. */
  readonly open?: (this: void) => WindowPage;
}

/**
 * A page of help, as lines for a window of any width.
 * @noSelf
 */
export interface WindowPage {
  readonly title: string;
  lines(width: number): ViewLine[];
}

export function windowPageOf({ scope, context }: HelpSource): WindowPage {
  const page = fullPageOf(scope, context);
  // The usual text says that `--help` exits, which is not true of a window.
  for (const row of page.sections.flatMap((it) => it.rows))
    if (row.subject === HELP_OPTION) row.help = "Show this help.";

  const lines = (width: number): ViewLine[] => {
    const result: ViewLine[] = [];
    for (const { title, lines: body } of layOut(page, width - INDENT.length)) {
      if (result.length > 0) result.push({ pieces: [] });
      if (title !== undefined) result.push({ pieces: [{ text: `${title}:`, style: "Heading" }] });
      for (const { pieces, row } of body) {
        const enter = row?.enter;
        result.push({
          pieces: title === undefined ? pieces : [{ text: INDENT }, ...pieces],
          open:
            enter &&
            (() =>
              windowPageOf({
                scope: enter(),
                context: newHelpContext("help_message", context.partial),
              })),
        });
      }
    }
    return result;
  };
  return { title: printable(page.path.join(" ")), lines };
}
