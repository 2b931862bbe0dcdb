// What to ask for a tree's line that lacks a subcommand or a word.
import type { Question } from "../host/model";
import { described, insertWords, promptFor } from "../questions/prompts";
import { matches } from "../text/strings";
import type { Line } from "../words/line";
import { enclose } from "../words/spell";
import { childNames, labelOf } from "./model";
import { flagIndex, type TreeWalk } from "./walk";

export function treeQuestion(walk: TreeWalk, line: Line): Question | undefined {
  const { fault, node, args, path } = walk;
  const taker = fault?.kind === "missing_parameter" ? fault.taker : undefined;
  const lacksSubcommand = fault?.kind === "missing_subcommand" && walk.hasParameters !== true;
  const choices = lacksSubcommand ? childNames(node) : taker?.choices;
  if ((taker === undefined && !lacksSubcommand) || choices?.length === 0) return undefined;
  return {
    prompt: promptFor([args.name].concat(path), taker && labelOf(taker.declaration, taker.index)),
    choices: choices && described(choices),
    complete: () => [],
    lineWith(answer) {
      const isPlain =
        answer !== "--help" &&
        flagIndex(node, answer) === undefined &&
        matches(answer, "^[^%s\"'\\]+$");
      return insertWords(line, line.text.length, isPlain ? answer : (enclose(answer, '"') ?? ""));
    },
  };
}
