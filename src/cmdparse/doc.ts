// `require("cmdparse.doc")`: a command's reference, made from its definition.
import type { PageOptions } from "./api/key-types";
import type { ParserSource } from "./api/parser-types";
import type { Definition } from "./definition/definition-model";
import { BOOLEAN, checkTable, copyKeys, STRING, type Keys } from "./definition/key-checks";
import { parserFrom } from "./entry-points";
import { renderMarkdown, renderVimdoc } from "./help/generated-pages";
import { pageOf, type Page } from "./help/help-page";
import { newHelpContext } from "./help/usage-labels";
import { rootScope } from "./reader/scope";
import { nothingParsed, type Scope } from "./reader/tokens";

const PAGE_KEYS: Keys<PageOptions, PageOptions> = {
  file: { types: STRING },
  dynamic: { types: BOOLEAN },
};

function pagesFrom(scope: Scope, isStatic: boolean, pages: Page[] = []): Page[] {
  const page = pageOf(scope, { ...newHelpContext("help_message", nothingParsed(scope)), isStatic });
  pages.push(page);
  for (const { rows } of page.sections) {
    for (const { enter } of rows) if (enter !== undefined) pagesFrom(enter(), isStatic, pages);
  }
  return pages;
}

function pagesOf(parser: Definition, options: PageOptions): Page[] {
  checkTable(options, "the options of a page");
  copyKeys({}, options, PAGE_KEYS, {
    noun: "the table of options",
    name: undefined,
    isStrict: true,
  });
  return pagesFrom(rootScope(parser), options.dynamic === false);
}

/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderVimdoc(pagesOf(parserFrom(parser, "vimdoc"), options ?? {}), options?.file);
}

/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export function markdown(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderMarkdown(pagesOf(parserFrom(parser, "markdown"), options ?? {}));
}
