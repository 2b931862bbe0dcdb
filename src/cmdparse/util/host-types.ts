// The interface between the core and its host, which is Neovim or plain Lua: the services that the
// host provides, and the messages, help and questions that the core gives the host to show.
import type { CommandOptions, ParseError, Range } from "../api/data-types";

/** The role of a piece of text. The style "Label" has the highlight group `CmdparseLabel`. */
export type Style =
  | "Heading"
  | "Usage"
  | "Label"
  | "Command"
  | "Deprecated"
  | "Choice"
  | "Note"
  | "Example"
  | "HintUsage"
  | "HintCurrent"
  | "HintHelp"
  | "HintError";

export interface Piece {
  readonly text: string;
  readonly style?: Style;
}

export type Level = "debug" | "warn" | "error";

/**
 * The help of one parser.
 * @noSelf
 */
export interface HelpView {
  readonly title: string;
  plain(): string;
  /** The `HelpSource` of help/plain-help.ts, from which the help window lays out its page. */
  readonly source: object;
}

/**
 * What to ask the user for, when a line lacks a required value or subcommand.
 * @noSelf
 */
export interface Question {
  readonly prompt: string;
  /** Nil if any text is a possible answer. */
  readonly choices?: readonly { readonly word: string; readonly help?: string }[];
  /** The candidates for a partly typed answer. */
  complete(text: string): string[];
  /** The line with the answer inserted, or nil if the text does not count as an answer. */
  lineWith(answer: string): AnsweredLine | WrongAnswer | undefined;
}

/** Why an answer cannot be given to the parameter that was asked for. */
export interface WrongAnswer {
  readonly cause: string;
}

/** @noSelf */
export interface AnsweredLine {
  readonly args: string;
  readonly fargs: string[];
  /** Where the answer is in `args`. */
  readonly range: Range;
  /**
   * Whether the line would mean the same if the user typed it. That is false while more positionals
   * are still to be asked for.
   */
  readonly isTypable: boolean;
  run(options: CommandOptions, output: Output): void;
}

/**
 * Makes the question for a line that lacks something.
 * @noSelf
 */
export interface QuestionSource {
  /** Whether the command's author wants the user to be asked. */
  readonly isWanted: boolean;
  readonly options: CommandOptions;
  question(): Question | undefined;
}

/** How a message is broken into lines. `{}` gives the message as `parse()` returns it. */
export interface MessageLayout {
  /** The width that the marked line and the usage must fit. */
  readonly columns?: number;
  /** Also breaks the first line: between words to fit `columns`, or before each sentence. */
  readonly breaksCause?: "words" | "sentences";
  /**
   * Pads the marker's line to the width of the line above, since fidget.nvim right-aligns lines.
   */
  readonly padsMarker?: boolean;
  /**
   * The space that Neovim can show without a hit-enter prompt. A message that needs more is
   * shortened to one line, `lastColumns` wide.
   */
  readonly room?: { readonly rows: number; readonly lastColumns: number };
}

/**
 * The error for a line that was rejected, by the parser or by the command's callback.
 * @noSelf
 */
export interface LineMessage {
  readonly command?: string;
  describe(layout: MessageLayout): ParseError;
  /** Set only if the problem is something missing, which the user could be asked for. */
  readonly questionSource?: QuestionSource;
}

/** The user's 'ignorecase' and 'smartcase', and whether 'wildoptions' has "fuzzy". */
export interface MatchOptions {
  readonly ignoresCase: boolean;
  readonly hasSmartCase: boolean;
  readonly isFuzzy: boolean;
}

/**
 * Where the messages of a run go.
 * @noSelf
 */
export interface Output {
  showMessage(lineMessage: LineMessage): void;
  notify(message: string, level: "warn" | "error", command?: string): void;
  showHelp(view: HelpView): void;
  /** Is called for a valid line, just before its callback runs or its help is shown. */
  accept?(): void;
}

/**
 * Everything that the core needs from its environment. util/lua-host.ts is the version for plain
 * Lua.
 * @noSelf
 */
export interface Host extends Output {
  /** The number of screen cells that a printable text takes. */
  width(text: string): number;
  lower(text: string): string;
  /** The texts that contain the typed characters in order, with the best match first. */
  fuzzy(texts: readonly string[], typed: string): string[];
  showsHelpFlag(): boolean;
  /** Returns whether the message was written anywhere. */
  log(level: Level, message: string): boolean;
  /** Whether a file or a folder exists at the path. */
  exists(path: string): boolean;
  /** The valid names for `complete`, such as "buffer", or nil if they cannot be listed now. */
  completionTypes(): string[] | undefined;
  cursorLine(): number;
  takesCount(command: string): boolean;
  /** Whether a user command has the attribute `bar`. */
  hasBar(command: string): boolean;
  /** If the help window is the current window, returns to the user's own window. */
  leaveHelp(): void;
}

/**
 * Is told the outcome of a line for which questions are asked.
 * @noSelf
 */
export interface QuestionListener {
  /** Shows why the line does not run. */
  report(lineMessage: LineMessage): void;
  /** Is called when the answers have made the line valid, just before the line runs. */
  accept?(): void;
}

/** Lays out a hint for a width, as lines of styled pieces. */
export type Hint = (width: number) => Piece[][];
