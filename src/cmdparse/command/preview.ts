// Calls the preview function of the subcommand that an unfinished line has reached.
import type { CommandOptions } from "../api/data";
import { collect } from "../namespace/collect";
import { pathOf } from "../parse";
import { MAX_LINE_BYTES, type Line } from "../reader/line";
import type { Scope } from "../reader/model";
import { readLine } from "../reader/read";
import { deepest } from "../reader/scope";
import { splitWords } from "../reader/words";
import { inputOf } from "./input";

export function previewLine(
  root: Scope,
  line: Line,
  options: CommandOptions,
  previewNamespace: number,
  previewBuffer?: number,
): unknown {
  if (line.text.length > MAX_LINE_BYTES) return 0;
  const reading = readLine(root, line, splitWords(line.text), "parsing");
  const preview = deepest(reading.scope, "preview");
  if (preview === undefined || reading.helpScope !== undefined) return 0;
  return preview({
    namespace: collect(reading, "tolerant").namespace,
    path: pathOf(reading),
    options,
    input: inputOf(reading),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  });
}
