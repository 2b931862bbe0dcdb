// Plain help. Plugins' tests compare this layout, so it must not change.
import type { Page, Row } from "./help-page";

const GAP = "    ";

function rowLines(row: Row): string[] {
  const words = row.help === undefined || row.help === "" ? [] : [row.help];
  if (row.rules.length > 0) words.push(`(${row.rules.join("; ")})`);
  const line = GAP + row.label + (words.length > 0 ? GAP + words.join(" ") : "");
  return [line].concat(row.describedChoices.map((it) => GAP + GAP + it.value + GAP + it.help));
}

export function renderPlain(page: Page): string {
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
