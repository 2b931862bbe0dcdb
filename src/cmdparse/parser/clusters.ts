// Matches a word that starts with a prefix such as `-`, but is not an option's name. In order, the
// word is tried as a cluster (`-vf`), an abbreviation (`--verb`), and an unknown option (`--nope`).
// A negative number (`-5`) and a lone `-` are values.
import { type Parameter, spellingsOf } from "../definition/model";
import type { Word } from "../tokenizer/word";
import { isKeyName, prefixLength } from "../util/names";
import { characterLength, hasPattern, startsWith } from "../util/strings";
import { deepest, findOption, optionsIn } from "./scope";
import { type OptionMatch, type OptionToken, optionToken, type Scope } from "./tokens";

/**
 * Splits a cluster into options: `-vfn` gives `-v`, `-f` and `-n`. If `-n` takes a value, `-vnx`
 * gives `-v` and `-n x`. If a letter is not an option, returns its name instead, such as "-q".
 */
export function matchCluster(scope: Scope, word: Word): OptionToken[] | string {
  const { text, start, quoting } = word;
  const sign = string.sub(text, 1, 1);
  const tokens: OptionToken[] = [];
  let position = 2;
  do {
    const end = position + characterLength(text, position);
    const name = sign + string.sub(text, position, end - 1);
    const parameter = findOption(scope, name);
    if (parameter === undefined) return name;

    // The rest of the word is this option's value in `-n"x"`, `-n=x` and `-nx`.
    const isAtQuote = end - 1 === word.lettersLength;
    const hasEquals = !isAtQuote && string.sub(text, end, end) === "=";
    const takesRest = isAtQuote || (end <= text.length && (parameter.maxValues > 0 || hasEquals));
    const value = takesRest ? string.sub(text, hasEquals ? end + 1 : end) : undefined;
    const part: Word = {
      text,
      start: position === 2 ? start : start + position - 1,
      stop: takesRest ? word.stop : start + end - 2,
      quoting,
      marks: word.marks,
      isTable: takesRest ? word.isTable : undefined,
    };
    tokens.push(optionToken(scope, part, parameter, name, value));
    position = takesRest ? text.length + 1 : end;
  } while (position <= text.length);
  return tokens;
}

/**
 * The options that `--verb` could abbreviate, with their full names. A negation counts separately.
 */
function expandAbbreviation(scope: Scope, prefix: string): [string, Parameter][] {
  const meanings: [string, Parameter][] = [];
  if (deepest(scope, "allow_abbreviations") !== true || prefixLength(prefix) === prefix.length)
    return meanings;

  const addFirstMatch = (option: Parameter, spellings: readonly string[]): void => {
    const match = spellings.find(
      (name) => startsWith(name, prefix) && !isKeyName(name) && findOption(scope, name) === option,
    );
    if (match !== undefined) meanings.push([match, option]);
  };
  for (const option of optionsIn(scope)) {
    if (option.hidden !== true) {
      addFirstMatch(option, option.names);
      addFirstMatch(option, option.negations ?? []);
    }
  }
  return meanings;
}

function declaresPlusOption(scope: Scope): boolean {
  return optionsIn(scope).some((option) => spellingsOf(option).some((it) => startsWith(it, "+")));
}

/** Returns nil if the word is a value. For `--lim=3`, `name` is "--lim" and `value` is "3". */
export function matchSigned(
  scope: Scope,
  word: Word,
  name: string,
  value?: string,
): OptionMatch | undefined {
  const text = word.text;
  if (text.length === 1) return undefined;
  const cluster = matchCluster(scope, word);
  if (typeof cluster !== "string") return { kind: "cluster", options: cluster };
  if (hasPattern(text, "^[-+][0-9.]")) return undefined;

  const meanings = expandAbbreviation(scope, name);
  if (meanings.length > 1) {
    return { kind: "unknown", word, name, value, meanings: meanings.map(([full]) => full) };
  }
  const meaning = meanings[0];
  if (meaning !== undefined) return optionToken(scope, word, meaning[1], meaning[0], value);
  // `+x` is a value, unless some option starts with `+`.
  const isUnknown = startsWith(text, "-") || (startsWith(text, "+") && declaresPlusOption(scope));
  return isUnknown ? { kind: "unknown", word, name, value } : undefined;
}

/** Matches `-am"fix it"`. The quoted part is a value, whatever it looks like. */
export function matchLettersAndQuote(
  scope: Scope,
  word: Word,
  length: number,
): OptionMatch | undefined {
  const [name, value] = [string.sub(word.text, 1, length), string.sub(word.text, length + 1)];
  const named = findOption(scope, name);
  return named === undefined
    ? matchSigned(scope, word, name, value)
    : optionToken(scope, word, named, name, value);
}
