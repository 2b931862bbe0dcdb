// The types of the data that the library passes to a plugin: values, input, candidates and errors.

/** A whole number. The LuaCATS files call this type `integer`. */
export type Integer = number;

/**
 * The parsed values, each stored under its parameter's destination. For example, `--title x` gives
 * `{ title = "x" }`. The namespace also contains the callback, under `execute`.
 */
export type Namespace = Record<string, unknown>;

/** A span of the argument text. Columns count bytes from 1, and both ends are included. */
export interface Range {
  /** The column of the first byte. */
  readonly start_column: Integer;
  /** The column of the last byte. */
  readonly end_column: Integer;
}

/**
 * One argument as it was typed. `-abc` gives three flags, and `--name x` gives a flag and a
 * positional word.
 */
export interface Argument {
  /**
   * `"__position"` for a positional word, `"__flag"` for an option's name alone, and `"__named"`
   * for a word such as `--name=x`.
   */
  readonly argument_type: "__position" | "__flag" | "__named";
  /** The option's name, such as `--name`. A positional word has no name. */
  readonly name?: string;
  /** The positional word or the option's value, without its quotes. */
  readonly value?: string;
  /** The position of the argument in `input.text`. */
  readonly range: Range;
}

/** The remainder of a line, as raw text. */
export interface InputRemainder {
  /** The text of the remainder, or `""` if the line has no remainder. */
  readonly value: string;
}

/** A line as it was typed. A callback gets this table as `data.input`. */
export interface Input {
  /** All the text after the command's name. */
  readonly text: string;
  /** The arguments that appear before the remainder. */
  readonly arguments: readonly Argument[];
  /** The remainder of the line, as raw text. */
  readonly remainder: InputRemainder;
}

/**
 * The arguments to parse: a string, a list of words such as a script's `arg`, or a callback's
 * `data.input`. The words in a list are used as they are, and their quotes are not read.
 */
export type ParserInput = string | readonly string[] | Input;

/**
 * The table that Neovim passes to the callback of a user command. See
 * `:help nvim_create_user_command()`.
 * @luaExtends vim.api.keyset.create_user_command.command_args
 */
export interface CommandOptions {
  /** The command's name. */
  readonly name: string;
  /** The arguments, as one string of raw text. */
  readonly args: string;
  /** The arguments, split at unescaped white space. Quotes have no special meaning here. */
  readonly fargs: readonly string[];
  /** True if the command's name was followed by `!`. */
  readonly bang: boolean;
  /** The first line of the range. */
  readonly line1: Integer;
  /** The last line of the range. */
  readonly line2: Integer;
  /** The number of addresses in the range: 0, 1 or 2. For example, `:1,5Foo` has 2. */
  readonly range: Integer;
  /** The count, or -1 if there is no count. */
  readonly count: Integer;
  /** The name of the register, or `""` if there is no register. */
  readonly reg: string;
  /** The command modifiers as text, such as `"vertical"`. */
  readonly mods: string;
  /** The command modifiers as a table, such as `{ vertical = true, … }`. */
  readonly smods: Record<string, unknown>;
}

/**
 * Overrides for the fields of the callback's `data.options`, when a line is run with
 * `cmdparse.run()`.
 */
export interface RunOptions {
  /** Whether the command has a `!`. The default is false. */
  readonly bang?: boolean;
  /** The first line of the range. The default is the cursor's line. */
  readonly line1?: Integer;
  /** The last line of the range. The default is `line1`. */
  readonly line2?: Integer;
  /** The number of addresses in the range: 0, 1 or 2. The default is 0. */
  readonly range?: Integer;
  /** The count. The default is -1. */
  readonly count?: Integer;
  /** The name of the register. The default is `""`. */
  readonly reg?: string;
  /** The command modifiers as text. The default is `""`. */
  readonly mods?: string;
  /**
   * The command modifiers as a table, such as `{ vertical = true }`. Omitted modifiers keep their
   * defaults.
   */
  readonly smods?: Record<string, unknown>;
}

/** The result of parsing a correct line. */
export interface ParseResult<Values = Namespace> {
  /** The parsed values, each stored under its parameter's destination. */
  readonly namespace: Values;
  /** The names of the subcommands that the line selected, such as `{ "remote", "add" }`. */
  readonly path: string[];
  /** The words that were ignored because of `allow_unknown`, or nil if no word was ignored. */
  readonly unknown?: string[];
}

/** The argument of a command's callback. */
export interface CallbackData<Values = Namespace> extends ParseResult<Values> {
  /** Neovim's table for the command, with `bang`, `line1`, `range`, `smods` and so on. */
  readonly options: CommandOptions;
  /** The line as it was typed. */
  readonly input: Input;
}

