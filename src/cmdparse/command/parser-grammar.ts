// A parser as a command. Each of its four uses loads its own code.
import type * as Completion from "../completion/complete";
import { rootScope } from "../reader/scope";
import type { Grammar } from "./grammar";
import type * as Hints from "./hint";
import type * as Preview from "./preview";
import type * as Run from "./run";
import { parserFrom, type ParserSource } from "./source";

export function parserGrammar(source: ParserSource): Grammar {
  const parser = parserFrom(source);
  return {
    run: (line, options) =>
      (require("./run") as typeof Run).runLine(rootScope(parser, options.name), line, options),
    complete: ({ name }, before, after) =>
      (require("../completion/complete") as typeof Completion).complete(
        rootScope(parser, name),
        before,
        after,
      ),
    hint: ({ name }, before) =>
      (require("./hint") as typeof Hints).hintFor(rootScope(parser, name), before),
    preview: (line, options, namespace, buffer) =>
      (require("./preview") as typeof Preview).previewLine(
        rootScope(parser, options.name),
        line,
        options,
        namespace,
        buffer,
      ),
  };
}
