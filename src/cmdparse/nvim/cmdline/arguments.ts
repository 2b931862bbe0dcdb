// Between Neovim's raw command line and the arguments that a grammar reads.
import { capture, matches } from "../../text/strings";
import { MAX_LINE_BYTES } from "../../words/line-and-word";
import type { Registration } from "../registry";
import { commandInfo, findCommand } from "./command-lookup";
import { findInvocation, type Invocation } from "./find-command";

/** Drops what `register` and `count` take from the front of the arguments. */
function dropRegisterAndCount(name: string, text: string): string {
  if (!matches(text, "^%S%d*%s")) return text;
  const info = commandInfo(name);
  const hasCount = info?.hasCount === true;
  if (info?.hasRegister === true && !(hasCount && matches(text, "^%d"))) {
    [text] = string.gsub(text, '^[%w"*+_.%%#:/-]%s*', "");
  }
  return hasCount ? string.gsub(text, "^%d+%s+", "")[0] : text;
}

/** With `bar`, Neovim ends a command at `"`, `|` or a line break, and runs what follows the last two. */
export function isCutByBar(name: string, text: string): boolean {
  return matches(text, '["|%c]') && commandInfo(name)?.hasBar === true;
}

export function escapeBars(text: string): string {
  return string.gsub(text, '["|]', "\\%0")[0];
}

/** The arguments so far, as the command would get them. */
export function argumentsOf({ name, end }: Invocation, line: string): string {
  const text = dropRegisterAndCount(name, capture(line, "^[ \t]*(.*)", end));
  return isCutByBar(name, text) ? string.gsub(text, '\\(["|])', "%1")[0] : text;
}

/** The command of ours in whose arguments `front`, a start of the line, ends. */
export function commandAt(
  line: string,
  front: string,
): LuaMultiReturn<[Registration, Invocation] | [undefined, undefined]> {
  const invocation = front.length > MAX_LINE_BYTES ? undefined : findInvocation(front);
  const isInArguments = invocation !== undefined && capture(line, "^[ \t]", invocation.end) !== "";
  const command = isInArguments ? findCommand(invocation.name) : undefined;
  if (command === undefined || invocation === undefined) return $multi(undefined, undefined);
  return $multi(command, invocation);
}
