// Collects the help pages of a command and all its subcommands, for generated documentation.
//
//   `:Foo`, with the subcommand `add`  ->  the pages of `Foo` and `Foo add`
import type { PageOptions } from "../../api/call-options";
import { BOOLEAN, checkTable, copyKeys, type Keys, STRING } from "../../definition/keys";
import type { Definition } from "../../definition/model";
import type { Page } from "../../help/help-page";
import { newHelpContext } from "../../help/labels";
import { rootScope } from "../../parser/scope";
import { nothingParsed, type Scope } from "../../parser/tokens";
import { fullPageOf } from "../help-window/page-facts";

const PAGE_KEYS: Keys<PageOptions, PageOptions> = {
  file: { types: STRING },
  dynamic: { types: BOOLEAN },
};

/** Adds a scope's page, and then its subcommands' pages. Lazy subcommands are loaded. */
function pagesFrom(scope: Scope, isStatic: boolean, pages: Page[] = []): Page[] {
  const page = fullPageOf(scope, {
    ...newHelpContext("help_message", nothingParsed(scope)),
    isStatic,
  });
  pages.push(page);
  for (const { rows } of page.sections) {
    for (const { enter } of rows) if (enter !== undefined) pagesFrom(enter(), isStatic, pages);
  }
  return pages;
}

export function pagesOf(parser: Definition, options: PageOptions): Page[] {
  checkTable(options, "the options of a page");
  // The copy is not used. This call only raises for a wrong or unknown key.
  copyKeys({}, options, PAGE_KEYS, {
    noun: "the table of options",
    name: undefined,
    isStrict: true,
  });
  return pagesFrom(rootScope(parser), options.dynamic === false);
}
