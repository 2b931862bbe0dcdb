// The module `require("cmdparse")`. This file loads at start-up, so it only registers commands. The
// code that it imports is loaded when that code is first called.
import type { CmdlineCompletionOptions, CommandAttributes } from "./api/call-options";
import type {
  CallbackData,
  CmdlineCallback,
  CmdlineCompletion,
  Integer,
  ParserInput,
  RunOptions,
} from "./api/data-types";
import type { Cancel, Pairs, ParserOptions, Remainder } from "./api/key-types";
import type { CommandTable, NamespaceOf } from "./api/namespace-inference";
import type {
  Completer,
  Parser,
  ParserConstructor,
  ParserFactory,
  ParserSource,
  Triager,
} from "./api/parser-types";
import type { TreeArguments } from "./api/tree-types";
import { completeCommand } from "./commands/complete-command";
import { checked, grammarOfParser, parserFrom, runParser } from "./commands/entry-points";
import { neovimHost } from "./commands/neovim-host";
import { newParser } from "./commands/parser-methods";
import { register } from "./commands/register-command";
import { handleFail } from "./commands/report-line";
import { runCommand } from "./commands/run-command";
import { runScript } from "./commands/run-from-lua";
import { completeCmdline, completeCmdlineLater } from "./features/menus/menu-completion";
import type { GrammarSource } from "./nvim/grammar";
import { watchKeys } from "./nvim/last-key";
import { needFeature } from "./util/features";
import { hasNeovim, installHost } from "./util/host";
import { luaHost } from "./util/lua-host";
import { isCallable } from "./util/lua-values";
import { raiseWrongCall, raiseWrongRegistration } from "./util/wrong-calls";

export type * from "./api/call-options";
export type * from "./api/configuration-types";
export type * from "./api/data-types";
export type * from "./api/key-types";
export type * from "./api/parser-types";

installHost(() => (hasNeovim() ? neovimHost : luaHost));

/** With this as its `nargs`, a parameter takes the rest of the line as raw text. */
export const REMAINDER: Remainder = "...";

/** With this as its `nargs`, a parameter collects the undeclared `key=value` words in one table. */
export const PAIRS: Pairs = "key=value";

/** Call `ParameterParser.new({ name = "Foo" })` to make a parser without registering a command. */
export const ParameterParser: ParserConstructor = {
  // After a colon, the table comes second.
  new: (first?: ParserOptions, second?: ParserOptions): Parser =>
    newParser((first as unknown) === ParameterParser ? second : first),
} as ParserConstructor;
setmetatable(ParameterParser, {
  __call: () => raiseWrongCall("make a parser with ParameterParser.new({ … })"),
});

/**
 * Registers a command from a table, and returns the command's parser. `name` defaults to the
 * table's name. The type of the namespace is inferred from `parameters`.
 */
export function create_user_command<
  const Parameters extends readonly unknown[],
  const Subcommands extends readonly unknown[] = [],
>(
  this: void,
  parser: CommandTable<Parameters, Subcommands>,
  name?: string,
  attributes?: CommandAttributes,
): Parser<NamespaceOf<Parameters, Subcommands>>;
/**
 * Registers a command from a parser or a factory. A factory needs `name`, and is not called until
 * the command is used.
 * @luaOmits since lua-language-server would join its nil with the next result
 */
export function create_user_command(
  this: void,
  parser: Parser<unknown> | ParserFactory,
  name?: string,
  attributes?: CommandAttributes,
): void;
/**
 * Registers a command from a table, a parser or a factory. `name` defaults to the parser's name,
 * and is required for a factory. If `parser` is a table, returns the parser that was made from the
 * table. For example:
 * `create_user_command({ name = "Foo", parameters = { { "title" } }, execute = vim.print })`.
 */
export function create_user_command(
  this: void,
  parser: ParserSource,
  name?: string,
  attributes?: CommandAttributes,
): Parser;
export function create_user_command(
  this: void,
  given: unknown,
  name?: string,
  attributes?: CommandAttributes,
): Parser | void {
  const parser =
    type(given) === "table" && !isCallable(given)
      ? checked(given, "create_user_command")
      : undefined;
  name ??= parser?.name;
  const isNamed = typeof name === "string" && string.find(name, "^%u%w*$")[0] !== undefined;
  if (
    !isNamed ||
    type(attributes ?? {}) !== "table" ||
    (parser === undefined && !isCallable(given))
  )
    raiseWrongRegistration(given, name, attributes);
  const grammar: GrammarSource = () => grammarOfParser(parser ?? given, grammar, attributes ?? {});
  if (parser !== undefined) parser.registeredAs = grammar;
  register(name as string, grammar, attributes, parser ?? "factory");
  if (parser !== undefined && parser !== given) return parser;
}

