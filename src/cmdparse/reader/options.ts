// Decides whether a word is an option, and which.
import { isWordByte } from "../text/parameter-names";
import { isQuotedAt, type Word } from "../words/line-and-word";
import { matchLettersAndQuote, matchSigned } from "./clusters";
import { findOption } from "./scope";
import { optionToken, type OptionMatch, type Scope } from "./tokens";

/** What a word stands for as an option, or nil if it is a value. */
export function matchOption(scope: Scope, word: Word): OptionMatch | undefined {
  const text = word.text;
  if (text === "" || word.startsQuoted === true) return undefined;

  if (word.lettersLength !== undefined)
    return matchLettersAndQuote(scope, word, word.lettersLength);

  const [equals] = string.find(text, "=", 1, true);
  const name = equals === undefined ? text : string.sub(text, 1, equals - 1);
  const value = equals === undefined ? undefined : string.sub(text, equals + 1);
  const named = findOption(scope, name);
  if (named !== undefined) return optionToken(scope, word, named, name, value);
  if (equals !== undefined && !isQuotedAt(word, equals)) {
    const key = string.sub(text, 1, equals);
    const keyed = findOption(scope, key);
    if (keyed !== undefined) return optionToken(scope, word, keyed, key, value);
  }
  return isWordByte(string.byte(text)) ? undefined : matchSigned(scope, word, name, value);
}
