import type { Namespace } from "../api/data";
import type { KnownValues } from "../definition/choices";
import type { Reading, Token } from "../reader/model";
import { assignPositionals } from "../reader/positionals";
import { collect } from "./collect";

/**
 * The values read so far, worked out on demand and once. `coming` is how many more words to
 * suppose, and `unfinished` is what the word under the cursor holds already.
 */
export function knownValuesOf(reading: Reading, coming = 0, unfinished?: Token): KnownValues {
  let namespace: Namespace | undefined;
  return () => {
    if (namespace === undefined) {
      assignPositionals(reading.scope, coming);
      if (unfinished !== undefined) reading.tokens.push(unfinished);
      namespace = collect(reading, "trusting").namespace;
      if (unfinished !== undefined) reading.tokens.pop();
    }
    return namespace;
  };
}
