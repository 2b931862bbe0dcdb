// Advice for a line whose words went to another parameter than its user meant.

import { takesAnyText } from "../definition/value-types";
import {
  hasParameter,
  isBareWord,
  typedName,
  type OptionToken,
  type ParameterToken,
  type Scope,
  type Token,
} from "../reader/model";
import type { Word } from "../words/word";
import type { MessageContext } from "./alternatives";
import { quoted, shown } from "./phrases";

/** A script never sees its user's quotes: the shell has taken them away. */
export function canQuote({ listing }: MessageContext): boolean {
  return listing.soFar.line.isFromShell !== true;
}

function valuesIn(scope: Scope, { tokens }: MessageContext): ParameterToken[] {
  return tokens.filter((it): it is ParameterToken => hasParameter(it) && it.scope === scope);
}

/** `--tags a b notes.md`: a positional lacks its word, and an option's list has one to spare. */
export function adviceOnList(
  scope: Scope,
  context: MessageContext,
  suspect?: Token,
): string | undefined {
  const tokens = valuesIn(scope, context);
  if (tokens.filter((it) => it.parameter.kind === "positional").length >= scope.definition.minWords)
    return undefined;
  const option = tokens
    .filter(
      (it): it is OptionToken =>
        it.kind === "option" && it.value === undefined && it.valueCount > it.parameter.minValues,
    )
    .pop();
  const last = option && tokens[tokens.indexOf(option) + option.valueCount];
  if (option === undefined || last === undefined || (suspect ?? last) !== last) return undefined;
  const name = shown(option.name);
  return `If ${quoted(last.word.text)} is not for ${name}, put it before ${name}.`;
}

/** `-m fix the bug`: words are left over after an option's value of free text. */
export function adviceOnQuotes(word: Word, context: MessageContext): string | undefined {
  // Positionals may have taken some of those words.
  const value = context.tokens
    .filter(
      (it) =>
        it.word.start < word.start && !(hasParameter(it) && it.parameter.kind === "positional"),
    )
    .pop();
  if (value === undefined || !hasParameter(value) || isBareWord(value)) return undefined;
  const isFreeText =
    value.parameter.maxValues === 1 &&
    takesAnyText(value.parameter) &&
    (value.kind === "value" || value.valueCount > 0);
  const isOneWord = value.word.quoting === undefined && value.word.isTable !== true;
  return isFreeText && isOneWord && canQuote(context)
    ? `To give ${shown(typedName(value))} several words, quote them.`
    : undefined;
}
