// `require("cmdparse.doc")`: a command's reference, made from its definition.
import type { Parser, ParserFactory } from "./api/parser";
import { renderMarkdown } from "./help/markdown";
import { renderVimdoc } from "./help/vimdoc";
import { pagesOf } from "./reference";

/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export function vimdoc(this: void, parser: Parser<unknown> | ParserFactory): string {
  return renderVimdoc(pagesOf(parser));
}

/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export function markdown(this: void, parser: Parser<unknown> | ParserFactory): string {
  return renderMarkdown(pagesOf(parser));
}
