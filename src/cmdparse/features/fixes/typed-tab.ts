// Applies a fix to the command line when the user presses <Tab>: `:Git stauts` becomes `:Git status`.
import type { Definition } from "../../definition/model";
import { withAnswerCache } from "../../nvim/cmdline";
import { argumentsOf, escapeBars, type Invocation, isCutByBar } from "../../nvim/find-command";
import { rootScope } from "../../parser/scope";
import { Byte } from "../../util/bytes";
import { endsWith } from "../../util/strings";
import { tabChanges } from "./tab-changes";

/** Whether <Tab> starts Neovim's own completion. Completion plugins map the key. */
export function isTabNative(): boolean {
  return vim.o.wildchar === Byte.Tab && vim.fn.maparg("<Tab>", "c") === "";
}

/** Replaces the arguments at the end of the line. The range, modifiers and earlier commands stay. */
function replaceArguments({ name }: Invocation, line: string, old: string, text: string): void {
  const escaped = (it: string): string => (isCutByBar(name, it) ? escapeBars(it) : it);
  // With `bar`, an unescaped `"` starts a comment, so the command would not get these arguments.
  if (!endsWith(line, escaped(old))) return;
  vim.fn.setcmdline(string.sub(line, 1, line.length - escaped(old).length) + escaped(text));
  // Neovim remembers the old line for a second <Tab>, until it reads another key.
  vim.api.nvim_feedkeys(vim.keycode("<End>"), "int", false);
}

/**
 * For a <Tab> that found no candidates. Returns new candidates, as whole arguments up to the cursor,
 * or nil to keep the old result. Neovim accepts `setcmdline()` only if the list is then empty.
 */
export function onTypedTab(
  parser: Definition,
  invocation: Invocation,
  line: string,
  column: number,
): string[] | undefined {
  if (vim.fn.getcmdtype() !== ":" || vim.fn.reg_executing() !== "" || !isTabNative())
    return undefined;
  const root = rootScope(parser, withAnswerCache(invocation), invocation.name);
  const before = argumentsOf(invocation, string.sub(line, 1, column));
  const changes = tabChanges(root, before, string.sub(line, column + 1));
  if (changes?.isFix !== true) return changes?.texts;
  replaceArguments(invocation, line, before, changes.texts[0] as string);
  return [];
}