function grammarOf(given: unknown, call: string): GrammarSource {
  const source = isCallable(given) ? given : checked(given, call);
  if (hasNeovim()) watchKeys();
  return () => grammarOfParser(source);
}

/** Returns the callback for a command that you register with `nvim_create_user_command()`. */
export function make_parser_triager<
  const Parameters extends readonly unknown[],
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): Triager;
/** Returns the callback for a command that you register with `nvim_create_user_command()`. */
export function make_parser_triager(this: void, parser: ParserSource): Triager;
export function make_parser_triager(this: void, parser: unknown): Triager {
  const grammar = grammarOf(parser, "make_parser_triager");
  return (options) => runCommand(grammar, options);
}

/**
 * Returns the `complete` function for a command that you register with
 * `nvim_create_user_command()`.
 */
export function make_parser_completer<
  const Parameters extends readonly unknown[],
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): Completer;
/**
 * Returns the `complete` function for a command that you register with
 * `nvim_create_user_command()`.
 */
export function make_parser_completer(this: void, parser: ParserSource): Completer;
export function make_parser_completer(this: void, parser: unknown): Completer {
  const grammar = grammarOf(parser, "make_parser_completer");
  return (_, line, column) => completeCommand(grammar, line, column);
}

/**
 * Returns the candidates for a whole command line, such as `tab Foo l`. `column` is the number of
 * bytes before the cursor. The result is nil unless the cursor is in the arguments of a cmdparse
 * command.
 */
export function get_cmdline_completion(
  this: void,
  line: string,
  column?: Integer,
  done?: undefined,
  options?: CmdlineCompletionOptions,
): CmdlineCompletion | undefined;
/**
 * Passes the candidates for a whole command line to `done`, and never waits for a slow list.
 * Returns a function that cancels the request.
 */
export function get_cmdline_completion(
  this: void,
  line: string,
  column: Integer | undefined,
  done: CmdlineCallback,
  options?: CmdlineCompletionOptions,
): Cancel;
export function get_cmdline_completion(
  this: void,
  line: string,
  column?: Integer,
  done?: CmdlineCallback,
  options?: CmdlineCompletionOptions,
): CmdlineCompletion | Cancel | undefined {
  needFeature("get_cmdline_completion()", "menus");
  if (done === undefined) return completeCmdline(line, column, options);
  return completeCmdlineLater(line, column, done, options);
}

/**
 * Parses and runs a line as the command would, and returns whether the callback ran. `options`
 * overrides fields of the callback's `data.options`, as in `{ bang = true }`.
 */
export function run<
  const Parameters extends readonly unknown[],
  const Subcommands extends readonly unknown[] = [],
>(
  this: void,
  parser: CommandTable<Parameters, Subcommands>,
  input?: ParserInput,
  options?: RunOptions,
): boolean;
/**
 * Parses and runs a line as the command would, and returns whether the callback ran. `options`
 * overrides fields of the callback's `data.options`, as in `{ bang = true }`.
 */
export function run(
  this: void,
  parser: ParserSource,
  input?: ParserInput,
  options?: RunOptions,
): boolean;
export function run(
  this: void,
  parser: unknown,
  input?: ParserInput,
  options?: RunOptions,
): boolean {
  return runParser(parser, input, options);
}

/**
 * Reports a mistake that only your callback can find, in the same form as a wrong line. `data` is
 * the callback's argument, and `name` is the parameter whose word the message marks. This function
 * does not raise an error, so return after you call it.
 */
export function fail(
  this: void,
  data: CallbackData<unknown> | TreeArguments,
  message: string,
  name?: string,
): void {
  handleFail(data, message, name);
}

/**
 * Parses and runs the arguments (`arg`) of a script. After help, which goes to stdout, the script
 * exits with status 0. After an error message, which goes to stderr, the script exits with status
 * 2.
 */
export function main<
  const Parameters extends readonly unknown[],
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): void;
/**
 * Parses and runs the arguments (`arg`) of a script. After help, which goes to stdout, the script
 * exits with status 0. After an error message, which goes to stderr, the script exits with status
 * 2.
 */
export function main(this: void, parser: ParserSource): void;
export function main(this: void, parser: unknown): void {
  runScript(parserFrom(parser, "main"));
}
