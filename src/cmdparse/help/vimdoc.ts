// Pages as a Vim help file.
import { clip, printable } from "../display/fit-text";
import { host } from "../host/current-host";
import { textOf } from "../host/host-interface";
import { capture, matches } from "../text/strings";
import type { Page } from "./help-page";
import { layOut, type Block } from "./page-layout";

const WIDTH = 78;
const INDENT = "    ";

// Vim help has no escapes. These make tags, links, headings and code, except in a literal block.
const MARKUP = "[*|<>~`]";

function blockLines(block: Block): string[] {
  const body = block.lines.map((line) => string.gsub(INDENT + textOf(line.pieces), " +$", "")[0]);
  const heading = block.title === undefined ? [] : [`${block.title} ~`];
  const isCodeBlock = body.some((line) => matches(line, MARKUP));
  return isCodeBlock ? heading.concat([">"], body, ["<"]) : heading.concat(body, [""]);
}

/** `:Foo-sub`, with a number added if two paths would give the same tag. */
function tagOf(page: Page, taken: LuaSet<string>): string {
  const [joined] = string.gsub(printable(page.path.join("-")), '[ *|"]', "_");
  const base = clip(`:${joined}`, WIDTH - 8);
  let tag = base;
  for (let copy = 2; taken.has(tag); copy++) tag = `${base}-${copy}`;
  taken.add(tag);
  return tag;
}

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
