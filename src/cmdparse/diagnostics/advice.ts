// What an author meant by a word that we do not know.

import { nearest } from "../text/nearest";

export function adviceOn(word: unknown, known: readonly string[]): string {
  const meant = nearest(tostring(word), known);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}
