// The types of the tables that define a command: parameters, parsers and groups, with their keys.
import type {
  ActionData,
  CallbackData,
  ChoicesData,
  Integer,
  Namespace,
  PreviewData,
} from "./data-types";
import type { Parser } from "./parser-types";

/** A choice with a description, such as `{ value = "fast", help = "Skip the checks." }`. */
export interface DescribedChoice {
  /** The text that the user types. */
  readonly value: string | number;
  /** The description, which appears in the help and in completion menus. */
  readonly help?: string;
}

/** An item of a `choices` or `complete` list. */
export type Choice = string | number | DescribedChoice;

/**
 * A function that returns the allowed values. The values may depend on the earlier arguments, which
 * are in `data.namespace`.
 */
export type ChoicesFunction = (this: void, data: ChoicesData) => readonly Choice[] | undefined;

/** The allowed values: a list, one string, or a function that returns a list. */
export type Choices = string | readonly Choice[] | ChoicesFunction;

/**
 * A function that starts computing a list of candidates, and must call `done` once with the list.
 * The function may return another function, which cancels the work. See
 * `:help cmdparse-slow-lists`.
 */
export type SlowList = (
  this: void,
  done: (this: void, list?: readonly Choice[]) => void,
) => Cancel | void;

/** A function that cancels a request whose result is no longer needed. */
export type Cancel = (this: void) => void;

/**
 * A function that returns the values to suggest. If the list takes time to compute, return a
 * `SlowList` function instead.
 */
export type CompleteFunction = (
  this: void,
  data: ChoicesData,
) => readonly Choice[] | SlowList | undefined;

/** The values to suggest: a list, a function, or a type of `getcompletion()` such as `"color"`. */
export type Suggestions = string | readonly Choice[] | CompleteFunction;

/**
 * A function that converts the typed text to a value. To reject the text, raise an error, or return
 * nil and an optional reason.
 * @luaReturns any, string?
 */
export type Converter = (this: void, text: string) => unknown;

/**
 * A function that checks a converted value. To reject the value, return false or nil and an optional
 * reason, or raise an error. Any other result accepts the value, including 0.
 * @luaType fun(value: any): any, string?
 */
export type Validator<Value = unknown> = {
  // A method's argument is checked loosely, so `(port: number) => …` fits where no type is inferred.
  validate(this: void, value: Value): LuaMultiReturn<[unknown, string?]> | AnyNotNil | undefined;
}["validate"];

/**
 * A function that returns the value of an unquoted word in a literal. To keep the word as a string,
 * return nil. To reject the line, raise an error, or return nil and a reason.
 * @luaReturns any, string?
 */
export type Resolver = (this: void, word: string) => unknown;

/** A function that stores one occurrence of a parameter by modifying `data.namespace`. */
export type CustomAction = (this: void, data: ActionData) => void;

/** The function that runs a command. The parsed values are in `data.namespace`. */
export type Callback<Values = Namespace> = (this: void, data: CallbackData<Values>) => void;

/**
 * A function that shows a command's effect while the command is being typed. Return 0 for no
 * preview, 1 for a preview in the buffer, or 2 to open the preview window as well. See
 * `:help :command-preview`.
 */
export type Preview<Values = Namespace> = (this: void, data: PreviewData<Values>) => 0 | 1 | 2;

/**
 * Any value that can be stored in the namespace. A function that is stored under `execute` becomes
 * the callback.
 */
export type Stored = Callback | NonNullable<unknown> | null | undefined;

/** The values that each namespace starts with. See `set_defaults()`. */
export interface Defaults {
  /** The callback. Setting this key is the same as calling `set_execute()`. */
  readonly execute?: Stored;
  /** Any other value, stored under its key in the namespace. */
  readonly [destination: string]: unknown;
}

/** The name of a built-in `type`. */
export type TypeName =
  "string" | "number" | "integer" | "boolean" | "file" | "directory" | "literal";

/** The name of a built-in `action`. */
export type ActionName =
  "store" | "store_true" | "store_false" | "store_const" | "count" | "append" | "extend";

/**
 * How completion matches candidates against the typed text. `"none"` keeps all candidates, which
 * suits a function that filters its own list.
 */
export type Match = "prefix" | "substring" | "fuzzy" | "none";

/** The type of `cmdparse.REMAINDER`. */
export type Remainder = "...";

/** The type of `cmdparse.PAIRS`. */
export type Pairs = "key=value";

/**
 * The definition of a positional or an option, such as `{ "--days", type = "integer" }`. See
 * `:help cmdparse-parameters`.
 */
