// Offers the options that look like plain words: bare words, and the keys of pairs.
import { addCandidate, type Candidates } from "../../candidates/candidates";
import { choiceHelp, choiceText } from "../../candidates/choices";
import { filterMatching } from "../../candidates/matching";
import { spellEscaped } from "../../candidates/spelling";
import { type Availability, isAvailable, isCandidate } from "../../completer/name-candidates";
import { wordSlot } from "../../completer/slots";
import { listFor, valueMatcher } from "../../completer/value-candidates";
import { isBare, isNameless, type Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { findOption, optionsIn } from "../../parser/scope";
import { isBareWord, isNamed, type WordLists } from "../../parser/tokens";
import { escapeWithBackslashes } from "../../tokenizer/quote";
import { capture, contains, endsWith, splitAt, startsWith } from "../../util/strings";
import { fixedBareWordsIn, isBareChoice, listedBareWords } from "./bare-word-lookup";
import type { BareWord } from "./bare-words";
import { isReservedKey, valueAt } from "./pair-tables";
import { isOnPath, keyOf } from "./pair-words";
import { readLiteral } from "./read-literal";

/** A word with the separator would look like two items, and a bare word has no escapes. */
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
      const word = spellEscaped(candidates, slot, bare.word);
      // Under shell quoting, a word that starts with a backslash is no option.
      if (candidates.dialect !== "shell" || !startsWith(word ?? "", "\\"))
        addCandidate(candidates, word, kind, bare.help, bare.word);
    }
  }
}

/** Whether the line has a key already, a key below it, or a leaf in its way. */
function isTaken({ tokens }: Matches, key: string): boolean {
  return tokens.some((token) => {
    const used = isNamed(token) && !isNameless(token.parameter) ? keyOf(token.name) : undefined;
    if (used === undefined || !isOnPath(used, key)) return false;
    if (used.length >= key.length || token.word.isTable !== true || !isNamed(token)) return true;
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
  for (const choice of filterMatching(matcher, keys, choiceText)) {
    const text = choiceText(choice);
    // A level such as `win.` is offered if some key below it could be.
    const isLevel = endsWith(text, ".") && !contains(text, "=");
    const key = isLevel ? `${text}_` : capture(text, "^[^=]*");
    const name = `${key}=`;
    const declared = findOption(matches.scope, name);
    const isFree =
      declared === undefined
        ? slot.judge(name) === "unquoted" &&
          !isTaken(matches, key) &&
          !isReservedKey(matches, pairs, key)
        : declared.hidden === true && isAvailable(free, declared);
    const candidate = isLevel
      ? text
      : text.length > name.length
        ? escapeWithBackslashes(text, candidates.dialect)
        : name;
    if (
      (declared !== undefined || keyOf(name) === key) &&
      isFree &&
      !(isLevel && text === word.text)
    )
      addCandidate(candidates, candidate, "option", choiceHelp(choice) ?? declared?.help, text);
  }
}
