// Quotes or escapes a candidate, so that the parser reads it back as the intended value.
//
//   the choice "a b", after `--to=`  ->  `--to="a b"`      after `--to='`  ->  `--to='a b'`
import type { Choice } from "../api/key-types";
import { joinItems, type Separator } from "../tokenizer/items";
import { enclose, escapeWithBackslashes } from "../tokenizer/quote";
import { endOfOrdinaryText } from "../tokenizer/split";
import { APOSTROPHE, type Spelling, type Quote } from "../tokenizer/word";
import { contains, endsWith, startsWith } from "../util/strings";
import { addCandidate, type Candidates } from "./candidates";
import { choiceHelp, choiceText } from "./choices";
import { filterMatching, type Matcher } from "./matching";

/**
 * How a candidate must be written for the parser to read it as intended:
 * - "unquoted": like any word, with quotes only if its characters need them.
 * - "quoted": in quotes, as for a value `--force` that would otherwise be an option.
 * - "verbatim": exactly as it is, as in raw text.
 * - "never": no spelling works, so the candidate is left out.
 */
export type Verdict = "unquoted" | "quoted" | "verbatim" | "never";

/** The place of a value in the word being typed. */
export interface Slot {
  /** The text before the value, such as `--only=lua,`. */
  readonly head: string;
  /** After how many bytes a quote can open: 7 for `--only=lua,`. Nil if no quote can open. */
  readonly quoteOffset?: number;
  /** Set if the value is an item of a list. */
  readonly separator?: Separator;
  /** The test for a value, if the parameter has `validate`. */
  readonly accepts?: (this: void, value: string, spelling?: Spelling) => boolean;
  /** Gets the whole word's text, which includes `head`. */
  readonly judge: (this: void, text: string) => Verdict;
}

/** The slot for a whole word that means the same with or without quotes. */
export const ANY_WORD: Slot = { head: "", quoteOffset: 0, judge: () => "unquoted" };

/** The text of the whole word, with a value in its slot. */
export function textWith({ head, separator }: Slot, value: string): string {
  if (separator !== undefined) return head + joinItems([value], separator);
  // Even `"" .. value` makes Lua intern the string again, which slows a long list by about a third.
  return head === "" ? value : head + value;
}

/**
 * Writes a word's text in quotes. The quote opens where the user opened one, if that still works,
 * and otherwise at the slot's `quoteOffset`. Returns nil if the text cannot be quoted.
 */
export function spellQuoted(
  candidates: Candidates,
  slot: Slot,
  text: string,
  quote: Quote,
): string | undefined {
  const { word } = candidates;
  const { before, after } = candidates.request;
  const opened = word.quoting;
  // The user's quote can stay if the candidate has the same text before the quote.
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
  // In `-m'…'` the closing quote must end the word, so an apostrophe needs the shell's form,
  // `'\''`. That form is also kept if the user has typed it.
  const needsShellForm = word.lettersLength !== undefined || contains(word.typed ?? "", APOSTROPHE);
  const dialect = candidates.dialect ?? (quote === "'" && needsShellForm ? "shell" : undefined);
  const enclosed = enclose(inside, quote, dialect);
  if (enclosed === undefined) return undefined;
  if (opened === undefined || opened.isClosed || !startsWith(after, opened.quote))
    return front + enclosed;
  // In `"a|"`, with the cursor at `|`, the closing quote is already there. The candidate must end
  // in that same quote, which is then left off.
  const endsInThatQuote =
    quote === opened.quote && (quote === '"' || dialect === "shell" || enclosed === `'${inside}'`);
  return endsInThatQuote ? front + string.sub(enclosed, 1, -2) : undefined;
}

/**
 * Writes a word's text with backslashes instead of quotes, or returns nil if that is impossible.
 */
export function spellEscaped(candidates: Candidates, slot: Slot, text: string): string | undefined {
  const isEmpty = text.length === (slot.quoteOffset ?? slot.head.length);
  // A final backslash would escape the space that the user types next.
  const escapesSpace = endsWith(text, "\\") && candidates.dialect === undefined;
  if (isEmpty || escapesSpace || slot.judge(text) !== "unquoted") return undefined;
  return escapeWithBackslashes(text, candidates.dialect);
}

/** Writes a word's text, with quotes only if the user has opened one or the text needs them. */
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

/** Adds the choices that match. With no `matcher`, adds all the choices. */
export function addChoices(
  candidates: Candidates,
  slot: Slot,
  choices: readonly Choice[],
  matcher?: Matcher,
): void {
  const takesAll = matcher === undefined || matcher.match === "none";
  for (const choice of takesAll ? choices : filterMatching(matcher, choices, choiceText)) {
    const value = choiceText(choice);
    const word =
      slot.accepts?.(value) === false ? undefined : spell(candidates, slot, textWith(slot, value));
    addCandidate(candidates, word, "value", choiceHelp(choice), takesAll ? "" : value);
  }
}
