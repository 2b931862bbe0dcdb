// Pages as Markdown.
import { printable } from "../display/fit-text";
import { matches, splitAt } from "../text/strings";
import type { Page, Row } from "./help-page";

const MAX_HEADING_LEVEL = 6;

function oneLine(text: string): string {
  return printable(string.gsub(text, "[ \t-\r]+", " ")[0]);
}

/** Keeps text from being read as markup. */
function escape(text: string): string {
  const [inline] = string.gsub(oneLine(text), "[\\`*_%[%]<>|#&~$]", "\\%0");
  // These mean something only at the start of a paragraph.
  const [listless] = string.gsub(inline, "^ ?([-+=])", "\\%1");
  return string.gsub(listless, "^ ?(%d+)([.)])", "%1\\%2")[0];
}

/** Escapes text, and keeps its line breaks. */
function paragraph(text: string, indent = ""): string {
  const lines = splitAt(text, "\n").filter((line) => matches(line, "%S"));
  return lines.map((line) => escape(line)).join(`\\\n${indent}`);
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of string.gmatch(text, "`+"))
    length = math.max(length, (run as string).length + 1);
  return string.rep("`", length);
}

function code(text: string): string {
  const edge = matches(text, "`") ? " " : "";
  return fenceFor(text, 1) + edge + oneLine(text) + edge + fenceFor(text, 1);
}

function codeBlock(text: string): string {
  return `${fenceFor(text, 3)}\n${text}\n${fenceFor(text, 3)}`;
}

function listItem(row: Row): string {
  const notes = row.facts.concat(row.rules);
  const words = row.help === undefined || row.help === "" ? [] : [row.help];
  if (notes.length > 0) words.push(`(${notes.join("; ")})`);
  const text = words.length > 0 ? `: ${paragraph(words.join(" "), "  ")}` : "";
  const choices = row.describedChoices.map((it) => `\n  - ${code(it.value)}: ${escape(it.help)}`);
  return `- ${code(row.label)}${text}${choices.join("")}`;
}

function pageBlocks(page: Page): string[] {
  const level = math.min(math.max(page.path.length, 1), MAX_HEADING_LEVEL);
  const blocks = [`${string.rep("#", level)} ${code(`:${page.path.join(" ")}`)}`];
  if (page.description !== undefined && page.description !== "")
    blocks.push(paragraph(page.description));
  if (page.rangeAndBang !== undefined) blocks.push(paragraph(page.rangeAndBang));
  blocks.push(codeBlock(page.usage.join(" ")));
  for (const { title, rows } of page.sections) {
    blocks.push(`**${title}**`, rows.map((row) => listItem(row)).join("\n"));
  }
  if (page.examples.length > 0) blocks.push("**Examples**", codeBlock(page.examples.join("\n")));
  return blocks;
}

export function renderMarkdown(pages: readonly Page[]): string {
  return `${pages.flatMap((page) => pageBlocks(page)).join("\n\n")}\n`;
}
