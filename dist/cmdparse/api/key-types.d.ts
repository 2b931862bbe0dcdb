/** @noSelfInFile */
import type { ActionData, CallbackData, ChoicesData, Integer, Namespace, PreviewData } from "./data-types";
import type { Parser } from "./parser-types";
/** A value with a description for the help and for completion menus. */
export interface DescribedChoice {
    /** The text to type. */
    readonly value: string | number;
    /** What it means. */
    readonly help?: string;
}
/** An item of `choices` or `complete`. */
export type Choice = string | number | DescribedChoice;
/** Lists the values that fit at this place on the line. */
export type ChoicesFunction = (this: void, data: ChoicesData) => readonly Choice[] | undefined;
/** A list, one string, or a function that returns a list. */
export type Choices = string | readonly Choice[] | ChoicesFunction;
/** A list that takes time. It calls `done` once, and may return a function that cancels it. */
export type SlowList = (this: void, done: (this: void, list?: readonly Choice[]) => void) => Cancel | void;
/** Stops work whose answer is no longer wanted. */
export type Cancel = (this: void) => void;
/** Lists the values to suggest at this place on the line, now or later. */
export type CompleteFunction = (this: void, data: ChoicesData) => readonly Choice[] | SlowList | undefined;
/** A list, a `getcompletion()` type, or a function. */
export type Suggestions = string | readonly Choice[] | CompleteFunction;
/**
 * Turns text into a value. Raising, or returning nil and perhaps a reason, rejects the text.
 * @luaReturns any, string?
 */
export type Converter = (this: void, text: string) => unknown;
/**
 * Returns what a word stands for, or nil to keep it. Raising, or nil and a reason, refuses it.
 * @luaReturns any, string?
 */