/**
 * The argument of a preview function. The line may be incomplete, so the namespace has only the
 * values that are already valid.
 */
export interface PreviewData<Values = Namespace> extends CallbackData<Partial<Values>> {
  /** The ID of the highlight namespace to use for the preview's highlights. */
  readonly preview_namespace: Integer;
  /** The buffer of the preview window, or nil unless 'inccommand' is `split`. */
  readonly preview_buffer?: Integer;
}

/**
 * An item of `data.contexts`. The first item says why a `choices` function is called. The second
 * item says what the list is for: `"value_matching"` for an option, `"position_matching"` for a
 * positional, or `"parameter_names"` for a subcommand.
 */
export type ChoicesContext =
  | "parsing"
  | "auto_completing"
  | "help_message"
  | "error_message"
  | "value_matching"
  | "position_matching"
  | "parameter_names";

/** The bang and the range of the command that is being run or completed. */
export interface LineOptions {
  /** True if the command's name was followed by `!`. */
  readonly bang: boolean;
  /** The number of addresses in the range: 0, 1 or 2. */
  readonly range: Integer;
}

/** The argument of a `choices` or `complete` function. */
export interface ChoicesData {
  /**
   * The text that is being checked or completed, or nil if the list is needed for help or for an
   * error message.
   */
  readonly current_value?: string;
  /**
   * Why the function is called, and what the list is for. For example,
   * `{ "auto_completing", "value_matching" }` means that an option's value is being completed.
   */
  readonly contexts: ChoicesContext[];
  /** The defaults, and the converted values that appear earlier on the line. */
  readonly namespace: Namespace;
  /**
   * The command's bang and range. If there is no command, as in `parse()`, they are false and 0.
   */
  readonly options: LineOptions;
}

/** The argument of an `action` function. */
export interface ActionData {
  /** The parameter's destination, which is its key in the namespace. */
  readonly name: string;
  /** The namespace, which the function should modify. */
  readonly namespace: Namespace;
  /**
   * The converted value of this occurrence, or the list of its values. For an option with
   * `nargs = 0`, the value is true.
   */
  readonly value: unknown;
}

/** The reason why a line was rejected, as a string that programs can compare. */
export type ErrorKind =
  | "line_too_long"
  | "unclosed_quote"
  | "unknown_option"
  | "unknown_subcommand"
  | "ambiguous_name"
  | "unexpected_argument"
  | "unexpected_value"
  | "missing_value"
  | "missing_parameter"
  | "missing_subcommand"
  | "too_many_uses"
  | "invalid_choice"
  | "invalid_value"
  | "conflict"
  | "missing_requirement"
  | "author_error";

/** The failure that `parse()` returns for a wrong line. */
export interface ParseError {
  /** The reason, as a string that programs can compare, such as `"invalid_choice"`. */
  readonly kind: ErrorKind;
  /** The message for the user: the cause, the typed line with a marker, and the usage. */
  readonly message: string;
  /**
   * The position of the wrong word. If something is missing, this is the column after the end of
   * the line.
   */
  readonly range: Range;
  /**
   * The whole corrected text, if the message advises a fix that works. For example, the fix for
   * `my day` may be `"my day"`, with the quotes.
   */
  readonly fix?: string;
}

/** A completion candidate. */
export interface CompletionItem {
  /** The text that replaces the word before the cursor. */
  readonly word: string;
  /** Whether the candidate is a value, a subcommand or an option. */
  readonly kind: "value" | "subcommand" | "option";
  /** The candidate's description. */
  readonly help?: string;
}

/** A completion candidate from `get_cmdline_completion()`. */
export interface CmdlineItem extends CompletionItem {
  /** The text to match the keyword against. This field is set only with `filter = false`. */
  readonly filter_text?: string;
}

/** The result of `get_cmdline_completion()`. */
export interface CmdlineCompletion {
  /**
   * Each item's `word` replaces the text from this column to the cursor. Columns count bytes from
   * 1.
   */
  readonly start_column: Integer;
  /**
   * The column where the keyword before the cursor starts. This field is set only with
   * `filter = false`.
   */
  readonly keyword_column?: Integer;
  /** The candidates, with the best match first. */
  readonly items: CmdlineItem[];
}

/**
 * Receives the result of `get_cmdline_completion()`. The result is nil unless the cursor is in the
 * arguments of a cmdparse command.
 */
export type CmdlineCallback = (this: void, completion?: CmdlineCompletion) => void;
