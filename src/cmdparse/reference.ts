// Every page of a command's help, measured by Neovim if that is there.
import type { Definition } from "./definition/model";
import { newHelpContext } from "./help/labels";
import { pageOf, type Page } from "./help/page";
import { nothingParsed, type Scope } from "./reader/model";
import { rootScope } from "./reader/scope";

function pagesFrom(scope: Scope, pages: Page[] = []): Page[] {
  const page = pageOf(scope, newHelpContext("help_message", nothingParsed(scope)));
  pages.push(page);
  for (const { rows } of page.sections) {
    for (const { enter } of rows) if (enter !== undefined) pagesFrom(enter(), pages);
  }
  return pages;
}

export function pagesOf(parser: Definition): Page[] {
  return pagesFrom(rootScope(parser));
}
