// `require("cmdparse")`. It loads at start-up, so it does no more than register.
import type {
  CallbackData,
  CmdlineCallback,
  CmdlineCompletion,
  Integer,
  ParserInput,
  RunOptions,
} from "./api/data-types";
import type {
  Cancel,
  CmdlineCompletionOptions,
  CommandAttributes,
  Pairs,
  ParserOptions,
  Remainder,
} from "./api/key-types";
import type { CommandTable, NamespaceOf, ParameterList } from "./api/namespace-inference";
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

export type * from "./api/configuration-types";
export type * from "./api/data-types";
export type * from "./api/key-types";
export type * from "./api/parser-types";

installHost(() => (hasNeovim() ? neovimHost : luaHost));

/** The `nargs` of a parameter that takes the rest of the line as raw text. */
export const REMAINDER: Remainder = "...";

/** The `nargs` of a parameter that takes the `key=value` words whose keys are not declared. */
export const PAIRS: Pairs = "key=value";

/** Makes parsers. */
export const ParameterParser: ParserConstructor = {
  // After a colon, the table comes second.
  new: (first?: ParserOptions, second?: ParserOptions): Parser =>
    newParser((first as unknown) === ParameterParser ? second : first),
} as ParserConstructor;
setmetatable(ParameterParser, {
  __call: () => raiseWrongCall("make a parser with ParameterParser.new({ … })"),
});

/** Registers a command from one table, infers its namespace, and returns its parser. */
export function create_user_command<
  const Parameters extends ParameterList,
  const Subcommands extends readonly unknown[] = [],
>(
  this: void,
  parser: CommandTable<Parameters, Subcommands>,
  name?: string,
  attributes?: CommandAttributes,
): Parser<NamespaceOf<Parameters, Subcommands>>;
/**
 * Registers a command. A factory needs `name`, and is not called until the command is used.
 * @luaOmits since lua-language-server would join its nil with the next result
 */
export function create_user_command(
  this: void,
  parser: Parser<unknown> | ParserFactory,
  name?: string,
  attributes?: CommandAttributes,
): void;
/** Registers a command. Only for a table, it returns the parser. A factory needs `name`. */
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
  const grammar: GrammarSource = () => grammarOfParser(parser ?? given, grammar);
  if (parser !== undefined) parser.registeredAs = grammar;
  register(name as string, grammar, attributes, parser);
  if (parser !== undefined && parser !== given) return parser;
}

function grammarOf(given: unknown, call: string): GrammarSource {
  const source = isCallable(given) ? given : checked(given, call);
  if (hasNeovim()) watchKeys();
  return () => grammarOfParser(source);
}

/** Returns the callback for a command that you register yourself. */
export function make_parser_triager<
  const Parameters extends ParameterList,
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): Triager;
/** Returns the callback for a command that you register yourself. */
export function make_parser_triager(this: void, parser: ParserSource): Triager;
export function make_parser_triager(this: void, parser: unknown): Triager {
  const grammar = grammarOf(parser, "make_parser_triager");
  return (options) => runCommand(grammar, options);
}

/** Returns the `complete` function for a command that you register yourself. */
export function make_parser_completer<
  const Parameters extends ParameterList,
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): Completer;
/** Returns the `complete` function for a command that you register yourself. */
export function make_parser_completer(this: void, parser: ParserSource): Completer;
export function make_parser_completer(this: void, parser: unknown): Completer {
  const grammar = grammarOf(parser, "make_parser_completer");
  return (_, line, column) => completeCommand(grammar, line, column);
}

/** Returns the candidates for a raw command line, or nil if it is not one of ours. */
export function get_cmdline_completion(
  this: void,
  line: string,
  column?: Integer,
  done?: undefined,
  options?: CmdlineCompletionOptions,
): CmdlineCompletion | undefined;
/** Hands the candidates to `done` and never waits. Returns a function that cancels. */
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

/** Parses and runs a line as the command would. Returns whether the callback ran. */
export function run<
  const Parameters extends ParameterList,
  const Subcommands extends readonly unknown[] = [],
>(
  this: void,
  parser: CommandTable<Parameters, Subcommands>,
  input?: ParserInput,
  options?: RunOptions,
): boolean;
/** Parses and runs a line as the command would. Returns whether the callback ran. */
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

/** From a callback, now or later: reports a problem, with the marker under a parameter's word. */
export function fail(
  this: void,
  data: CallbackData<unknown> | TreeArguments,
  message: string,
  name?: string,
): void {
  handleFail(data, message, name);
}

/** Runs a script's `arg`. Help goes to stdout with status 0, and a problem to stderr with 2. */
export function main<
  const Parameters extends ParameterList,
  const Subcommands extends readonly unknown[] = [],
>(this: void, parser: CommandTable<Parameters, Subcommands>): void;
/** Runs a script's `arg`. Help goes to stdout with status 0, and a problem to stderr with 2. */
export function main(this: void, parser: ParserSource): void;
export function main(this: void, parser: unknown): void {
  runScript(parserFrom(parser, "main"));
}
