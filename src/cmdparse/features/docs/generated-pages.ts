// Renders help pages as Markdown, or as a Vim help file.
//
//   the page of `Foo add`  ->  the heading "## `:Foo add`", or the help tag `*:Foo-add*`
import type { Page, Row } from "../../help/help-page";
import { clip, printable, textOf } from "../../util/display";
import { host } from "../../util/host";
import { capture, hasPattern, splitAt } from "../../util/strings";
import { type Block, layOut } from "../help-window/page-layout";

const MAX_HEADING_LEVEL = 6;

function oneLine(text: string): string {
  return printable(string.gsub(text, "[ \t-\r]+", " ")[0]);
}

/** Escapes Markdown: `*.lua` gives `\*.lua`. */
function escape(text: string): string {
  const [inline] = string.gsub(oneLine(text), "[\\`*_%[%]<>|#&~$]", "\\%0");
  // `- a` and `1. a` start a list, but only at the start of a line.
  const [listless] = string.gsub(inline, "^ ?([-+=])", "\\%1");
  return string.gsub(listless, "^ ?(%d+)([.)])", "%1\\%2")[0];
}

/** Escapes text, and keeps its line breaks. */
function paragraph(text: string, indent = ""): string {
  const lines = splitAt(text, "\n").filter((line) => hasPattern(line, "%S"));
  return lines.map((line) => escape(line)).join(`\\\n${indent}`);
}

/** A run of backticks that is longer than any in the text. */
function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of string.gmatch(text, "`+"))
    length = math.max(length, (run as string).length + 1);
  return string.rep("`", length);
}

/** Inline code. A text that has backticks needs a longer fence, and a space on each side. */
function code(text: string): string {
  const edge = hasPattern(text, "`") ? " " : "";
  return fenceFor(text, 1) + edge + oneLine(text) + edge + fenceFor(text, 1);
}

function codeBlock(text: string): string {
  return `${fenceFor(text, 3)}\n${text}\n${fenceFor(text, 3)}`;
}

function listItem(row: Row): string {
  const notes = (row.facts ?? []).concat(row.rules);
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
    blocks.push(`**${title}**\n\n${rows.map((row) => listItem(row)).join("\n")}`);
  }
  if (page.examples.length > 0)
    blocks.push(`**Examples**\n\n${codeBlock(page.examples.join("\n"))}`);
  return blocks;
}

export function renderMarkdown(pages: readonly Page[]): string {
  return `${pages.flatMap((page) => pageBlocks(page)).join("\n\n")}\n`;
}

const WIDTH = 78;
const INDENT = "    ";

// These characters make tags, links, headings and code. Vim help has no escapes, so text that has
// any of them goes in a literal block.
const MARKUP = "[*|<>~`]";

function blockLines(block: Block): string[] {
  const body = block.lines.map((line) => string.gsub(INDENT + textOf(line.pieces), " +$", "")[0]);
  const heading = block.title === undefined ? [] : [`${block.title} ~`];
  const isCodeBlock = body.some((line) => hasPattern(line, MARKUP));
  return isCodeBlock ? heading.concat([">"], body, ["<"]) : heading.concat(body, [""]);
}

/** `:Foo-sub`. If `taken` has that tag already, `:Foo-sub-2`. Adds the result to `taken`. */
function tagOf(page: Page, taken: LuaSet<string>): string {
  const [joined] = string.gsub(printable(page.path.join("-")), '[ *|"]', "_");
  const base = clip(`:${joined}`, WIDTH - 8);
  let tag = base;
  for (let copy = 2; taken.has(tag); copy++) tag = `${base}-${copy}`;
  taken.add(tag);
  return tag;
}

/** The title with its tag at the right margin, or with the tag above if both do not fit. */
function titleLines(page: Page, tag: string): string[] {
  const [safe] = string.gsub(printable(page.path.join(" ")), MARKUP, "_");
  const title = clip(`:${safe}`, WIDTH);
  const room = WIDTH - host.width(tag) - 2;
  const gap = room - host.width(title);
  if (gap > 0) return [`${title}${string.rep(" ", gap)}*${tag}*`];
  return [`${string.rep(" ", room)}*${tag}*`, title];
}

/** The first line of a help file, which `:help local-additions` lists. */
function fileTitle(file: string, { path, description = "" }: Page): string {
  const summary = capture(description, "[^\n]+");
  const [safe] = string.gsub(summary === "" ? `:${path.join(" ")}` : summary, MARKUP, "_");
  const [tag] = string.gsub(capture(file, "[^/\\]*$"), '[ *|"]', "_");
  return clip(`*${tag}*  ${safe}`, WIDTH);
}

export function renderVimdoc(pages: readonly Page[], file?: string): string {
  const tags = new LuaSet<string>();
  const lines = pages.flatMap((page, index) =>
    [string.rep(index === 0 ? "=" : "-", WIDTH)].concat(
      titleLines(page, tagOf(page, tags)),
      [""],
      layOut(page, WIDTH - INDENT.length).flatMap((block) => blockLines(block)),
    ),
  );
  if (file !== undefined) lines.unshift(fileTitle(file, pages[0] as Page), "");
  return `${lines.join("\n")}\n vim:tw=${WIDTH}:ft=help:norl:\n`;
}
