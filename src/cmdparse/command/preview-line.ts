// Calls the preview function of the subcommand that an unfinished line has reached.
import type { CommandOptions } from "../api/data-types";
import { collect, valuesSoFar } from "../namespace/collect-values";
import { allPassedOver, mayHaveLookAlike, wordsPassedOver } from "../namespace/evaluate-line";
import { findLookAlike } from "../namespace/find-look-alikes";
import { readLine } from "../reader/read-line";
import { pathOf } from "../reader/reading";
import { deepest } from "../reader/scope";
import type { Scope } from "../reader/tokens";
import { isTooLong, type Line } from "../words/line";
import { failHandlers } from "./grammar";
import { inputOf } from "./run-line";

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
  const { namespace, pairs } = collect(reading, tokens, "tolerant");
  const data = {
    namespace,
    unknown: wordsPassedOver(allPassedOver(reading, pairs)),
    path: pathOf(reading),
    options,
    input: inputOf(reading),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  };
  // A preview may share its code with the callback, but an unfinished line has no problem yet.
  failHandlers.set(data, () => undefined);
  return preview(data);
}
