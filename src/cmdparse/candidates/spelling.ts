// Writes a candidate so that the reader takes it as it is meant, at its place in a word.
import type { Choice } from "../api/key-types";
import { joinItems, type Separator } from "../tokenizer/items";
import { enclose, escapeWithBackslashes } from "../tokenizer/quote";
import { endOfOrdinaryText } from "../tokenizer/split";
import { APOSTROPHE, type Quote } from "../tokenizer/word";
import { contains, endsWith, startsWith } from "../util/strings";
import { addCandidate, type Candidates } from "./candidates";
import { choiceHelp, choiceText } from "./choices";
import { filterMatching, type Matcher } from "./matching";

/**
 * How a candidate must be written for the reader to take it as it is meant: as any word (`plain`),
 * only in quotes, exactly as it stands, or in no way at all.
 */
export type Verdict = "unquoted" | "quoted" | "verbatim" | "never";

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
export const ANY_WORD: Slot = { head: "", quoteOffset: 0, judge: () => "unquoted" };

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
    (word.startsQuoted === true || slot.judge(text) === "unquoted");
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
  if (isEmpty || escapesSpace || slot.judge(text) !== "unquoted") return undefined;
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
  const isOrdinary = text.length > slot.head.length && endOfOrdinaryText(text, 1) > text.length;
  if (isOrdinary && verdict === "unquoted") return text;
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
