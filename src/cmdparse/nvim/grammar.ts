// What a parser and a tree have in common as a command.
import type { CommandOptions } from "../api/data-types";
import type { Candidates, Request } from "../candidates/candidates";
import type { AnswerCache } from "../candidates/choice-functions";
import type { Definition } from "../definition/model";
import type { Line } from "../tokenizer/line";
import type { Hint, Output } from "../util/host-types";

/** What stands before the arguments on a line that is still being typed. */
export interface TypedCommand {
  /** In full, if Neovim knows it. */
  readonly name: string;
  readonly bang: boolean;
  readonly range: number;
  readonly cache?: AnswerCache;
}

/**
 * A command as Neovim's side sees it, whether a parser or a tree is behind it.
 * @noSelf
 */
export interface Grammar {
  readonly parser?: Definition;
  /** Runs a line, or reports what is wrong with it. Returns whether the callback ran. */
  run(line: Line, options: CommandOptions, output: Output): boolean;
  complete(command: TypedCommand, request: Request): Candidates;
  /** `before` is the part of the arguments `whole` that is before the cursor. */
  hint(command: TypedCommand, before: string, whole: string): Hint;
  preview?(
    command: TypedCommand,
    line: Line,
    options: CommandOptions,
    namespace: number,
    buffer?: number,
  ): unknown;
}

/** Makes the grammar for one run or completion. A parser's factory is called here. */
export type GrammarSource = () => Grammar;

/** Reports for `cmdparse.fail`. It must not hold on to `data`, or Lua 5.1 would never collect that. */
export type FailHandler = (data: object, message: string, name?: string) => void;

export const failHandlers = setmetatable(new LuaMap<object, FailHandler>(), {
  __mode: "k",
});
