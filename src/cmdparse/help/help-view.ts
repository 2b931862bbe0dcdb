// A page of help as a host sees it: text, or lines for a window of any width.
import { printable } from "../display/fit-text";
import type { HelpView, ViewLine } from "../host/host-interface";
import type { Scope } from "../reader/tokens";
import { pageOf } from "./help-page";
import { layOut } from "./page-layout";
import { renderPlain } from "./plain";
import { typableUsageParts } from "./usage";
import { newHelpContext, type HelpContext } from "./usage-labels";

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
