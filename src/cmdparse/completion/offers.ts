// Collects candidates, and writes each so that it reads back as what it stands for.
import type { CompletionItem } from "../api/data";
import type { Choice } from "../api/options";
import { choiceHelp, choiceText } from "../definition/choices";
import { startsWith } from "../text/strings";
import { enclose, escapeWithBackslashes } from "../words/spell";
import { endOfPlainText } from "../words/split";
import type { Quote, Word } from "../words/word";

export interface Offers {
  /** The arguments before and after the cursor. */
  readonly before: string;
  readonly after: string;
  /** The word being typed, which each candidate replaces. */
  readonly word: Word;
  readonly words: string[];
  /** Filled only for a caller that wants descriptions. */
  readonly items?: CompletionItem[];
  readonly seen: LuaSet<string>;
}

/** How the reader would take a word's text: as meant, as meant only in quotes, or never. */
export type Verdict = "bare" | "quoted" | "never";

/** The place of a value in the word being typed. */
export interface Slot {
  /** The text before the value, such as `--only=lua,`. */
  readonly head: string;
  /** After how many bytes a quote can open. In a cluster, none can. */
  readonly quoteOffset?: number;
  readonly judge: (this: void, text: string) => Verdict;
}

export function newOffers(
  before: string,
  after: string,
  word: Word,
  items?: CompletionItem[],
): Offers {
  return { before, after, word, words: [], items, seen: new LuaSet() };
}

export function offer(
  offers: Offers,
  word: string | undefined,
  kind: CompletionItem["kind"],
  help?: string,
): void {
  if (word === undefined || offers.seen.has(word)) return;
  offers.seen.add(word);
  offers.words.push(word);
  if (offers.items !== undefined) offers.items.push({ word, kind, help });
}

/** Writes a word's text with a quote: the user's if one is open, else one at the slot's place. */
export function spellQuoted(
  offers: Offers,
  slot: Slot,
  text: string,
  quote: Quote,
): string | undefined {
  const { word, before, after } = offers;
  const opened = word.quoting;
  const keepsPlace =
    opened !== undefined &&
    startsWith(text, string.sub(word.text, 1, opened.offset)) &&
    (opened.isLiteral || slot.judge(text) === "bare");
  const offset = keepsPlace ? opened.offset : slot.quoteOffset;
  if (offset === undefined) return undefined;

  const front = keepsPlace
    ? string.sub(before, word.start, opened.position - 1)
    : string.sub(text, 1, offset);
  const inside = string.sub(text, offset + 1);
  const enclosed = enclose(inside, quote);
  if (enclosed === undefined) return undefined;
  if (opened === undefined || opened.isClosed || !startsWith(after, opened.quote))
    return front + enclosed;
  // The closing quote is there already, and has to be the one that ends this candidate.
  const endsInIt = quote === opened.quote && (quote === '"' || enclosed === `'${inside}'`);
  return endsInIt ? front + string.sub(enclosed, 1, -2) : undefined;
}

/** Writes a word's text with no quote, if that can be done. */
export function spellEscaped(slot: Slot, text: string): string | undefined {
  const isEmpty = text.length === (slot.quoteOffset ?? slot.head.length);
  if (isEmpty || string.sub(text, -1) === "\\" || slot.judge(text) !== "bare") return undefined;
  return escapeWithBackslashes(text);
}

/** Writes a word's text, quoted only if the user began so or it has to be. */
export function spell(offers: Offers, slot: Slot, text: string): string | undefined {
  const verdict = slot.judge(text);
  if (verdict === "never") return undefined;
  const quote = offers.word.quoting?.quote;
  if (quote !== undefined) {
    return spellQuoted(offers, slot, text, quote) ?? spellQuoted(offers, slot, text, '"');
  }
  // The quick path: most candidates have nothing in them that could need a quote.
  const isPlain = text.length > slot.head.length && endOfPlainText(text, 1) > text.length;
  if (isPlain && verdict === "bare") return text;
  const escaped = spellEscaped(slot, text);
  return escaped === text ? text : (spellQuoted(offers, slot, text, '"') ?? escaped);
}

/** Offers the choices that start with a prefix, in their order. */
export function offerChoices(
  offers: Offers,
  slot: Slot,
  choices: readonly Choice[],
  prefix: string,
): void {
  const { head } = slot;
  for (const choice of choices) {
    const value = choiceText(choice);
    if (startsWith(value, prefix)) {
      offer(
        offers,
        spell(offers, slot, head === "" ? value : head + value),
        "value",
        choiceHelp(choice),
      );
    }
  }
}
