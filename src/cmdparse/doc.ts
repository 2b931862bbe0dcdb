// The module `require("cmdparse.doc")`, which generates a command's reference from its definition.
import type { PageOptions } from "./api/call-options";
import type { ParserSource } from "./api/parser-types";
import { parserFrom } from "./commands/entry-points";
import { renderMarkdown, renderVimdoc } from "./features/docs/generated-pages";
import { pagesOf } from "./features/docs/pages";
import { needFeature } from "./util/features";

needFeature('require("cmdparse.doc")', "docs");
needFeature('require("cmdparse.doc")', "help-window");

/**
 * Returns the reference of a command and all its subcommands as a Vim help file, with tags such as
 * `:Foo-open`.
 */
export function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderVimdoc(pagesOf(parserFrom(parser, "vimdoc"), options ?? {}), options?.file);
}

/**
 * Returns the reference of a command and all its subcommands as Markdown, with a heading for each
 * subcommand.
 */
export function markdown(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderMarkdown(pagesOf(parserFrom(parser, "markdown"), options ?? {}));
}
