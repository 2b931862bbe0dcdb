// A page of help as a host sees it: text, or lines for a window of any width.
import type { Scope } from "../reader/model";
import { printable } from "../text/display";
import type * as Layout from "./layout";
import { pageOf } from "./page";
import type { Piece } from "./pieces";
import { renderPlain } from "./plain";
import { newHelpContext, type HelpContext } from "./usage";

const INDENT = "  ";

export interface ViewLine {
  readonly pieces: Piece[];
  /** On a subcommand's lines: its help. */
  readonly open?: (this: void) => HelpView;
}

/** @noSelf */
export interface HelpView {
  readonly title: string;
  plain(): string;
  lines(width: number): ViewLine[];
}

export function viewOf(scope: Scope, context: HelpContext): HelpView {
  const page = pageOf(scope, context);

  const lines = (width: number): ViewLine[] => {
    const result: ViewLine[] = [];
    const { layOut } = require("./layout") as typeof Layout;
    for (const { title, lines: body } of layOut(page, width - INDENT.length)) {
      if (result.length > 0) result.push({ pieces: [] });
      if (title !== undefined) result.push({ pieces: [{ text: `${title}:`, style: "Heading" }] });
      for (const { pieces, row } of body) {
        const enter = row?.enter;
        result.push({
          pieces: title === undefined ? pieces : [{ text: INDENT }, ...pieces],
          open: enter && (() => viewOf(enter(), newHelpContext("help_message", context.known))),
        });
      }
    }
    return result;
  };
  return { title: printable(page.path.join(" ")), plain: () => renderPlain(page), lines };
}
