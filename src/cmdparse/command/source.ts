import type { Parser, ParserFactory } from "../api/parser";
import { isCallable } from "../definition/mistakes";
import type { Definition } from "../definition/model";

export type ParserSource = Parser<unknown> | ParserFactory;

/** The parser itself, or a fresh one from its factory. */
export function parserFrom(source: ParserSource): Definition {
  let parser = source;
  if (isCallable(source)) parser = (source as ParserFactory)();
  if (type(parser) !== "table" || !("parameterNamed" in parser)) {
    throw `cmdparse: expected a parser, or a function that returns one, but got ${type(parser)}`;
  }
  return parser as Parser & Definition;
}
