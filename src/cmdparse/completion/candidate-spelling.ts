// Writes a candidate so that the reader takes it as it is meant, at its place in a word.
import type { Choice } from "../api/key-types";
import { choiceHelp, choiceText } from "../definition/choices";
import { readLiteral } from "../literals/read-literal";
import { isSpacedValue } from "../reader/pair-spaces-and-commas";
import { hasSpacedPairs } from "../reader/pair-words";
import type { Matches } from "../reader/reading";
import type { OptionToken, PairToken, WordLists } from "../reader/tokens";
import { meaningOf, namedIn, type Meaning } from "../reader/word-meaning";
import { contains, endsWith, startsWith } from "../text/strings";
import { joinItems, type Separator } from "../words/separated-items";
import { endOfPlainText } from "../words/split-words";
import { APOSTROPHE, type Quote, type Word, type WordQuoting } from "../words/word";
import { enclose, escapeWithBackslashes } from "../words/write-words";
import { filterMatching, type Matcher } from "./matching";
import { addCandidate, type Candidates } from "./offers";

/**
 * How a candidate must be written for the reader to take it as it is meant: as any word (`plain`),
 * only in quotes, exactly as it stands, or in no way at all.
 */
export type Verdict = "plain" | "quoted" | "verbatim" | "never";

/** The place of a value in the word being typed. */
export interface Slot {
  /** The text before the value, such as `--only=lua,`. */
  readonly head: string;
  /** After how many bytes a quote can open. In a cluster, none can. */
  readonly quoteOffset?: number;
  /** The separator before it, if it is an item of a list. */
  readonly separator?: Separator;
  readonly judge: (this: void, text: string) => Verdict;
}

/** A whole word that means the same however it is spelled. */
export const ANY_WORD: Slot = { head: "", quoteOffset: 0, judge: () => "plain" };

/** The text of the whole word, with a value in its slot. */
export function textWith({ head, separator }: Slot, value: string): string {
  if (separator !== undefined) return head + joinItems([value], separator);
  // The benchmark needs this: joining makes Lua look the string up again, for each candidate.
  return head === "" ? value : head + value;
}

/** Writes a word's text with a quote: the user's if one is open, else one at the slot's place. */
export function spellQuoted(
  candidates: Candidates,
  slot: Slot,
  text: string,
  quote: Quote,
): string | undefined {
  const { word } = candidates;
  const { before, after } = candidates.request;
  const opened = word.quoting;
  const keepsPlace =
    opened !== undefined &&
    startsWith(text, string.sub(word.text, 1, opened.offset)) &&
    (word.startsQuoted === true || slot.judge(text) === "plain");
  const offset = keepsPlace ? opened.offset : slot.quoteOffset;
  if (offset === undefined) return undefined;

  const front = keepsPlace
    ? string.sub(before, word.start, opened.position - 1)
    : escapeWithBackslashes(string.sub(text, 1, offset), candidates.dialect);
  const inside = string.sub(text, offset + 1);
  // After `-m` the quote must end the word, so an apostrophe is written as `'\''`. That form is
  // also kept if the user has typed it.
  const needsShells = word.lettersLength !== undefined || contains(word.typed ?? "", APOSTROPHE);
  const dialect = candidates.dialect ?? (quote === "'" && needsShells ? "shell" : undefined);
  const enclosed = enclose(inside, quote, dialect);
  if (enclosed === undefined) return undefined;
  if (opened === undefined || opened.isClosed || !startsWith(after, opened.quote))
    return front + enclosed;
  // The closing quote is there already, and has to be the one that ends this candidate.
  const endsInIt =
    quote === opened.quote && (quote === '"' || dialect === "shell" || enclosed === `'${inside}'`);
  return endsInIt ? front + string.sub(enclosed, 1, -2) : undefined;
}

/** Writes a word's text with no quote, if that can be done. */
export function spellEscaped(candidates: Candidates, slot: Slot, text: string): string | undefined {
  const isEmpty = text.length === (slot.quoteOffset ?? slot.head.length);
  const escapesSpace = endsWith(text, "\\") && candidates.dialect === undefined;
  if (isEmpty || escapesSpace || slot.judge(text) !== "plain") return undefined;
  return escapeWithBackslashes(text, candidates.dialect);
}

