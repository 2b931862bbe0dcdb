// Calls the preview function of the subcommand that an unfinished line has reached.
import type { CommandOptions } from "../api/data-types";
import { failHandlers } from "../nvim/grammar";
import { matchLine } from "../parser/match-line";
import { ignoredTexts, pathOf } from "../parser/matches";
import { deepest } from "../parser/scope";
import type { Scope } from "../parser/tokens";
import { allIgnored, collect, partialValues } from "../parser/values";
import { isTooLong, type Line } from "../tokenizer/line";
import { checkLookAlikes } from "../validator/validate";
import { inputOf } from "./run-line";

export function previewLine(
  root: Scope,
  line: Line,
  options: CommandOptions,
  previewNamespace: number,
  previewBuffer?: number,
): unknown {
  if (isTooLong(line)) return 0;
  const matches = matchLine(root, line, "parsing", partialValues);
  const preview = deepest(matches.scope, "preview");
  if (preview === undefined || matches.helpScope !== undefined) return 0;
  // From a look-alike on, the words do not mean what they were read as.
  const misread = checkLookAlikes(matches)?.word;
  const tokens = matches.tokens.filter((it) => it.word.start < (misread?.start ?? Infinity));
  const { namespace, pairs } = collect(matches, tokens, "tolerant");
  const data = {
    namespace,
    unknown: ignoredTexts(allIgnored(matches, pairs)),
    path: pathOf(matches),
    options,
    input: inputOf(matches),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  };
  // A preview may share its code with the callback, but an unfinished line has no problem yet.
  failHandlers.set(data, () => undefined);
  return preview(data);
}
