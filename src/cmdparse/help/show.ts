// The ways to ask for help: `--help` on a line, or the parser's two methods.
import type { ParserInput } from "../api/data";
import type { Definition } from "../definition/model";
import type { HelpView } from "../host/model";
import { parseSoFar, valuesSoFar } from "../namespace/so-far";
import { nothingParsed, type Scope } from "../reader/model";
import { readLine } from "../reader/read";
import { rootScope } from "../reader/scope";
import { isTooLong, lineOf } from "../words/line";
import { newHelpContext, type HelpContext } from "./labels";
import { usageLine } from "./usage";
import { viewOf } from "./view";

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
