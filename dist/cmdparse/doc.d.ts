/** @noSelfInFile */
import type { PageOptions } from "./api/call-options";
import type { ParserSource } from "./api/parser-types";
/**
 * Returns the reference of a command and all its subcommands as a Vim help file, with tags such as
 * `:Foo-open`.
 */
export declare function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string;
/**
 * Returns the reference of a command and all its subcommands as Markdown, with a heading for each
 * subcommand.
 */
export declare function markdown(this: void, parser: ParserSource, options?: PageOptions): string;
