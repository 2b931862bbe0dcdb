// A word that starts with a sign and is no option's name: a cluster, an abbreviation, an unknown
// option or a value, in that order.
import { spellingsOf } from "../definition/assembly";
import type { Parameter } from "../definition/model";
import { isKeyName, prefixLength } from "../definition/names";
import { matches, startsWith } from "../text/strings";
import { characterLength } from "../text/utf8";
import type { Scope, Token } from "./model";
import { findOption, optionsIn } from "./scope";
import type { Word } from "./words";

/** Reads `-vfn` or `-vnx`. On failure it returns the first name in it that is no option. */
export function matchCluster(scope: Scope, word: Word): Token[] | string {
  const { text, start, quoting } = word;
  const sign = string.sub(text, 1, 1);
  const tokens: Token[] = [];
  let position = 2;
  do {
    const end = position + characterLength(text, position);
    const name = sign + string.sub(text, position, end - 1);
    const parameter = findOption(scope, name);
    if (parameter === undefined) return name;

    const hasEquals = string.sub(text, end, end) === "=";
    const takesRest = end <= text.length && (parameter.maxValues > 0 || hasEquals);
    const value = takesRest ? string.sub(text, hasEquals ? end + 1 : end) : undefined;
    const part: Word = {
      text,
      start: position === 2 ? start : start + position - 1,
      stop: takesRest ? word.stop : start + end - 2,
      quoting,
    };
    tokens.push({ word: part, name, value, parameter, valueCount: 0 });
    position = takesRest ? text.length + 1 : end;
  } while (position <= text.length);
  return tokens;
}

/** The full names that a prefix could stand for: one for each meaning. */
function expandAbbreviation(scope: Scope, prefix: string): string[] {
  const names: string[] = [];
  const signs = prefixLength(prefix);
  if (scope.allowsAbbreviations !== true || signs === prefix.length) return names;

  const addFirstMatch = (option: Parameter, spellings: readonly string[]): void => {
    const match = spellings.find(
      (name) => startsWith(name, prefix) && !isKeyName(name) && findOption(scope, name) === option,
    );
    if (match !== undefined) names.push(match);
  };
  for (const option of optionsIn(scope)) {
    if (option.hidden !== true) {
      addFirstMatch(option, option.names);
      addFirstMatch(option, option.negations ?? []);
    }
  }
  return names;
}

function declaresPlusOption(scope: Scope): boolean {
  return optionsIn(scope).some((option) => spellingsOf(option).some((it) => startsWith(it, "+")));
}

export function matchCompressed(scope: Scope, word: Word): Token[] | undefined {
  const text = word.text;
  if (text.length === 1) return undefined;
  const cluster = matchCluster(scope, word);
  if (typeof cluster !== "string") return cluster;
  if (matches(text, "^[-+][0-9.]")) return undefined;

  const [equals] = string.find(text, "=", 1, true);
  const typedName = string.sub(text, 1, (equals ?? 0) - 1);
  const value = equals === undefined ? undefined : string.sub(text, equals + 1);
  const meanings = expandAbbreviation(scope, typedName);
  if (meanings.length > 1) return [{ word, name: typedName, value, meanings }];
  const name = meanings[0];
  if (name !== undefined) {
    return [{ word, name, value, parameter: findOption(scope, name), valueCount: 0 }];
  }
  const isUnknown = startsWith(text, "-") || (startsWith(text, "+") && declaresPlusOption(scope));
  return isUnknown ? [{ word, name: typedName, value }] : undefined;
}
