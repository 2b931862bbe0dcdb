// The author's objects and their uses, on Neovim if that is there.
import type { ParserInput, RunOptions } from "./api/data";
import type { ParserOptions } from "./api/options";
import type { Parser } from "./api/parser";
import { reportFailure } from "./command/fail";
import type { Grammar } from "./command/grammar";
import { parserGrammar, runInput } from "./command/parsers";
import { runScript } from "./command/script";
import type { ParserSource } from "./command/source";
import { host } from "./host/current";
import { newParser } from "./parser";
import "./nvim/host/install";

export function makeParser(options?: ParserOptions): Parser {
  return newParser(options);
}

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
