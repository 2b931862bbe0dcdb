// Calls the author's `preview` function for a line that is still being typed. The line may be
// incomplete or wrong, so the namespace has only the values that are already valid.
//
//   `foo --limit=x`, where `--limit` is an integer  ->  { pattern = "foo" }
import type { CommandOptions } from "../api/data-types";
import { failHandlers } from "../nvim/grammar";
import { matchLine } from "../parser/match-line";
import { ignoredTexts, pathOf } from "../parser/matches";
import { deepest } from "../parser/scope";
import type { Scope } from "../parser/tokens";
import { allIgnored, collect, partialValues } from "../parser/values";
import { isTooLong, type Line } from "../tokenizer/line";
import { checkLookAlikes } from "../validator/validate";
import { inputOf, optionsOf } from "./run-line";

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
  // A look-alike, such as `—all` for `--all`, is left out, and so are the words after it.
  const misread = checkLookAlikes(matches)?.word;
  const tokens = matches.tokens.filter((it) => it.word.start < (misread?.start ?? Infinity));
  const { namespace, pairs } = collect(matches, tokens, "tolerant");
  const data = {
    namespace,
    unknown: ignoredTexts(allIgnored(matches, pairs)),
    path: pathOf(matches),
    options: optionsOf(matches, options),
    input: inputOf(matches),
    preview_namespace: previewNamespace,
    preview_buffer: previewBuffer,
  };
  // A preview may share code with the callback, but `cmdparse.fail()` must stay silent here.
  failHandlers.set(data, () => undefined);
  return preview(data);
}
