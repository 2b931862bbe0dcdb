// What the core needs from the world, and what it hands to it.
import type { CommandOptions, ParseError, Range } from "../api/data-types";

/** What a piece of text is. Each has a highlight group: `Cmdparse` and this name. */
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
  /** The `HelpSource` of help/plain-help.ts, from which a window makes its own page. */
  readonly source: object;
}

/**
 * What to ask the user, for a line that lacks something.
 * @noSelf
 */
export interface Question {
  readonly prompt: string;
  /** With none, any text may be the answer. */
  readonly choices?: readonly { readonly word: string; readonly help?: string }[];
  /** The texts that an unfinished answer could become. */
  complete(text: string): string[];
  /** The line with an answer in its place, or nil if that is no answer. */
  lineWith(answer: string): AnsweredLine | WrongAnswer | undefined;
}

/** An answer that no line could give to the parameter that was asked for. */
export interface WrongAnswer {
  readonly cause: string;
}

/** @noSelf */
export interface AnsweredLine {
  readonly args: string;
  readonly fargs: string[];
  /** Where the answer stands in `args`. */
  readonly range: Range;
  /** False while more positionals are to be asked for: typed as it is, it would mean something else. */
  readonly isTypable: boolean;
  run(options: CommandOptions, output: Output): void;
}

/**
 * How a line that lacks something may be put right.
 * @noSelf
 */
export interface QuestionSource {
  /** Whether the command's author wants the user to be asked. */
  readonly isWanted: boolean;
  readonly options: CommandOptions;
  question(): Question | undefined;
}

/** How a message is broken into lines. With no field, it is as `parse()` returns it. */
export interface MessageLayout {
  /** The width that the marked line and the usage must fit. */
  readonly columns?: number;
  /** Breaks the first line too: between words to fit `columns`, or before each sentence. */
  readonly breaksCause?: "words" | "sentences";
  /** Makes the marker's line as wide as the line above it. fidget.nvim aligns each line to the right. */
  readonly padsMarker?: boolean;
  /** What can be shown with no prompt. A message that needs more becomes one line of `lastColumns`. */
  readonly room?: { readonly rows: number; readonly lastColumns: number };
}

/**
 * A line that will not run, or that its callback has found wrong.
 * @noSelf
 */
export interface LineMessage {
  readonly command?: string;
  describe(layout: MessageLayout): ParseError;
  /** How to ask for what the line lacks. Nil if its problem is another. */
  readonly questionSource?: QuestionSource;
}

/** The user's options for matching names and values on the command line. */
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
  /** Hears that a line is right, just before its callback runs or its help is shown. */
  accept?(): void;
}

/**
 * All that the core needs from the world: Neovim, or plain Lua.
 * @noSelf
 */
export interface Host extends Output {
  /** The screen cells of printable text. */
  width(text: string): number;
  lower(text: string): string;
  /** The texts that have the typed characters in order, best first. */
  fuzzy(texts: readonly string[], typed: string): string[];
  showsHelpFlag(): boolean;
  /** Returns whether the message was written anywhere. */
  log(level: Level, message: string): boolean;
  /** Whether a file or a folder has this name. */
  exists(path: string): boolean;
  /** The names that `complete` may have, if that can be known now. */
  completionTypes(): string[] | undefined;
  cursorLine(): number;
  takesCount(command: string): boolean;
  /** Whether a user command has the attribute `bar`. */
  hasBar(command: string): boolean;
  /** Goes back from the help window, if that is the current one, to the user's own. */
  leaveHelp(): void;
}

/**
 * Hears what becomes of a line.
 * @noSelf
 */
export interface QuestionListener {
  /** Shows why the line does not run. */
  report(lineMessage: LineMessage): void;
  /** Is called when the answers have made the line right, just before it runs. */
  accept?(): void;
}

/** Lays a hint out for a width. */
export type Hint = (width: number) => Piece[][];
