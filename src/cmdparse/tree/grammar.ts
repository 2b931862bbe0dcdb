// A tree as a command.
import type { CommandOptions } from "../api/data";
import type { TreeNode } from "../api/tree";
import type { Grammar } from "../command/grammar";
import type * as Describe from "../errors/describe";
import type * as Help from "../help/show";
import { host } from "../host/current";
import { newParser } from "../parser";
import { MAX_LINE_BYTES, type Line } from "../reader/line";
import { newScope } from "../reader/scope";
import { splitWords } from "../reader/words";
import type * as Cursor from "./cursor";
import { finish, walkWords } from "./walk";

const errors = (): typeof Describe => require("../errors/describe") as typeof Describe;
const cursor = (): typeof Cursor => require("./cursor") as typeof Cursor;

function run(node: TreeNode, line: Line, options: CommandOptions): boolean {
  if (line.text.length > MAX_LINE_BYTES) {
    host.notify(errors().describeLongLine(newScope(newParser()), line).message, "error");
    return false;
  }
  const walk = walkWords(node, options, splitWords(line.text));
  if (walk.helpScope !== undefined) {
    (require("../help/show") as typeof Help).showHelp(walk.helpScope);
    return false;
  }
  const problem = walk.problem ?? finish(walk);
  if (problem !== undefined)
    host.notify(errors().describe(problem, walk.root, line, () => ({})).message, "error");
  else walk.node._callback?.(walk.args);
  return problem === undefined;
}

export function treeGrammar(node: TreeNode): Grammar {
  return {
    run: (line, options) => run(node, line, options),
    complete: (command, before, after) => cursor().complete(node, command, before, after),
    hint: (command, before) => cursor().hint(node, command, before),
  };
}
