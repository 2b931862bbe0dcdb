// The interface through which a registered command runs, completes and hints. Parsers and trees
// both implement it.
import type { CommandOptions } from "../api/data-types";
import type { Candidates, Request } from "../candidates/candidates";
import type { AnswerCache } from "../candidates/choice-functions";
import type { Definition } from "../definition/model";
import type { Line } from "../tokenizer/line";
import type { Hint, Output } from "../util/host-types";

/** The part before the arguments, on a line that is still being typed: `1,2Foo!`. */
export interface TypedCommand {
  /** The full name, if Neovim knows the command. `:Fo` gives "Foo". */
  readonly name: string;
  readonly bang: boolean;
  /** The number of addresses in the range: 0, 1 or 2. */
  readonly range: number;
  readonly cache?: AnswerCache;
}

/** @noSelf */
export interface Grammar {
  readonly parser?: Definition;
  /** Runs a line, or reports what is wrong with it. Returns whether the callback ran. */
  run(line: Line, options: CommandOptions, output: Output): boolean;
  complete(command: TypedCommand, request: Request): Candidates;
  /** `whole` is all the arguments, and `before` is the part before the cursor. */
  hint(command: TypedCommand, before: string, whole: string, isAtEnd: boolean): Hint;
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

/**
 * Reports an error for `cmdparse.fail(data, …)`. A handler gets `data` as an argument and must not
 * capture it, since Lua 5.1 never collects a weak key that its own value refers to.
 */
export type FailHandler = (data: object, message: string, name?: string) => void;

/** The handler for each `data` that a callback has been given. */
export const failHandlers = setmetatable(new LuaMap<object, FailHandler>(), {
  __mode: "k",
});
