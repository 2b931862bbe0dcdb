// The ways to ask for help: `--help` on a line, or the parser's two methods.
import type { ParserInput } from "../api/data";
import type { KnownValues } from "../definition/choices";
import type { Definition } from "../definition/model";
import { host } from "../host/current";
import { knownValuesOf } from "../namespace/known";
import { lineOf, wordsOf } from "../reader/line";
import type { Scope } from "../reader/model";
import { readWords } from "../reader/read";
import { rootScope } from "../reader/scope";
import { newHelpContext, usageLine, type HelpContext } from "./usage";
import { viewOf } from "./view";

function reach(parser: Definition, text?: ParserInput): LuaMultiReturn<[Scope, HelpContext]> {
  const line = lineOf(text);
  const reading = readWords(rootScope(parser), line, wordsOf(line), "help_message");
  return $multi(reading.scope, newHelpContext("help_message", knownValuesOf(reading)));
}

export function fullHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return viewOf(scope, context).plain();
}

export function conciseHelp(parser: Definition, text?: string): string {
  const [scope, context] = reach(parser, text);
  return usageLine(scope, context);
}

export function showHelp(scope: Scope, known?: KnownValues): void {
  host.showHelp(viewOf(scope, newHelpContext("help_message", known)));
}
