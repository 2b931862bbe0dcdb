/** @noSelfInFile */
/** A whole number. It is `integer` in LuaCATS. */
export type Integer = number;
/** The values of a line, by destination. The callback is under `execute`. */
export type Namespace = Record<string, unknown>;
/** A place in the arguments, in 1-based inclusive bytes. */
export interface Range {
    /** The first byte. */
    readonly start_column: Integer;
    /** The last byte. */
    readonly end_column: Integer;
}
/** One thing that was typed. `-abc` is three flags; `--name x` is a flag and a position. */
export interface Argument {
    /** A plain word, a bare option, or an option with its value in the same word. */
    readonly argument_type: "__position" | "__flag" | "__named";
    /** The option's name. */
    readonly name?: string;
    /** The text, without its quotes. */
    readonly value?: string;
    /** Where it stands in `text`. */
    readonly range: Range;
}
/** The raw end of a line. */
export interface InputRemainder {
    /** The text, or `""`. */
    readonly value: string;
}
/** A line as it was typed. */
export interface Input {
    /** Everything after the command's name. */
    readonly text: string;
    /** What stands before the remainder. */
    readonly arguments: readonly Argument[];
    /** The raw end of the line. */
    readonly remainder: InputRemainder;
}
/** Text, a list of ready-split words such as `arg`, or a callback's `data.input`. */
export type ParserInput = string | readonly string[] | Input;
/**
 * The table that Neovim gives to a user command.
 * @luaExtends vim.api.keyset.create_user_command.command_args
 */
export interface CommandOptions {
    /** The command's name. */
    readonly name: string;
    /** The raw arguments. */
    readonly args: string;
    /** The arguments, split at white space with no regard for quotes. */
    readonly fargs: readonly string[];
    /** Whether `!` followed the name. */
    readonly bang: boolean;
    /** The first line of the range. */
    readonly line1: Integer;
    /** The last line of the range. */
    readonly line2: Integer;
    /** How many addresses were typed: 0, 1 or 2. */
    readonly range: Integer;
    /** The count, or -1. */
    readonly count: Integer;
    /** The register, or `""`. */
    readonly reg: string;
    /** The modifiers as text, such as `"vertical"`. */
    readonly mods: string;
    /** The modifiers as a table. */
    readonly smods: Record<string, unknown>;
}
/** What `cmdparse.run` lays over the table that the callback gets as `options`. */
export interface RunOptions {
    /** Whether `!` followed the name. The default is false. */
    readonly bang?: boolean;
    /** The first line of the range. The default is the cursor's. */
    readonly line1?: Integer;
    /** The last line of the range. The default is `line1`. */
    readonly line2?: Integer;
    /** How many addresses were given. The default is 0. */
    readonly range?: Integer;
    /** The count. The default is -1. */
    readonly count?: Integer;
    /** The register. */
    readonly reg?: string;
    /** The modifiers as text. */
    readonly mods?: string;
    /** The modifiers that differ from their defaults. */
    readonly smods?: Record<string, unknown>;
}
/** What a correct line means. */
export interface ParseResult<Values = Namespace> {
    /** The values, by destination. */
    readonly namespace: Values;
    /** The chosen subcommands. */
    readonly path: string[];
    /** The words that `allow_unknown` has passed over, if there are any. */
    readonly unknown?: string[];
}
/** What the command's callback gets. */
export interface CallbackData<Values = Namespace> extends ParseResult<Values> {
    /** Neovim's table: bang, range, modifiers and so on. */
    readonly options: CommandOptions;
    /** The line as it was typed. */
    readonly input: Input;
}
/** What a preview function gets. Its namespace holds only the values that are valid so far. */
export interface PreviewData<Values = Namespace> extends CallbackData<Partial<Values>> {
    /** The highlight namespace to draw in. */
    readonly preview_namespace: Integer;
    /** The buffer of the preview window. It is nil unless 'inccommand' is `split`. */
    readonly preview_buffer?: Integer;
}
/** Why a `choices` function is asked, or for what kind of word. */
export type ChoicesContext = "parsing" | "auto_completing" | "help_message" | "error_message" | "value_matching" | "position_matching" | "parameter_names";
/** What stands before the arguments on a command line. */
export interface LineOptions {
    /** Whether `!` followed the name. */
    readonly bang: boolean;
    /** How many addresses were typed: 0, 1 or 2. */
    readonly range: Integer;
}
/** What a `choices` or `complete` function gets. */
export interface ChoicesData {
    /** The text being checked or completed. It is nil for help and for error messages. */
    readonly current_value?: string;
    /** Why the function is asked, then for what kind of word. */
    readonly contexts: ChoicesContext[];
    /** The defaults, and the converted values that stand earlier on the line. */
    readonly namespace: Namespace;
    /** The command's bang and range. A line that is only parsed has neither. */
    readonly options: LineOptions;
}
/** What a custom action gets. */
export interface ActionData {
    /** The parameter's destination. */
    readonly name: string;
    /** The namespace to change. */
    readonly namespace: Namespace;
    /** The converted value or list of this use. It is true for an option with `nargs = 0`. */
    readonly value: unknown;
}
/** What is wrong with a line. */
export type ErrorKind = "line_too_long" | "unclosed_quote" | "unknown_option" | "unknown_subcommand" | "ambiguous_name" | "unexpected_argument" | "unexpected_value" | "missing_value" | "missing_parameter" | "missing_subcommand" | "too_many_uses" | "invalid_choice" | "invalid_value" | "conflict" | "missing_requirement" | "author_error";
/** Why a line was refused. */
export interface ParseError {
    /** What is wrong, for programs. */
    readonly kind: ErrorKind;
    /** What is wrong, for people: the cause, the line with a marker, and the usage. */
    readonly message: string;
    /** The offending word, or the column after the line when something is missing. */
    readonly range: Range;
    /** The whole text with the message's advice followed, if that mends this problem. */
    readonly fix?: string;
}
/** A completion candidate. */
export interface CompletionItem {
    /** The text that replaces the word before the cursor. */
    readonly word: string;
    /** What it is. */
    readonly kind: "value" | "subcommand" | "option";
    /** Its description. */
    readonly help?: string;
}
/** A candidate for a raw command line. */
export interface CmdlineItem extends CompletionItem {
    /** With `filter = false`: what to match the keyword against. */
    readonly filter_text?: string;
}
/** The candidates for a raw command line. */
export interface CmdlineCompletion {
    /** Each item replaces the text from this byte, counted from 1, to the cursor. */
    readonly start_column: Integer;
    /** With `filter = false`: where the keyword before the cursor starts. */
    readonly keyword_column?: Integer;
    /** The candidates, best first. */
    readonly items: CmdlineItem[];
}
/** Gets the candidates, or nil if the cursor is not in the arguments of a command of ours. */
export type CmdlineCallback = (this: void, completion?: CmdlineCompletion) => void;
