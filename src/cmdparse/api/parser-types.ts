// The types of the objects that the library returns: parsers, groups and parameters.
import type { CompletionOptions, SubparsersOptions, ExclusiveGroupOptions } from "./call-options";
import type {
  CommandOptions,
  CompletionItem,
  Integer,
  Namespace,
  ParseError,
  ParseResult,
  ParserInput,
} from "./data-types";
import type { Callback, Defaults, ParserOptions, Preview, TypeName } from "./key-types";
import type { CommandTable, NamespaceOf, ParameterOfType } from "./namespace-inference";

/** A positional or an option that was added to a parser. */
export interface Parameter {
  /** The parameter's names, as they were declared. */
  readonly names: readonly string[];
  /** Whether a line must have the parameter. */
  readonly required: boolean;
  /** The value when the parameter is absent. */
  readonly default?: unknown;
  /** The parameter's description. */
  readonly help?: string;
}

/** A group of subcommands, from `add_subparsers()`. */
export interface Subparsers {
  /** Whether a line must select a subcommand. You may assign this field at any time. */
  required: boolean;
  /** Adds a subcommand, from a table or a parser, and returns the subcommand's parser. */
  add_parser<Values = Namespace>(
    parser: ParserOptions<NoInfer<Values>> | Parser<unknown>,
  ): Parser<NoInfer<Values>>;
}

/** A group of mutually exclusive parameters. A line may have at most one member of the group. */
export interface ExclusiveGroup {
  /** Adds a parameter to the group and to the group's parser, and returns the parameter. */
  add_parameter<Name extends TypeName = "string", Value = never>(
    options: ParameterOfType<Name, Value>,
  ): Parameter;
}

/** The object for one command or subcommand. See `:help cmdparse.Parser`. */
export interface Parser<Values = Namespace> {
  /** The name of the command or subcommand. */
  readonly name?: string;
  /** The description of the command or subcommand. */
  readonly help?: string;
  /**
   * Adds a positional or an option, and returns the parameter. For example:
   * `parser:add_parameter({ name = "--days", type = "integer" })`.
   */
  add_parameter<Name extends TypeName = "string", Value = never>(
    options: ParameterOfType<Name, Value>,
  ): Parameter;
  /** Returns a new group of subcommands. Call the group's `add_parser()` to add each subcommand. */
  add_subparsers(options?: SubparsersOptions): Subparsers;
  /**
   * Returns a new group that has its own `add_parameter()` method. A line may have at most one
   * member of the group, or exactly one if the group is `required`.
   */
  add_mutually_exclusive_group(options?: ExclusiveGroupOptions): ExclusiveGroup;
  /**
   * Sets the callback. If a command and its subcommand both have a callback, only the subcommand's
   * callback runs.
   */
  set_execute(callback: Callback<Values>): void;
  /**
   * Sets the function that shows the command's effect while the command is being typed. See
   * `:help 'inccommand'`.
   */
  set_preview(preview: Preview<Values>): void;
  /**
   * Sets the values that each namespace starts with. A subcommand's value overrides its parent's
   * value.
   */
  set_defaults(defaults: Defaults): void;
  /**
   * Like `parse()`, but returns only the namespace. For a wrong line, raises the message as a
   * string.
   */
  parse_arguments(input: ParserInput): Values;
  /**
   * Parses a line without running its callback. For a correct line, returns
   * `{ namespace, path, unknown }`. For a wrong line, returns nil and
   * `{ kind, message, range, fix }`. Bad input never raises an error.
   */
  parse(
    input: ParserInput,
  ): LuaMultiReturn<[ParseResult<Values>, undefined] | [undefined, ParseError]>;
  /**
   * Returns the candidates for the word before the cursor. `column` is the number of bytes before
   * the cursor, and defaults to the end of `text`. For example, `parser:get_completion("--d")` may
   * return `{ "--days=" }`.
   */
  get_completion(text: string, column?: Integer, options?: CompletionOptions): string[];
  /** Like `get_completion()`, but each candidate is a table `{ word, kind, help }`. */
  get_completion_items(
    text: string,
    column?: Integer,
    options?: CompletionOptions,
  ): CompletionItem[];
  /**
   * Returns the help as plain text. With `text`, returns the help of the subcommand that the text
   * selects.
   */
  get_full_help(text?: string): string;
  /**
   * Returns the usage line, such as `Usage: Foo [--out FILE] [--help]`. With `text`, returns the
   * usage of the subcommand that the text selects.
   */
  get_concise_help(text?: string): string;
}

/** The type of `cmdparse.ParameterParser`. */
export interface ParserConstructor {
  /**
   * Returns a new parser, and does not register a command. The type of the namespace is inferred
   * from `parameters`.
   */
  "new"<
    const Parameters extends readonly unknown[],
    const Subcommands extends readonly unknown[] = [],
  >(
    this: void,
    options: CommandTable<Parameters, Subcommands>,
  ): Parser<NamespaceOf<Parameters, Subcommands>>;
  /** Returns a new parser, and does not register a command. */
  "new"<Values = Namespace>(
    this: void,
    options?: ParserOptions<NoInfer<Values>>,
  ): Parser<NoInfer<Values>>;
}

/**
 * A function that returns a command's table, or a parser. A factory is called again for each run
 * and each completion, and never at start-up.
 */
export type ParserFactory = (this: void) => Parser<unknown> | ParserOptions;

/**
 * A parser, a factory, or a command's table. A table has the same keys as for
 * `ParameterParser.new()`, but is strict by default.
 */
export type ParserSource = Parser<unknown> | ParserFactory | ParserOptions;

/** A callback for `nvim_create_user_command()`, from `make_parser_triager()`. */
export type Triager = (this: void, options: CommandOptions) => void;

/** A `complete` function for `nvim_create_user_command()`, from `make_parser_completer()`. */
export type Completer = (this: void, lead: string, line: string, column?: Integer) => string[];
