// Which parameters a line can still take.
import type { Parameter } from "../definition/model";
import { firstUses, rivalOf } from "../namespace/relations";
import type { ParameterToken } from "../reader/model";
import type { Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { tokensSupposing } from "../reader/suppose";

export interface Availability {
  readonly uses: Reading["uses"];
  /** The first use of each parameter, if any of them can have a rival. */
  readonly used?: readonly ParameterToken[];
}

export function availabilityIn(reading: Reading): Availability {
  const hasRelations = deepest(reading.scope, "hasRelations") !== undefined;
  return {
    uses: reading.uses,
    used: hasRelations ? firstUses(tokensSupposing(reading, 0)) : undefined,
  };
}

/** `pendingUses` is 1 for a new use of a parameter, and 0 for one that was counted already. */
export function isAvailable(
  { uses, used }: Availability,
  parameter: Parameter,
  pendingUses = 1,
): boolean {
  const hasUses = (uses.get(parameter) ?? 0) + pendingUses <= parameter.maxUses;
  return hasUses && (used === undefined || rivalOf(parameter, used) === undefined);
}
