// The author's objects and their uses, on Neovim if that is there.
// @door common
import type { ParserInput, RunOptions } from "./api/data";
import { reportFailure } from "./command/fail";
import type { Grammar } from "./command/grammar";
import { parserGrammar, runInput } from "./command/parsers";
import { runScript } from "./command/script";
import type { ParserSource } from "./command/source";
import { host } from "./host/current";
import "./nvim/host/install";

export { newParser } from "./parser";

export function grammarOfParser(source: ParserSource): Grammar {
  return parserGrammar(source);
}

export function runParser(
  source: ParserSource,
  input?: ParserInput,
  options?: RunOptions,
): boolean {
  host.leaveHelp();
  return runInput(source, input, options, host);
}

export function runMain(source: ParserSource): void {
  runScript(source);
}

export function failWith(data: unknown, message: unknown, name: unknown): void {
  reportFailure(data, message, name);
}
