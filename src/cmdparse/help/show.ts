// The ways to ask for help: `--help` on a line, or the parser's two methods.
import type { ParserInput } from "../api/data-types";
import type { Definition } from "../definition/definition-model";
import type { HelpView } from "../host/host-interface";
import { parseSoFar, valuesSoFar } from "../namespace/so-far";
import { readLine } from "../reader/read-line";
import { rootScope } from "../reader/scope";
import { nothingParsed, type Scope } from "../reader/tokens";
import { isTooLong, lineOf } from "../words/line-and-word";
import { viewOf } from "./help-view";
import { usageLine } from "./usage";
import { newHelpContext, type HelpContext } from "./usage-labels";

function reach(parser: Definition, text?: ParserInput): LuaMultiReturn<[Scope, HelpContext]> {
  const line = lineOf(text);
  const shortLine = isTooLong(line) ? { text: "" } : line;
  const reading = readLine(rootScope(parser), shortLine, "help_message", valuesSoFar);
  return $multi(reading.scope, newHelpContext("help_message", parseSoFar(reading)));
}

export function fullHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return viewOf(scope, context).plain();
}

export function conciseHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return usageLine(scope, context);
}

export function helpView(scope: Scope, soFar = nothingParsed(scope)): HelpView {
  return viewOf(scope, newHelpContext("help_message", soFar));
}
