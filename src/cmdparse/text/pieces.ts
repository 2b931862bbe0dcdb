// Styled text, as the help window and hints show it.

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

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join("");
}
