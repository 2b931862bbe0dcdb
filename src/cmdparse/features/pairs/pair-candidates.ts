// Adds the completion candidates for bare words, and for the keys that a PAIRS parameter lists.
//
//   `le<Tab>`  ->  `left`      `w<Tab>`, with `complete = { "wrap" }`  ->  `wrap=`
import { addCandidate, type Candidates } from "../../candidates/candidates";
import { choiceHelp, choiceText } from "../../candidates/choices";
import { filterMatching } from "../../candidates/matching";
import { spellEscaped } from "../../candidates/spelling";
import { type Availability, isAvailable, isCandidate } from "../../completer/name-candidates";
import { wordSlot } from "../../completer/slots";
import { listFor, valueMatcher } from "../../completer/value-candidates";
import { isBare, isNameless, type Parameter } from "../../definition/model";
import { passesValidate } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import { findOption, optionsIn } from "../../parser/scope";
import { isBareWord, isNamed, type WordLists } from "../../parser/tokens";
import { escapeWithBackslashes } from "../../tokenizer/quote";
import { capture, contains, endsWith, splitAt, startsWith } from "../../util/strings";
import { fixedBareWordsIn, isBareChoice, listedBareWords } from "./bare-word-lookup";
import type { BareWord } from "./bare-words";
import { isReservedKey } from "./declared-keys";
import { isOnPath, keyOf } from "./pair-words";
import { readLiteral } from "./read-literal";
import { valueAt } from "./tables";

/** With `separator = ","`, the bare word `a,b` would look like two items, so it is left out. */
function isOneItem({ option, value }: BareWord): boolean {
  return option.separator === undefined || !contains(value ?? "", option.separator);
}

export function addBareWords(
  candidates: Candidates,
  matches: Matches,
  lists: WordLists,
  free: Availability,
): void {
  const { scope } = matches;
  const words = fixedBareWordsIn(scope).concat(listedBareWords(lists));
  for (const option of optionsIn(scope).filter((it) => isBare(it) && isCandidate(free, it))) {
    const slot = wordSlot(
      matches,
      lists,
      (it) => it.kind === "option" && isBareWord(it) && it.parameter === option,
    );
    const own = words.filter((it) => it.option === option && isOneItem(it));
    const matcher = valueMatcher(candidates, scope, option, candidates.asked.text);
    for (const bare of filterMatching(matcher, own, (it) => it.word)) {
      const kind = isBareChoice(bare) ? "value" : "option";
      const isValid = kind === "option" || passesValidate(option, bare.word);
      const word = isValid ? spellEscaped(candidates, slot, bare.word) : undefined;
      // Under shell quoting, a leading backslash counts as a quote, and a quoted word is not bare.
      if (candidates.dialect !== "shell" || !startsWith(word ?? "", "\\"))
        addCandidate(candidates, word, kind, bare.help, bare.word);
    }
  }
}

/**
 * Whether a key would clash with the line. `a.b` clashes with `a.b=1`, `a.b.c=1`, `a=1` and
 * `a={ b = 1 }`, but not with `a={ c = 1 }`.
 */
function isTaken({ tokens }: Matches, key: string): boolean {
  return tokens.some((token) => {
    if (!isNamed(token) || isNameless(token.parameter)) return false;
    const used = keyOf(token.name);
    if (used === undefined || !isOnPath(used, key)) return false;
    if (used.length >= key.length || token.word.isTable !== true) return true;
    const { value } = readLiteral(token.value ?? "");
    return valueAt(value, splitAt(string.sub(key, used.length + 2), ".")) !== undefined;
  });
}

export function addKeys(
  candidates: Candidates,
  matches: Matches,
  lists: WordLists,
  pairs: Parameter,
  free: Availability,
): void {
  const slot = wordSlot(matches, lists, ({ kind }) => kind === "pair");
  const word = candidates.asked;
  const keys = listFor(candidates, pairs.keys ?? [], pairs, lists.partial, word.text);
  const matcher = valueMatcher(candidates, matches.scope, pairs, word.text);
  const isFreeKey = (key: string): boolean =>
    keyOf(`${key}=`) === key &&
    slot.judge(`${key}=`) === "unquoted" &&
    !isTaken(matches, key) &&
    !isReservedKey(matches, pairs, key);

  for (const choice of filterMatching(matcher, keys, choiceText)) {
    const text = choiceText(choice);
    // A level such as `win.` is a candidate if a key below it would be. `win._` is such a key.
    const isLevel = endsWith(text, ".") && !contains(text, "=");
    if (isLevel && text === word.text) continue;
    const key = isLevel ? `${text}_` : capture(text, "^[^=]*");
    const name = `${key}=`;
    // A declared key that is not hidden is already among the options' candidates.
    const declared = findOption(matches.scope, name);
    const isFree =
      declared === undefined
        ? isFreeKey(key)
        : declared.hidden === true && isAvailable(free, declared);
    if (!isFree) continue;

    let candidate = isLevel ? text : name;
    // A whole pair, such as `new=true`.
    if (text.length > name.length) candidate = escapeWithBackslashes(text, candidates.dialect);
    addCandidate(candidates, candidate, "option", choiceHelp(choice) ?? declared?.help, text);
  }
}
