/** @noSelfInFile */
import type { CmdlineCompletionOptions, CommandAttributes } from "./api/call-options";
import type { CallbackData, CmdlineCallback, CmdlineCompletion, Integer, ParserInput, RunOptions } from "./api/data-types";
import type { Cancel, Pairs, Remainder } from "./api/key-types";
import type { CommandTable, NamespaceOf } from "./api/namespace-inference";
import type { Completer, Parser, ParserConstructor, ParserFactory, ParserSource, Triager } from "./api/parser-types";
import type { TreeArguments } from "./api/tree-types";
export type * from "./api/call-options";
export type * from "./api/configuration-types";
export type * from "./api/data-types";
export type * from "./api/key-types";
export type * from "./api/parser-types";
/** With this as its `nargs`, a parameter takes the rest of the line as raw text. */
export declare const REMAINDER: Remainder;
/** With this as its `nargs`, a parameter collects the undeclared `key=value` words in one table. */
export declare const PAIRS: Pairs;
/** Call `ParameterParser.new({ name = "Foo" })` to make a parser without registering a command. */
export declare const ParameterParser: ParserConstructor;
/**
 * Registers a command from a table, and returns the command's parser. `name` defaults to the
 * table's name. The type of the namespace is inferred from `parameters`.
 */
export declare function create_user_command<const Parameters extends readonly unknown[], const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>, name?: string, attributes?: CommandAttributes): Parser<NamespaceOf<Parameters, Subcommands>>;
/**
 * Registers a command from a parser or a factory. A factory needs `name`, and is not called until
 * the command is used.
 * @luaOmits since lua-language-server would join its nil with the next result
 */
export declare function create_user_command(this: void, parser: Parser<unknown> | ParserFactory, name?: string, attributes?: CommandAttributes): void;
/**
 * Registers a command from a table, a parser or a factory. `name` defaults to the parser's name,
 * and is required for a factory. If `parser` is a table, returns the parser that was made from the
 * table. For example:
 * `create_user_command({ name = "Foo", parameters = { { "title" } }, execute = vim.print })`.
 */
export declare function create_user_command(this: void, parser: ParserSource, name?: string, attributes?: CommandAttributes): Parser;
/** Returns the callback for a command that you register with `nvim_create_user_command()`. */
export declare function make_parser_triager<const Parameters extends readonly unknown[], const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): Triager;
/** Returns the callback for a command that you register with `nvim_create_user_command()`. */
export declare function make_parser_triager(this: void, parser: ParserSource): Triager;
/**
 * Returns the `complete` function for a command that you register with
 * `nvim_create_user_command()`.
 */
export declare function make_parser_completer<const Parameters extends readonly unknown[], const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): Completer;
/**
 * Returns the `complete` function for a command that you register with
 * `nvim_create_user_command()`.
 */
export declare function make_parser_completer(this: void, parser: ParserSource): Completer;
/**
 * Returns the candidates for a whole command line, such as `tab Foo l`. `column` is the number of
 * bytes before the cursor. The result is nil unless the cursor is in the arguments of a cmdparse
 * command.
 */
export declare function get_cmdline_completion(this: void, line: string, column?: Integer, done?: undefined, options?: CmdlineCompletionOptions): CmdlineCompletion | undefined;
/**
 * Passes the candidates for a whole command line to `done`, and never waits for a slow list.
 * Returns a function that cancels the request.
 */
export declare function get_cmdline_completion(this: void, line: string, column: Integer | undefined, done: CmdlineCallback, options?: CmdlineCompletionOptions): Cancel;
/**
 * Parses and runs a line as the command would, and returns whether the callback ran. `options`
 * overrides fields of the callback's `data.options`, as in `{ bang = true }`.
 */
export declare function run<const Parameters extends readonly unknown[], const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>, input?: ParserInput, options?: RunOptions): boolean;
/**
 * Parses and runs a line as the command would, and returns whether the callback ran. `options`
 * overrides fields of the callback's `data.options`, as in `{ bang = true }`.
 */
export declare function run(this: void, parser: ParserSource, input?: ParserInput, options?: RunOptions): boolean;
/**
 * Reports a mistake that only your callback can find, in the same form as a wrong line. `data` is
 * the callback's argument, and `name` is the parameter whose word the message marks. This function
 * does not raise an error, so return after you call it.
 */
export declare function fail(this: void, data: CallbackData<unknown> | TreeArguments, message: string, name?: string): void;
/**
 * Parses and runs the arguments (`arg`) of a script. After help, which goes to stdout, the script
 * exits with status 0. After an error message, which goes to stderr, the script exits with status
 * 2.
 */
export declare function main<const Parameters extends readonly unknown[], const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): void;
/**
 * Parses and runs the arguments (`arg`) of a script. After help, which goes to stdout, the script
 * exits with status 0. After an error message, which goes to stderr, the script exits with status
 * 2.
 */
export declare function main(this: void, parser: ParserSource): void;
