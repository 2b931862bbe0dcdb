/** @noSelfInFile */
import type { CallbackData, CmdlineCallback, CmdlineCompletion, Integer, ParserInput, RunOptions } from "./api/data-types";
import type { Cancel, CmdlineCompletionOptions, CommandAttributes, Pairs, Remainder } from "./api/key-types";
import type { CommandTable, NamespaceOf, ParameterList } from "./api/namespace-inference";
import type { Completer, Parser, ParserConstructor, ParserFactory, ParserSource, Triager } from "./api/parser-types";
import type { TreeArguments } from "./api/tree-types";
export type * from "./api/configuration-types";
export type * from "./api/data-types";
export type * from "./api/key-types";
export type * from "./api/parser-types";
/** The `nargs` of a parameter that takes the rest of the line as raw text. */
export declare const REMAINDER: Remainder;
/** The `nargs` of a parameter that takes the `key=value` words whose keys are not declared. */
export declare const PAIRS: Pairs;
/** Makes parsers. */
export declare const ParameterParser: ParserConstructor;
/** Registers a command from one table, infers its namespace, and returns its parser. */
export declare function create_user_command<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>, name?: string, attributes?: CommandAttributes): Parser<NamespaceOf<Parameters, Subcommands>>;
/**
 * Registers a command. A factory needs `name`, and is not called until the command is used.
 * @luaOmits since lua-language-server would join its nil with the next result
 */
export declare function create_user_command(this: void, parser: Parser<unknown> | ParserFactory, name?: string, attributes?: CommandAttributes): void;
/** Registers a command. Only for a table, it returns the parser. A factory needs `name`. */
export declare function create_user_command(this: void, parser: ParserSource, name?: string, attributes?: CommandAttributes): Parser;
/** Returns the callback for a command that you register yourself. */
export declare function make_parser_triager<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): Triager;
/** Returns the callback for a command that you register yourself. */
export declare function make_parser_triager(this: void, parser: ParserSource): Triager;
/** Returns the `complete` function for a command that you register yourself. */
export declare function make_parser_completer<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): Completer;
/** Returns the `complete` function for a command that you register yourself. */
export declare function make_parser_completer(this: void, parser: ParserSource): Completer;
/** Returns the candidates for a raw command line, or nil if it is not one of ours. */
export declare function get_cmdline_completion(this: void, line: string, column?: Integer, done?: undefined, options?: CmdlineCompletionOptions): CmdlineCompletion | undefined;
/** Hands the candidates to `done` and never waits. Returns a function that cancels. */
export declare function get_cmdline_completion(this: void, line: string, column: Integer | undefined, done: CmdlineCallback, options?: CmdlineCompletionOptions): Cancel;
/** Parses and runs a line as the command would. Returns whether the callback ran. */
export declare function run<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>, input?: ParserInput, options?: RunOptions): boolean;
/** Parses and runs a line as the command would. Returns whether the callback ran. */
export declare function run(this: void, parser: ParserSource, input?: ParserInput, options?: RunOptions): boolean;
/** From a callback, now or later: reports a problem, with the marker under a parameter's word. */
export declare function fail(this: void, data: CallbackData<unknown> | TreeArguments, message: string, name?: string): void;
/** Runs a script's `arg`. Help goes to stdout with status 0, and a problem to stderr with 2. */
export declare function main<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(this: void, parser: CommandTable<Parameters, Subcommands>): void;
/** Runs a script's `arg`. Help goes to stdout with status 0, and a problem to stderr with 2. */
export declare function main(this: void, parser: ParserSource): void;
