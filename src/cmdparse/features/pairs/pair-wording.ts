// The messages for a key that cannot go into a table of pairs, such as `a.b=2` after `a=1`.
import { valueTypeOf } from "../../definition/types";
import type { Problem } from "../../parser/problems";
import { findOption } from "../../parser/scope";
import { typedName } from "../../parser/tokens";
import { quoted, shown, type Wording } from "../../util/phrases";
import { MAX_DEPTH } from "./tables";

/** `name` is what a message calls the problem's token. */
export function keyWording(
  problem: Problem<"repeated_key" | "clashing_key" | "invalid_key">,
  name: string,
): Wording {
  if (problem.kind === "repeated_key")
    return { cause: `${shown(problem.key)}= can be given only once` };
  if (problem.kind === "clashing_key") {
    const { key, token } = problem;
    // `win={position={0,2}}` puts a table where the declared key `win.position=` needs a value.
    const declared = findOption(token.scope, `${key}=`);
    const isInTable = token.word.isTable === true && token.parameter !== declared;
    if (declared !== undefined && declared.type !== "literal" && isInTable)
      return {
        cause: `${shown(key)}= needs ${valueTypeOf(declared).noun ?? "a string"}, but got a table`,
      };
    return {
      cause: `Cannot set ${name}`,
      reason: `${quoted(key)} would be both a value and a table`,
    };
  }
  return {
    cause: `Invalid key ${quoted(typedName(problem.token))}`,
    reason:
      problem.variant === "deep"
        ? `a key can be only ${MAX_DEPTH} deep`
        : "a name must follow each dot",
  };
}
