// What is kept while one command line is open, and forgotten when it closes.
import type { TypedCommand } from "../../command/grammar";
import type { AnswerCache } from "../../definition/answers";
import { abandon } from "../../definition/slow-lists";
import { ownName } from "../live";

interface OpenLine {
  readonly group: number;
  readonly caches: LuaMap<string, AnswerCache>;
  localCommands?: Record<string, unknown>;
  /** Whether a completion plugin has asked us about it. */
  isServed?: boolean;
}

let current: OpenLine | undefined;

export function forgetLine(): void {
  const line = current;
  if (line === undefined) return;
  current = undefined;
  vim.api.nvim_del_augroup_by_id(line.group);
  for (const [, cache] of line.caches) {
    for (const [, { pending }] of cache) if (pending !== undefined) abandon(pending);
  }
}

/** It is nil in `q:`, and for a script that asks with no line open. */
export function openLine(): OpenLine | undefined {
  if (vim.fn.getcmdtype() !== ":") return undefined;
  if (current === undefined) {
    const group = vim.api.nvim_create_augroup(ownName("line"), { clear: true });
    // Some ways out of a line send no event, but the next way in does.
    vim.api.nvim_create_autocmd(["CmdlineEnter", "CmdlineLeave", "CmdwinEnter"], {
      group,
      pattern: ":",
      callback: forgetLine,
    });
    current = { group, caches: new LuaMap() };
  }
  return current;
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
