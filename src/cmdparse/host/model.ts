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

/**
 * All that the core needs from the world: Neovim, or plain Lua.
 * @noSelf
 */
export interface Host {
  /** The screen cells of printable text. */
  width(text: string): number;
  showsHelpFlag(): boolean;
  notify(message: string, level: Level): void;
  showHelp(view: HelpView): void;
  /** Returns whether the message was written anywhere. */
  log(level: Level, message: string): boolean;
  /** The entries whose names start with a prefix. A folder that cannot be read has none. */
  listFolder(path: string, prefix: string): FolderEntry[];
  /** The file that `%`, `#` or `<cfile>` stands for, after modifiers such as `:h`. */
  editorFile(symbol: string, modifiers: string): string | undefined;
  /** The words of a `getcompletion()` type, with at least those that start with a prefix. */
  editorWords(completionType: string, prefix: string): string[];
  cursorLine(): number;
}
