// Calls the preview function of the subcommand that an unfinished line has reached.
import type { CommandOptions } from "../api/data-types";
import { collect } from "../namespace/collect-values";
import { mayHaveLookAlike } from "../namespace/evaluate-line";
import { findLookAlike } from "../namespace/find-look-alikes";
import { valuesSoFar } from "../namespace/so-far";
import { readLine } from "../reader/read-line";
import { pathOf } from "../reader/reading";
import { deepest } from "../reader/scope";
import type { Scope } from "../reader/tokens";
import { isTooLong, type Line } from "../words/line-and-word";
import { inputOf } from "./input";
import { failureReporters } from "./reporters";

export function previewLine(
  root: Scope,
  line: Line,
  options: CommandOptions,
  previewNamespace: number,
  previewBuffer?: number,
): unknown {
  if (isTooLong(line)) return 0;
  const reading = readLine(root, line, "parsing", valuesSoFar);
  const preview = deepest(reading.scope, "preview");
  if (preview === undefined || reading.helpScope !== undefined) return 0;
  // From a look-alike on, the words do not mean what they were read as.
  const misread = mayHaveLookAlike(reading)
    ? findLookAlike(reading, reading.tokens)?.word
    : undefined;
  const tokens = reading.tokens.filter((it) => it.word.start < (misread?.start ?? Infinity));
  const data = {
    namespace: collect(reading, tokens, "tolerant").namespace,
    path: pathOf(reading),
    options,
    input: inputOf(reading),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  };
  // A preview may share its code with the callback, but an unfinished line is no mistake.
  failureReporters.set(data, () => undefined);
  return preview(data);
}