export type Resolver = (this: void, word: string) => unknown;
/** Puts one use of a parameter into the namespace. */
export type CustomAction = (this: void, data: ActionData) => void;
/** Runs the command. */
export type Callback<Values = Namespace> = (this: void, data: CallbackData<Values>) => void;
/** Previews the command. Returns 0 (nothing), 1 (in the buffer) or 2 (also in a split). */
export type Preview<Values = Namespace> = (this: void, data: PreviewData<Values>) => 0 | 1 | 2;
/** Any value for the namespace. A function there may become the callback. */
export type Stored = Callback | NonNullable<unknown> | null | undefined;
/** Values for the namespace. */
export interface Defaults {
    /** The callback, as for `set_execute`. */
    readonly execute?: Stored;
    /** Any other value, by destination. */
    readonly [destination: string]: unknown;
}
/** The built-in values of `type`. */
export type TypeName = "string" | "number" | "integer" | "boolean" | "file" | "directory" | "literal";
/** The built-in values of `action`. */
export type ActionName = "store" | "store_true" | "store_false" | "store_const" | "count" | "append" | "extend";
/** Which candidates fit the typed text. With `"none"`, all of them do. */
export type Match = "prefix" | "substring" | "fuzzy" | "none";
/** The value of `cmdparse.REMAINDER`. */
export type Remainder = "...";
/** The value of `cmdparse.PAIRS`. */
export type Pairs = "key=value";
/** Describes a positional or an option. */
export interface ParameterOptions {
    /** The same as `name`. */
    readonly 1?: string | readonly string[];
    /** In a strict parser, one more name. */
    readonly 2?: string;
    /** In a strict parser, a third name. */
    readonly 3?: string;
    /** `title` is a positional; `--split`, `-s`, `++enc` and `cwd=` are options. */
    readonly name?: string | readonly string[];
    /** The same as `name`. */
    readonly names?: string | readonly string[];
    /** The namespace key. By default the first name, without its prefix or a final `=`. */
    readonly destination?: string;
    /** Values per use. The default is 1. */
    readonly nargs?: Integer | "?" | "*" | "+" | Remainder | Pairs;
    /** Uses allowed. The default is 1, or `"*"` for an option that appends, extends or counts. */
    readonly count?: Integer | "*" | "+";
    /** What a use does to the namespace. The default is `"store"`. */
    readonly action?: ActionName | CustomAction;
    /** How text becomes a value. The default is `"string"`. */
    readonly type?: TypeName | Converter;
    /** The only values allowed. They are checked on the text, before `type`. */
    readonly choices?: Choices;
    /** Suggestions that do not restrict: a list, a function or a `getcompletion()` type. */
    readonly complete?: Suggestions;
    /** Which values completion offers for a text. The default is its parser's, or `"prefix"`. */
    readonly match?: Match;
    /** Accepts and completes its choices in any case. The callback gets the declared spelling. */
    readonly ignore_case?: boolean;
    /** Whether the line must have it. By default, positionals are required and options are not. */
    readonly required?: boolean;
    /** The value when it is absent. It is not converted. */
    readonly default?: unknown;
    /** The value of a `"store_const"` option, or of a pair or a `nargs = "?"` option that has none. */
    readonly const?: Stored;
    /** One line for the help. */
    readonly help?: string;
    /** Replaces the value's name in the help. */
    readonly value_hint?: string;
    /** Gives a `"store_true"` option a `--no-name` form. */
    readonly negatable?: boolean;
    /** Splits one word into a list at this text. */
    readonly separator?: string;
    /** Lets an option's choices, or a switch's or a boolean's name, stand as words on their own. With `"only"`, the option has no other spelling. */
    readonly bare?: boolean | "only";
    /** With `nargs = "?"`: the option takes a value only in its own word. */
    readonly attached?: boolean;
    /** Makes a remainder a list of words, in place of raw text. */
    readonly split?: boolean;
    /** A remainder starts at any word that nothing else takes. An option takes the rest of the line. */
    readonly greedy?: boolean;
    /** For a remainder: `"keep"` leaves in it the `--` that starts it; with `"require"`, only `--` does. */
    readonly dashes?: "keep" | "require";
    /** For `PAIRS`: allows white space on either side of a key's `=`. */
    readonly spaced?: boolean;
    /** With `type = "literal"`: gives a meaning to the unquoted words that would be strings. */
    readonly resolve?: Resolver;
    /** Names of parameters that cannot be used with this one. */
    readonly conflicts?: readonly string[];
    /** Names of parameters that must be used with this one. */
    readonly requires?: readonly string[];
    /** Makes an option valid in every subcommand below, too. */
    readonly inherited?: boolean;
    /** Keeps it out of completion and help. */
    readonly hidden?: boolean;
    /** Advice to show as a warning when it is used. It is no longer offered. */
    readonly deprecated?: string;
}
/** Describes a command or a subcommand. */
export interface ParserOptions<Values = Namespace> {
    /** The same as `name`. */
    readonly 1?: string;
    /** The name of the command or subcommand. */
    readonly name?: string;
    /** What it does. */
    readonly help?: string;
    /** The words that select it as a subcommand, in place of its name. */
    readonly choices?: Choices;
    /** More names for a subcommand. */
    readonly aliases?: readonly string[];
    /** Keeps a subcommand out of completion and help. */
    readonly hidden?: boolean;
    /** Advice to show as a warning when a subcommand is used. It is no longer offered. */
    readonly deprecated?: string;
    /** Lets a unique prefix select a long option or a subcommand, here and below. */
    readonly allow_abbreviations?: boolean;
    /** Lets an option, a bare word or a pair be given again, here and below. The last one wins. */
    readonly allow_repeats?: boolean;
    /** Passes over unknown options and words too many, here and below. With `"warn"`, a run names them. */
    readonly allow_unknown?: boolean | "warn";
    /** Which names and values completion offers for a text, here and below. */
    readonly match?: Match;
    /** Accepts and completes choices and subcommands in any case, here and below. */
    readonly ignore_case?: boolean;
    /** Whether a range is welcome, refused or needed, here and below. */
    readonly range?: boolean | "required";
    /** Whether a `!` is welcome or refused, here and below. */
    readonly bang?: boolean;
    /** On a command's top parser: reads quotes and backslashes as a POSIX shell does. */
    readonly shell_quoting?: boolean;
    /** On a command's top parser: with false, a quote is ordinary, and words are split as `fargs` are. */
    readonly quotes?: boolean;
    /** On a command's top parser: shows hints while it is typed, unless the user has turned them off. */
    readonly hints?: boolean;
    /** Makes a key that is unknown or has no effect raise, here and below. */
    readonly strict?: boolean;
    /** Here and below: false declares no `--help` or `-h`, and `"anywhere"` also takes `--help` after free text. */
    readonly add_help?: boolean | "anywhere";
    /** Asks for a subcommand or a required value that a line lacks, here and below. */
    readonly ask?: boolean;
    /** Fills a subcommand the first time that a line enters it. */
    readonly load?: (this: void, parser: Parser) => void;
    /** Each is passed to `add_parameter`. */
    readonly parameters?: readonly ParameterOptions[];
    /** Whether the line must name one of `subcommands`. */
    readonly subcommand_required?: boolean;
    /** Each is passed to `add_parser`, in one group. */
    readonly subcommands?: readonly (ParserOptions | Parser<unknown>)[];
    /** Passed to `set_execute`. */
    readonly execute?: Callback<Values>;
    /** Passed to `set_preview`. */
    readonly preview?: Preview<Values>;
    /** Command lines for the help. */
    readonly examples?: readonly string[];
}
/** Describes a group of subcommands. */
export interface SubparsersOptions {
    /** The same as `name`. */
    readonly 1?: string;
    /** What the help calls the group when it is too long to list. The default is `"command"`. */
    readonly name?: string;
    /** The same as `name`. The chosen subcommand goes to `path`, not to the namespace. */
    readonly destination?: string;
    /** What the subcommands are for. */
    readonly help?: string;
    /** Whether the line must name a subcommand. */
    readonly required?: boolean;
}
/** Describes a group of parameters that exclude each other. */
export interface ExclusiveGroupOptions {
    /** Whether the line must have one of them. */
    readonly required?: boolean;
}
/** Which built-in candidates completion offers. */
export interface CompletionDisplay {
    /** Whether to offer `--help`. The default comes from the configuration. */
    readonly help_flag?: boolean;
}
/** Adjusts one call for completion. */
export interface CompletionOptions {
    /** Which built-in candidates to offer. */
    readonly display?: CompletionDisplay;
}
/** Adjusts `get_cmdline_completion`. */
export interface CmdlineCompletionOptions {
    /** With false, the keyword before the cursor is left for the caller's own matching. */
    readonly filter?: boolean;
}
/** The attributes of `nvim_create_user_command`, plus `buffer` and `hints`. */
export interface CommandAttributes {
    /** Makes the command local to a buffer: `true` for the current one, or its number. */
    readonly buffer?: boolean | Integer;
    /** Turns on the previews of a factory's parser or of lazy subcommands. */
    readonly preview?: boolean;
    /** Shows hints while the command is typed. The default is its parser's `hints`. */
    readonly hints?: boolean;
    /** The description. The default is the parser's help. */
    readonly desc?: string;
    /** Accepts `!` after the name. */
    readonly bang?: boolean;
    /** Accepts a range: `true` defaults to the current line, `"%"` to the whole buffer. */
    readonly range?: boolean | Integer | "%";
    /** Accepts a count, with this default. */
    readonly count?: boolean | Integer;
    /** What a range counts, such as `"buffers"`. */
    readonly addr?: string;
    /** Accepts a register name as the first argument. */
    readonly register?: boolean;
    /** Lets `|` start the next command and `"` a comment. */
    readonly bar?: boolean;
    /** Whether to replace a command of the same name. The default is true. */
    readonly force?: boolean;
    /** Reports the caller, not the definition, as the source in verbose messages. */
    readonly keepscript?: boolean;
    /** Neovim's own check on the arguments. The default is `"*"`. */
    readonly nargs?: 0 | 1 | "?" | "*" | "+";
}
/** Adjusts a generated reference. */
export interface PageOptions {
    /** The name of the help file. The vimdoc then starts with a title line for `:help local-additions`. */
    readonly file?: string;
    /** With false, no `choices` function is asked. */
    readonly dynamic?: boolean;
}
