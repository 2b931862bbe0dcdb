// The objects that an author holds.
import type {
  CommandOptions,
  CompletionItem,
  Integer,
  Namespace,
  ParseError,
  ParseResult,
  ParserInput,
} from "./data-types";
import type {
  Callback,
  CompletionOptions,
  Defaults,
  ExclusiveGroupOptions,
  ParameterOptions,
  ParserOptions,
  Preview,
  SubparsersOptions,
} from "./key-types";
import type { CommandTable, NamespaceOf, ParameterList } from "./namespace-inference";

/** A positional or an option that was added to a parser. */
export interface Parameter {
  /** Its names, as they were declared. */
  readonly names: readonly string[];
  /** Whether the line must have it. */
  readonly required: boolean;
  /** The value when it is absent. */
  readonly default?: unknown;
  /** Its line of help. */
  readonly help?: string;
}

/** A group of subcommands. */
export interface Subparsers {
  /** Whether the line must name a subcommand. It may be assigned at any time. */
  required: boolean;
  /** Adds a subcommand and returns it. */
  add_parser<Values = Namespace>(
    parser: ParserOptions<NoInfer<Values>> | Parser<unknown>,
  ): Parser<NoInfer<Values>>;
}

/** Parameters of which a line may have only one. */
export interface ExclusiveGroup {
  /** Adds a parameter to the group and to its parser, and returns it. */
  add_parameter(options: ParameterOptions): Parameter;
}

/** A command or a subcommand. */
export interface Parser<Values = Namespace> {
  /** The name that it was given. */
  readonly name?: string;
  /** The description that it was given. */
  readonly help?: string;
  /** Adds a positional or an option and returns it. */
  add_parameter(options: ParameterOptions): Parameter;
  /** Adds a group of subcommands and returns it. */
  add_subparsers(options?: SubparsersOptions): Subparsers;
  /** Adds a group of parameters that exclude each other and returns it. */
  add_mutually_exclusive_group(options?: ExclusiveGroupOptions): ExclusiveGroup;
  /** Sets the callback. The deepest parser on a line's path wins. */
  set_execute(callback: Callback<Values>): void;
  /** Sets the function that previews the command under 'inccommand'. */
  set_preview(preview: Preview<Values>): void;
  /** Sets values for the namespace. The deepest parser on a line's path wins. */
  set_defaults(defaults: Defaults): void;
  /** Returns the namespace of a line, or raises the message as a string. */
  parse_arguments(input: ParserInput): Values;
  /** Returns what a line means, or nil and why it is wrong. It never raises on bad input. */
  parse(
    input: ParserInput,
  ): LuaMultiReturn<[ParseResult<Values>, undefined] | [undefined, ParseError]>;
  /** Returns the candidates for the word at the cursor. `column` counts the bytes before it. */
  get_completion(text: string, column?: Integer, options?: CompletionOptions): string[];
  /** Like `get_completion`, with each candidate's kind and description. */
  get_completion_items(
    text: string,
    column?: Integer,
    options?: CompletionOptions,
  ): CompletionItem[];
  /** Returns the help of the subcommand that `text` reaches. */
  get_full_help(text?: string): string;
  /** Returns the usage line of the subcommand that `text` reaches. */
  get_concise_help(text?: string): string;
}

/** Makes parsers. */
export interface ParserConstructor {
  /** Makes a parser whose namespace is inferred from its `parameters`. */
  "new"<const Parameters extends ParameterList, const Subcommands extends readonly unknown[] = []>(
    this: void,
    options: CommandTable<Parameters, Subcommands>,
  ): Parser<NamespaceOf<Parameters, Subcommands>>;
  /** Makes a parser. */
  "new"<Values = Namespace>(
    this: void,
    options?: ParserOptions<NoInfer<Values>>,
  ): Parser<NoInfer<Values>>;
}

/** Returns a parser, or a table for one. It is called afresh for each run and each completion. */
export type ParserFactory = (this: void) => Parser<unknown> | ParserOptions;

/** A parser, a factory, or a table as for `ParameterParser.new()`, which is then strict. */
export type ParserSource = Parser<unknown> | ParserFactory | ParserOptions;

/** A user command's callback. */
export type Triager = (this: void, options: CommandOptions) => void;

/** A user command's `complete` function. */
export type Completer = (this: void, lead: string, line: string, column?: Integer) => string[];