export interface ParameterOptions {
  /** The same as `name`: `{ "title" }` is short for `{ name = "title" }`. */
  readonly 1?: string | readonly string[];
  /** A second name, as in `{ "--all", "-a" }`. A parser that is not strict ignores this name. */
  readonly 2?: string;
  /** A third name. A parser that is not strict ignores this name. */
  readonly 3?: string;
  /**
   * One name, or a list of names. `title` is a positional. A name with a prefix (`--split`, `-s`,
   * `++enc`) or a final `=` (`cwd=`) is an option.
   */
  readonly name?: string | readonly string[];
  /** The same as `name`. */
  readonly names?: string | readonly string[];
  /**
   * The key under which the value is stored in the namespace. The default is the first name. A
   * prefix and a final `=` are removed, so `--dry-run` gives `"dry-run"`.
   */
  readonly destination?: string;
  /**
   * How many values one occurrence takes: a number, `"?"` (one or none), `"*"` (any number), `"+"`
   * (one or more), `cmdparse.REMAINDER` or `cmdparse.PAIRS`. The default is 1, or 0 for an action
   * that takes no value.
   */
  readonly nargs?: Integer | "?" | "*" | "+" | Remainder | Pairs;
  /**
   * How many occurrences a line may have: a number, or `"*"` or `"+"` for no limit. The default is
   * 1. For an option with the action `"append"`, `"extend"` or `"count"`, the default is `"*"`.
   */
  readonly count?: Integer | "*" | "+";
  /**
   * What each occurrence does to the namespace: the name of a built-in action, or a function. The
   * default is `"store"`. For a flag, use `"store_true"`.
   */
  readonly action?: ActionName | CustomAction;
  /**
   * How the typed text is converted to a value: the name of a built-in type, or a function. The
   * default is `"string"`.
   */
  readonly type?: TypeName | Converter;
  /**
   * Checks each typed value after `type` has converted it. For example:
   * `function(n) return n > 0, "expected a positive number" end`.
   */
  readonly validate?: Validator;
  /**
   * The only values that are allowed: a list, one string, or a function that returns a list. The
   * typed text is compared with the choices before `type` converts the text.
   */
  readonly choices?: Choices;
  /**
   * Values to suggest: a list, a function, or a type of `getcompletion()` such as `"color"`. Other
   * values are still accepted.
   */
  readonly complete?: Suggestions;
  /**
   * How completion matches this parameter's values against the typed text. The default is the
   * parser's `match`, or `"prefix"`.
   */
  readonly match?: Match;
  /**
   * If true, choices are accepted and completed in upper or lower case. The callback gets the
   * spelling that you declared.
   */
  readonly ignore_case?: boolean;
  /**
   * Whether a line must have the parameter. By default, an option is not required. A positional is
   * required, unless it has a `default`, `count = "*"`, or an `nargs` of `"?"`, `"*"` or
   * `REMAINDER`.
   */
  readonly required?: boolean;
  /**
   * The value when the parameter is absent. The default is not converted, so write `5` and not
   * `"5"` for an integer.
   */
  readonly default?: unknown;
  /**
   * The value to store when an option is typed without a value. `const` applies to `PAIRS`, and to
   * an option with `action = "store_const"`, `nargs = 0` or `nargs = "?"`.
   */
  readonly const?: Stored;
  /** A one-line description for the help, hints and completion menus. */
  readonly help?: string;
  /** The placeholder for the value in the help, such as `FILE` in `--out FILE`. */
  readonly value_hint?: string;
  /**
   * If true, a `"store_true"` option also has a form that stores false: `--wrap` gets `--no-wrap`.
   */
  readonly negatable?: boolean;
  /**
   * Splits a word into a list of items. With `separator = ","`, the word `a,b` gives
   * `{ "a", "b" }`.
   */
  readonly separator?: string;
  /**
   * If true, the user can type a choice without the option's name (`left` for `--side=left`), or a
   * flag without its prefix (`reveal` for `--reveal`). With `"only"`, only these bare words are
   * accepted.
   */
  readonly bare?: boolean | "only";
  /**
   * For an option with `nargs = "?"`. If true, the option takes a value only from its own word:
   * `-uno` has a value, but `-u no` does not.
   */
  readonly attached?: boolean;
  /**
   * If true, a remainder is a list of words instead of raw text: `a 'b c'` gives `{ "a", "b c" }`.
   */
  readonly split?: boolean;
  /**
   * A greedy remainder starts at the first word that nothing else takes, even an unknown option. A
   * greedy option takes the rest of the line as its value.
   */
  readonly greedy?: boolean;
  /**
   * How a remainder treats the `--` that starts it. By default, the `--` is dropped. With `"keep"`,
   * the `--` stays in the value. With `"require"`, only `--` can start the remainder.
   */
  readonly dashes?: "keep" | "require";
  /** For `PAIRS`. If true, white space is allowed on either side of the `=`, as in `width = 80`. */
  readonly spaced?: boolean;
  /**
   * For `type = "literal"`. This function is called with each unquoted word that would otherwise
   * become a string, and its result replaces the word.
   */
  readonly resolve?: Resolver;
  /** The names of the parameters that a line must not have together with this parameter. */
  readonly conflicts?: readonly string[];
  /** The names of the parameters that a line must also have if it has this parameter. */
  readonly requires?: readonly string[];
  /** If true, the option is also accepted after a subcommand, at any depth. */
  readonly inherited?: boolean;
  /** If true, completion and the help leave the parameter out. The parameter still works. */
  readonly hidden?: boolean;
  /**
   * A warning to show when the command runs with this parameter, such as `"use --new"`. Completion
   * leaves out a deprecated parameter.
   */
  readonly deprecated?: string;
}

