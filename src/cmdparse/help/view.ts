// A page of help as a host sees it: text, or lines for a window of any width.
import { printable } from "../display/clip";
import type { HelpView, ViewLine } from "../host/model";
import type { Scope } from "../reader/model";
import { newHelpContext, type HelpContext } from "./labels";
import { layOut } from "./layout";
import { pageOf } from "./page";
import { renderPlain } from "./plain";
import { typableUsageParts } from "./usage";

const INDENT = "  ";

export function viewOf(scope: Scope, context: HelpContext): HelpView {
  const page = pageOf(scope, context);

  const lines = (width: number): ViewLine[] => {
    const result: ViewLine[] = [];
    const usage = typableUsageParts(scope, context).map((part) => part.text);

    for (const { title, lines: body } of layOut({ ...page, usage }, width - INDENT.length)) {
      if (result.length > 0) result.push({ pieces: [] });
      if (title !== undefined) result.push({ pieces: [{ text: `${title}:`, style: "Heading" }] });
      for (const { pieces, row } of body) {
        const enter = row?.enter;
        result.push({
          pieces: title === undefined ? pieces : [{ text: INDENT }, ...pieces],
          open: enter && (() => viewOf(enter(), newHelpContext("help_message", context.soFar))),
        });
      }
    }
    return result;
  };
  return { title: printable(page.path.join(" ")), plain: () => renderPlain(page), lines };
}
