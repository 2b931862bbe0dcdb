// `require("cmdparse.doc")`: a command's reference, made from its definition.
import type { PageOptions } from "./api/key-types";
import type { ParserSource } from "./api/parser-types";
import { parserFrom } from "./entry-points";
import { renderMarkdown } from "./help/generated-pages";
import { renderVimdoc } from "./help/vimdoc";
import { pagesOf } from "./reference";

/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderVimdoc(pagesOf(parserFrom(parser, "vimdoc"), options ?? {}), options?.file);
}

/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export function markdown(this: void, parser: ParserSource, options?: PageOptions): string {
  return renderMarkdown(pagesOf(parserFrom(parser, "markdown"), options ?? {}));
}
