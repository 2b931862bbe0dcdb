// `require("cmdparse.doc")`: a command's reference, made from its definition.
import type { PageOptions } from "./api/key-types";
import type { ParserSource } from "./api/parser-types";
import { parserFrom } from "./commands/entry-points";
import { renderMarkdown, renderVimdoc } from "./features/docs/generated-pages";
import { pagesOf } from "./features/docs/pages";
import { needFeature } from "./util/features";

needFeature('require("cmdparse.doc")', "docs");
needFeature('require("cmdparse.doc")', "help-window");

/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderVimdoc(pagesOf(parserFrom(parser, "vimdoc"), options ?? {}), options?.file);
}

/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export function markdown(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderMarkdown(pagesOf(parserFrom(parser, "markdown"), options ?? {}));
}