/** Writes a word's text, quoted only if the user began so or it has to be. */
export function spell(candidates: Candidates, slot: Slot, text: string): string | undefined {
  const verdict = slot.judge(text);
  if (verdict === "never") return undefined;
  if (verdict === "verbatim") return text;
  const quote = candidates.word.quoting?.quote;
  if (quote !== undefined) {
    return spellQuoted(candidates, slot, text, quote) ?? spellQuoted(candidates, slot, text, '"');
  }
  // The quick path: most candidates have nothing in them that could need a quote.
  const isPlain = text.length > slot.head.length && endOfPlainText(text, 1) > text.length;
  if (isPlain && verdict === "plain") return text;
  const escaped = spellEscaped(candidates, slot, text);
  return escaped === text ? text : (spellQuoted(candidates, slot, text, '"') ?? escaped);
}

/** Offers the choices that match, or with no matcher all of them. */
export function addChoices(
  candidates: Candidates,
  slot: Slot,
  choices: readonly Choice[],
  matcher?: Matcher,
): void {
  const isChosen = matcher === undefined || matcher.match === "none";
  for (const choice of isChosen ? choices : filterMatching(matcher, choices, choiceText)) {
    const value = choiceText(choice);
    const word = spell(candidates, slot, textWith(slot, value));
    addCandidate(candidates, word, "value", choiceHelp(choice), isChosen ? "" : value);
  }
}

const IN_QUOTES: WordQuoting = {
  quote: '"',
  position: 1,
  offset: 0,
  isClosed: true,
};

function wholeWord(text: string, quoting?: WordQuoting): Word {
  return { text, start: 1, stop: text.length, quoting, startsQuoted: quoting !== undefined };
}

/** A whole word, which must have a certain meaning. */
export function wordSlot(
  matches: Matches,
  lists: WordLists,
  isMeant: (meaning: Meaning) => boolean,
): Slot {
  const listsFor = (): WordLists => lists;
  const judge = (text: string): Verdict => {
    // With spaced pairs, a leading `=` would make a key of the word before.
    const joinsWordBefore =
      matches.hasPlainOptions === true && startsWith(text, "=") && hasSpacedPairs(matches.scope);
    if (!joinsWordBefore && isMeant(meaningOf(matches, wholeWord(text), listsFor))) return "plain";
    return isMeant(meaningOf(matches, wholeWord(text, IN_QUOTES), listsFor)) ? "quoted" : "never";
  };
  return { head: "", quoteOffset: 0, judge };
}

/** The value in an option's own word: `--name=x`, `cwd=x` or `-nx`. */
export function attachedSlot(
  matches: Matches,
  lists: WordLists,
  option: OptionToken | PairToken,
): Slot {
  if (option.word.spacedValue !== undefined) {
    return {
      head: "",
      quoteOffset: 0,
      judge: (text) => (isSpacedValue(matches, wholeWord(text)) ? "plain" : "quoted"),
    };
  }
  const typed = option.word.text;
  const head = string.sub(typed, 1, typed.length - (option.value ?? "").length);
  if (endsWith(head, "=") || head.length === option.word.quoting?.offset)
    return { head, quoteOffset: head.length, judge: () => "plain" };

  // In a cluster, a value could spell another option's name.
  const judge = (text: string): Verdict => {
    const read = namedIn(meaningOf(matches, wholeWord(text), () => lists));
    const isSame = read?.parameter === option.parameter && head + (read?.value ?? "=") === text;
    return isSame ? "plain" : "never";
  };
  return { head, judge };
}

/** A whole table goes in as it is. Other text that starts with `{` would take the words after it. */
export function literalSlot(slot: Slot, word: Word): Slot {
  const judge = (text: string): Verdict => {
    const verdict = slot.judge(text);
    const value = string.sub(text, slot.head.length + 1);
    if (verdict === "never" || !startsWith(value, "{")) return verdict;
    const isTable =
      verdict === "plain" && word.quoting === undefined && readLiteral(value).problem === undefined;
    return isTable ? "verbatim" : "quoted";
  };
  return { ...slot, judge };
}
