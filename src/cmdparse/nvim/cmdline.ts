// The state of Neovim's command line, which completion, previews and hints share.
import type { Cancel } from "../api/key-types";
import type { AnswerCache } from "../candidates/choice-functions";
import type { MatchOptions } from "../util/host-types";
import { noteAuthorError } from "../util/notes";
import { contains, startsWith } from "../util/strings";
import type { TypedCommand } from "./grammar";
import { ownName } from "./registry";

/** What is cached while one command line is open. All of it is dropped when the line closes. */
interface OpenLine {
  /** The group of the autocommands that notice the line closing. */
  readonly group: number;
  /** The answers of authors' functions, for each combination of range, command name and bang. */
  readonly caches: LuaMap<string, AnswerCache>;
  /** The buffer's own commands, which are slow to list. */
  localCommands?: Record<string, unknown>;
  /** Whether a completion plugin has asked for this line's candidates. */
  isServed?: boolean;
}

interface CmdlineState {
  open?: OpenLine;
  /** Whether a preview is on the screen. A hint can then be drawn only by feeding a key. */
  hasPreview: boolean;
  /** Whether our completer is waiting for a slow list. No window may change meanwhile. */
  isWaiting: boolean;
  /** Cancels the last request of a completion plugin. */
  cancelMenu?: Cancel;
  /** The completion plugins' unanswered requests where no line is open, as in `q:`. */
  readonly served: LuaSet<{ readonly front: string }>;
}

export const cmdline: CmdlineState = { hasPreview: false, isWaiting: false, served: new LuaSet() };

/**
 * Runs `work`, and records any error, since Neovim hides errors in completion, previews and hints.
 */
export function quietly<T>(source: string, work: () => T): T | undefined {
  const [succeeded, result] = pcall(work);
  if (succeeded) return result;
  noteAuthorError(source, result);
  return undefined;
}

/** Drops the open line's caches, and stops its slow lists. */
export function forgetLine(): void {
  const line = cmdline.open;
  if (line === undefined) return;
  cmdline.open = undefined;
  vim.api.nvim_del_augroup_by_id(line.group);
  for (const [, cache] of line.caches) {
    for (const [, { pending }] of cache) pending?.run?.abandon();
  }
}

/** The state of the open `:` line, made at first use. Nil in `q:`, and when no line is open. */
export function openLine(): OpenLine | undefined {
  if (vim.fn.getcmdtype() !== ":") return undefined;
  if (cmdline.open === undefined) {
    const group = vim.api.nvim_create_augroup(ownName("line"), { clear: true });
    // Some ways of leaving a line send no CmdlineLeave, so the next CmdlineEnter also resets the
    // state.
    vim.api.nvim_create_autocmd(["CmdlineEnter", "CmdlineLeave", "CmdwinEnter"], {
      group,
      pattern: ":",
      callback: forgetLine,
    });
    cmdline.open = { group, caches: new LuaMap() };
  }
  return cmdline.open;
}

/** Adds the open line's cache to a command. If no line is open, the cache is `otherwise`. */
export function withAnswerCache(command: TypedCommand, otherwise?: AnswerCache): TypedCommand {
  const { name, bang, range } = command;
  const caches = openLine()?.caches;
  const key = `${range} ${name} ${bang}`;
  const cache = caches === undefined ? otherwise : (caches.get(key) ?? new LuaMap());
  if (cache !== undefined) caches?.set(key, cache);
  return { name, bang, range, cache };
}

/** Whether a completion plugin is getting the candidates for `front` from features/menus. */
export function isServed(front: string): boolean {
  const line = openLine();
  if (line !== undefined) return line.isServed === true;
  // The plugin's stock source asks without the last keyword: `Foo ` for `Foo ad`.
  for (const request of cmdline.served) if (startsWith(request.front, front)) return true;
  return false;
}

/** Whether `q:` is the current window. After Neovim 0.12, `getcmdwintype()` cannot tell that. */
export function isInCmdlineWindow(): boolean {
  return vim.fn.win_gettype() === "command";
}

/** Runs `work` in the window where the line will run. For `q:`, that is the previous window. */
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
