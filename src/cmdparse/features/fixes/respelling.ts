// The fixes that put the word from "Did you mean" into the line.
import { asOneItem, separatorOf } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import type { ParameterToken } from "../../parser/tokens";
import type { Suggestion } from "../../suggestions/did-you-mean";
import { splitItems } from "../../tokenizer/items";
import type { Line } from "../../tokenizer/line";
import { isKeyName } from "../../util/names";
import { capture, startsWith } from "../../util/strings";
import { spellingsOfValue, startOfValue, valueOf } from "../../validator/dry-run";
import { type Edit, type Fix, tokenAt } from "./fix";

/** Changes an option's name, and keeps the value that its word has. */
function nameEdit({ text }: Line, { word, meant }: Suggestion): Edit {
  const { start, lettersLength } = word;
  const stop = start + (lettersLength ?? capture(word.text, "^[^=]*").length) - 1;
  const name = isKeyName(meant) ? string.sub(meant, 1, -2) : meant;
  if (lettersLength !== undefined) return { start, stop, text: `${name}=` };
  if (stop < word.stop || !isKeyName(meant)) return { start, stop, text: name };
  // A key has its value in its own word.
  return { start, stop: stop + capture(text, "^%s*", stop + 1).length, text: meant };
}

/** A value, with its refused item changed. */
function withItem(token: ParameterToken, found: string, meant: string): string {
  const separator = separatorOf(token.parameter);
  if (separator === undefined) return meant;
  return splitItems(valueOf(token) ?? "", separator)
    .map((it) => (it.text === found ? meant : asOneItem(token.parameter, it.text)))
    .join(separator.text);
}

export function respellings(line: Line, problem: Problem, suggestion: Suggestion): Fix[] {
  const { word, role } = suggestion;
  if (role === "name") return [{ kind: "respell", edit: nameEdit(line, suggestion) }];
  if (role === "text") return [{ kind: "respell", edit: { ...word, text: suggestion.meant } }];

  const refused = role === "value" && "found" in problem ? problem : undefined;
  const meant =
    refused === undefined
      ? suggestion.meant
      : withItem(refused.token, refused.found, suggestion.meant);
  const start = refused === undefined ? word.start : startOfValue(line, refused.token);
  const isSpelledOut = startsWith(`${string.sub(line.text, start)} `, `${meant} `);
  const stop = isSpelledOut ? math.max(start + meant.length - 1, word.stop) : word.stop;
  const achieves = (dryRun: Matches): boolean => {
    const token = tokenAt(dryRun, start);
    return (
      refused === undefined ||
      (token?.parameter === refused.token.parameter && valueOf(token) === meant)
    );
  };
  return spellingsOfValue(line, meant).map((text) => ({
    kind: "respell",
    edit: { start, stop, text },
    achieves,
  }));
}
