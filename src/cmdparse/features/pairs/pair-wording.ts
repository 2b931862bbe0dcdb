// The words for a key that cannot go into a table of pairs.
import type { Problem } from "../../parser/problems";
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
  if (problem.kind === "clashing_key")
    return {
      cause: `Cannot set ${name}`,
      reason: `${quoted(problem.key)} would be both a value and a table`,
    };
  return {
    cause: `Invalid key ${quoted(typedName(problem.token))}`,
    reason:
      problem.variant === "deep"
        ? `a key can be only ${MAX_DEPTH} deep`
        : "a name must follow each dot",
  };
}