/** The definition of a command or a subcommand. See `:help cmdparse-subcommands`. */
export interface ParserOptions<Values = Namespace> {
  /** The same as `name`: `{ "open" }` is short for `{ name = "open" }`. */
  readonly 1?: string;
  /** The name of the command or subcommand. */
  readonly name?: string;
  /** The description of the command or subcommand, for the help. */
  readonly help?: string;
  /**
   * The words that select this subcommand, instead of its name. `data.path` has the word that was
   * typed.
   */
  readonly choices?: Choices;
  /**
   * More names for a subcommand, such as `{ "rm" }` for `remove`. `data.path` always has the main
   * name.
   */
  readonly aliases?: readonly string[];
  /** If true, completion and the help leave the subcommand out. The subcommand still works. */
  readonly hidden?: boolean;
  /** A warning to show when the subcommand runs. Completion leaves out a deprecated subcommand. */
  readonly deprecated?: string;
  /**
   * If true, the user can abbreviate a long option or a subcommand, as in `st` for `status`. An
   * ambiguous abbreviation is rejected. Subcommands inherit this key.
   */
  readonly allow_abbreviations?: boolean;
  /**
   * If true, the user can repeat an option, a bare word or a pair, and the last occurrence wins.
   * Subcommands inherit this key.
   */
  readonly allow_repeats?: boolean;
  /**
   * If true, unknown options and extra words are ignored, and `data.unknown` lists them. With
   * `"warn"`, running the command also shows a warning. Subcommands inherit this key.
   */
  readonly allow_unknown?: boolean | "warn";
  /**
   * How completion matches names and values against the typed text. The default is `"prefix"`.
   * Subcommands inherit this key.
   */
  readonly match?: Match;
  /**
   * If true, choices and subcommand names are accepted and completed in upper or lower case.
   * Subcommands inherit this key.
   */
  readonly ignore_case?: boolean;
  /**
   * If true, the parser accepts a range. If false, a range is an error. With `"required"`, a line
   * without a range is an error. Subcommands inherit this key.
   */
  readonly range?: boolean | "required";
  /**
   * If true, the parser accepts a `!`. If false, a `!` is an error. Subcommands inherit this key.
   */
  readonly bang?: boolean;
  /**
   * If true, quotes and backslashes work as in a POSIX shell, so `a"b c"` is the word `ab c`. Set
   * this key on the top-level parser.
   */
  readonly shell_quoting?: boolean;
  /**
   * If false, words are split as Neovim splits `fargs`, so `"a b"` is two words. Set this key on
   * the top-level parser.
   */
  readonly quotes?: boolean;
  /**
   * If true, the usage appears above the command line while the user types, unless the user has
   * turned hints off. Set this key on the top-level parser.
   */
  readonly hints?: boolean;
  /**
   * If true, a key that is unknown or has no effect raises an error. The default is false for
   * `ParameterParser.new()`, and true for a table that is passed to any other function. Subcommands
   * inherit this key.
   */
  readonly strict?: boolean;
  /**
   * If false, the parser has no `--help` or `-h` option. With `"anywhere"`, a `--help` at the end
   * of the line shows the help even inside a remainder. Subcommands inherit this key.
   */
  readonly add_help?: boolean | "anywhere";
  /**
   * If true, the command asks for a missing subcommand or required value, instead of rejecting the
   * line. Subcommands inherit this key.
   */
  readonly ask?: boolean;
  /**
   * A function that finishes the definition of a subcommand. The function is called with the
   * subcommand's parser, the first time that a line selects the subcommand.
   */
  readonly load?: (this: void, parser: Parser) => void;
  /** The positionals and options. Each item is passed to `add_parameter()`. */
  readonly parameters?: readonly ParameterOptions[];
  /** If true, a line without a subcommand is rejected. */
  readonly subcommand_required?: boolean;
  /** The subcommands. Each item is a table with these same keys, or a parser. */
  readonly subcommands?: readonly (ParserOptions | Parser<unknown>)[];
  /**
   * The callback, which runs only if the whole line is correct. If a command and its subcommand
   * both have a callback, only the subcommand's callback runs.
   */
  readonly execute?: Callback<Values>;
  /**
   * A function that shows the command's effect while the command is being typed. See
   * `:help 'inccommand'`.
   */
  readonly preview?: Preview<Values>;
  /** Example lines for the help, such as `{ ":Git origin" }`. */
  readonly examples?: readonly string[];
}
