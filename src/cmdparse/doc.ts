// `require("cmdparse.doc")`: a command's reference, made from its definition.
import type { Parser, ParserFactory } from "./api/parser";
import { parserFrom } from "./command/source";
import { renderMarkdown } from "./help/markdown";
import { pageOf, type Page } from "./help/page";
import { newHelpContext } from "./help/usage";
import { renderVimdoc } from "./help/vimdoc";
import "./nvim/host/install";
import { nothingKnown, type Scope } from "./reader/model";
import { rootScope } from "./reader/scope";

function pagesFrom(scope: Scope, pages: Page[] = []): Page[] {
  const page = pageOf(scope, newHelpContext("help_message", nothingKnown(scope)));
  pages.push(page);
  for (const { rows } of page.sections) {
    for (const { enter } of rows) if (enter !== undefined) pagesFrom(enter(), pages);
  }
  return pages;
}

/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export function vimdoc(this: void, parser: Parser<unknown> | ParserFactory): string {
  return renderVimdoc(pagesFrom(rootScope(parserFrom(parser))));
}

/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export function markdown(this: void, parser: Parser<unknown> | ParserFactory): string {
  return renderMarkdown(pagesFrom(rootScope(parserFrom(parser))));
}
