/** @noSelfInFile */
import type { PageOptions } from "./api/key-types";
import type { ParserSource } from "./api/parser-types";
/** Returns the whole reference of a command as a Vim help file, with a tag for each subcommand. */
export declare function vimdoc(this: void, parser: ParserSource, options?: PageOptions): string;
/** Returns the whole reference of a command as Markdown, with a heading for each subcommand. */
export declare function markdown(this: void, parser: ParserSource, options?: PageOptions): string;
