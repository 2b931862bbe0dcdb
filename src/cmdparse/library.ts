// The author's objects and their uses, on Neovim if that is there.
// @door common
import type { ParserInput } from "./api/data";
import type { Grammar } from "./command/grammar";
import { parserGrammar, runInput } from "./command/parsers";
import type { ParserSource } from "./command/source";
import "./nvim/host";

export { newParser } from "./parser";

export function grammarOfParser(source: ParserSource): Grammar {
  return parserGrammar(source);
}

export function runParser(source: ParserSource, input?: ParserInput): boolean {
  return runInput(source, input);
}
