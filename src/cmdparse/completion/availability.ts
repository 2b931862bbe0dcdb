// Which parameters a line can still take.
import { declaredKeyOf, keyOf } from "../definition/bare-words";
import { isAdvertised, type Parameter } from "../definition/definition-model";
import { firstUses, rivalOf } from "../namespace/relations";
import type { Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { tokensSupposing } from "../reader/suppose";
import { isNamed, type ParameterToken, type Token } from "../reader/tokens";
import { startsWith } from "../text/strings";

export interface Availability {
  readonly uses: Reading["uses"];
  /** The first use of each parameter, if any of them can have a rival. */
  readonly used?: readonly ParameterToken[];
  /** The line's tokens, if they make a table of pairs. */
  readonly pairTokens?: readonly Token[];
}

/** Whether another parameter has put a value at a declared key's place in the table, or above it. */
function isKeyBlocked(option: Parameter, tokens: readonly Token[]): boolean {
  const key = declaredKeyOf(option);
  if (key === undefined) return false;
  return tokens.some((token) => {
    if (!isNamed(token) || token.parameter === option || token.word.isTable === true) return false;
    const used = deepest(token.scope, "pairs") && keyOf(token.name);
    return used !== undefined && startsWith(`${key}.`, `${used}.`);
  });
}

export function availabilityIn(reading: Reading): Availability {
  const hasRelations = deepest(reading.scope, "hasRelations") !== undefined;
  return {
    uses: reading.uses,
    used: hasRelations ? firstUses(tokensSupposing(reading, 0)) : undefined,
    pairTokens: deepest(reading.scope, "pairs") && reading.tokens,
  };
}

/** `pendingUses` is 1 for a new use of a parameter, and 0 for one that was counted already. */
export function isAvailable(
  { uses, used, pairTokens }: Availability,
  parameter: Parameter,
  pendingUses = 1,
): boolean {
  const hasUses = (uses.get(parameter) ?? 0) + pendingUses <= parameter.maxUses;
  return (
    hasUses &&
    (used === undefined || rivalOf(parameter, used) === undefined) &&
    (pairTokens === undefined || !isKeyBlocked(parameter, pairTokens))
  );
}

/** Whether completion shows a new use of a parameter. */
export function isOffered(free: Availability, parameter: Parameter): boolean {
  return isAdvertised(parameter) && isAvailable(free, parameter);
}
