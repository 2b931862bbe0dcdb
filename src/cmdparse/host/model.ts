import type { Piece } from "../text/pieces";

export type Level = "debug" | "warn" | "error";

export interface ViewLine {
  readonly pieces: Piece[];
  /** On a subcommand's lines: its help. */
  readonly open?: (this: void) => HelpView;
}

/**
 * A page of help: text, or lines for a window of any width.
 * @noSelf
 */
export interface HelpView {
  readonly title: string;
  plain(): string;
  lines(width: number): ViewLine[];
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** A value, or nil and perhaps why there is none. */
export type Found = LuaMultiReturn<[string | undefined, string?]>;

/**
 * The user's options for completing paths.
 * @noSelf
 */
export interface PathHabits {
  readonly ignoresCase: boolean;
  /** Whether the folders before the last name may be typed in any case, too. */
  readonly ignoresFolderCase: boolean;
  readonly sortsWithoutCase: boolean;
  /** What separates folders in a candidate. */
  readonly slash: string;
  isIgnored(path: string): boolean;
  /** Whether a file goes after the others, as a backup does. */
  isLast(path: string): boolean;
}

/** @noSelf */
export interface Files {
  isWindows(): boolean;
  variable(name: string): string | undefined;
  variableNames(): string[];
  homeOf(user: string): Found;
  exists(path: string): boolean;
  /** A folder that cannot be read has no entries. */
  list(folder: string): FolderEntry[];
  /** What `%`, `#`, `#N`, `<cfile>` or `<cword>` stands for: `""` if that has no name. */
  editorName(symbol: string): Found;
  /** Applies modifiers such as `:h`. */
  modify(name: string, modifiers: string): string;
  habits(): PathHabits;
}

/** The user's options for matching names and values on the command line. */
export interface Habits {
  readonly ignoresCase: boolean;
  readonly hasSmartCase: boolean;
  readonly isFuzzy: boolean;
}

/**
 * Where the messages of a run go.
 * @noSelf
 */
export interface Outlet {
  /** The width to break them at, if there is a screen. */
  columns(): number | undefined;
  notify(message: string, level: Level): void;
  showHelp(view: HelpView): void;
}

/**
 * All that the core needs from the world: Neovim, or plain Lua.
 * @noSelf
 */
export interface Host extends Outlet {
  /** The screen cells of printable text. */
  width(text: string): number;
  lower(text: string): string;
  /** The texts that have the typed characters in order, best first. */
  fuzzy(texts: readonly string[], typed: string): string[];
  showsHelpFlag(): boolean;
  /** Returns whether the message was written anywhere. */
  log(level: Level, message: string): boolean;
  files(): Files;
  /** What Neovim's completion of a type would put in the place of a whole text. */
  editorWords(completionType: string, text: string): string[];
  cursorLine(): number;
  takesCount(command: string): boolean;
  /** Goes back from the help window, if that is the current one, to the user's own. */
  leaveHelp(): void;
}
