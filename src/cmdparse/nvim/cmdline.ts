// The state of the command line, which completion, previews and hints share.
import type { Cancel } from "../api/key-types";
import type { AnswerCache } from "../candidates/choice-functions";
import type { MatchOptions } from "../util/host-types";
import { noteAuthorError } from "../util/notes";
import { contains, startsWith } from "../util/strings";
import type { TypedCommand } from "./grammar";
import { ownName } from "./registry";

/** What is kept while one line is open, and forgotten when it closes. */
interface OpenLine {
  readonly group: number;
  readonly caches: LuaMap<string, AnswerCache>;
  localCommands?: Record<string, unknown>;
  /** Whether a completion plugin has asked us about it. */
  isServed?: boolean;
}

interface CmdlineState {
  open?: OpenLine;
  /** Whether a preview is on the screen. A hint must then be drawn another way. */
  hasPreview: boolean;
  /** Whether Neovim is waiting for our completer. No window may change meanwhile. */
  isWaiting: boolean;
  /** Cancels the last request of a completion plugin. */
  cancelMenu?: Cancel;
  /** Where no line is open, as in `q:`: the texts for which such a plugin awaits our answer. */
  readonly served: LuaSet<{ readonly front: string }>;
}

export const cmdline: CmdlineState = { hasPreview: false, isWaiting: false, served: new LuaSet() };

/** Nobody sees an error in completion, a preview or a hint, so it is noted instead. */
export function quietly<T>(source: string, work: () => T): T | undefined {
  const [succeeded, result] = pcall(work);
  if (succeeded) return result;
  noteAuthorError(source, result);
  return undefined;
}

export function forgetLine(): void {
  const line = cmdline.open;
  if (line === undefined) return;
  cmdline.open = undefined;
  vim.api.nvim_del_augroup_by_id(line.group);
  for (const [, cache] of line.caches) {
    for (const [, { pending }] of cache) pending?.run?.abandon();
  }
}

/** The state of the command line that is open. Nil in `q:`, and for a script that asks with no line open. */
export function openLine(): OpenLine | undefined {
  if (vim.fn.getcmdtype() !== ":") return undefined;
  if (cmdline.open === undefined) {
    const group = vim.api.nvim_create_augroup(ownName("line"), { clear: true });
    // Some ways out of a line send no event, but the next way in does.
    vim.api.nvim_create_autocmd(["CmdlineEnter", "CmdlineLeave", "CmdwinEnter"], {
      group,
      pattern: ":",
      callback: forgetLine,
    });
    cmdline.open = { group, caches: new LuaMap() };
  }
  return cmdline.open;
}

/** An invocation, with the answers that its functions have given on the open line. */
export function withAnswerCache(command: TypedCommand, otherwise?: AnswerCache): TypedCommand {
  const { name, bang, range } = command;
  const caches = openLine()?.caches;
  const key = `${range} ${name} ${bang}`;
  const cache = caches === undefined ? otherwise : (caches.get(key) ?? new LuaMap());
  if (cache !== undefined) caches?.set(key, cache);
  return { name, bang, range, cache };
}

export function isServed(front: string): boolean {
  const line = openLine();
  if (line !== undefined) return line.isServed === true;
  // A stock source leaves out the last keyword.
  for (const request of cmdline.served) if (startsWith(request.front, front)) return true;
  return false;
}

/** After 0.12, another window may be the current one while the command-line window is open. */
export function isInCmdlineWindow(): boolean {
  return vim.fn.win_gettype() === "command";
}

/** Does some work in the window where the line will run. In `q:`, that is the one it was opened from. */
export function inTargetWindow<Result>(work: () => Result): Result {
  // A `:` that is typed inside `q:` starts a line for that window itself.
  if (!isInCmdlineWindow() || vim.fn.getcmdtype() === ":") return work();
  let result: Result | undefined;
  vim.api.nvim_win_call(vim.fn.win_getid(vim.fn.winnr("#")), () => {
    result = work();
  });
  return result as Result;
}

export function userMatchOptions(): MatchOptions {
  const { ignorecase, smartcase, wildoptions } = vim.o;
  return {
    ignoresCase: ignorecase,
    hasSmartCase: smartcase,
    isFuzzy: contains(wildoptions, "fuzzy"),
  };
}
