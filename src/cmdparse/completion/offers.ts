// Collects candidates, and writes each so that it reads back as what it stands for.
import type { CompletionItem } from "../api/data";
import type { Choice, Suggestions } from "../api/options";
import { choiceHelp, choiceText, listOf } from "../definition/choices";
import type { Parameter } from "../definition/model";
import type { PendingList } from "../definition/slow-lists";
import type { Habits } from "../host/model";
import type { Known } from "../reader/model";
import { startsWith } from "../text/strings";
import { MAX_LINE_BYTES } from "../words/line";
import { enclose, escapeWithBackslashes } from "../words/spell";
import { endOfPlainText } from "../words/split";
import { emptyWordAfter, type Quote, type Word } from "../words/word";
import { withoutKeyword } from "./keyword";
import { matcherFor, matchesOf, type Matcher } from "./matching";
import { suggestionsFrom } from "./suggestions";

/** What is asked of completion. */
export interface Request {
  /** The arguments before and after the cursor. */
  readonly before: string;
  readonly after: string;
  /** The user's options, which only the command line follows. */
  readonly habits?: Habits;
  /** Overrides the configuration. */
  readonly showsHelp?: boolean;
  readonly wantsItems?: boolean;
  /** Whether a completion plugin will match the keyword before the cursor. */
  readonly leavesKeyword?: boolean;
  /** If given, it collects the slow lists, and none is started or waited for. */
  readonly unanswered?: PendingList[];
}

export interface Offers {
  readonly request: Request;
  /** The word being typed, which each candidate replaces. */
  readonly word: Word;
  /** That word as it is matched: less its keyword, if that is left to the caller. */
  readonly asked: Word;
  words: string[];
  /** The words that were chosen with the keyword in view after all. */
  chosen?: LuaSet<string>;
  /** When the wait for slow lists ends. */
  deadline?: number;
  /** Filled only for a caller that wants descriptions. */
  items?: CompletionItem[];
  /** For each word, what it was matched as. */
  readonly matched: LuaMap<string, string>;
}

/** How the reader would take a text as meant: as a word, only in quotes, only as it stands, or never. */
export type Verdict = "bare" | "quoted" | "verbatim" | "never";

/** The place of a value in the word being typed. */
export interface Slot {
  /** The text before the value, such as `--only=lua,`. */
  readonly head: string;
  /** After how many bytes a quote can open. In a cluster, none can. */
  readonly quoteOffset?: number;
  readonly judge: (this: void, text: string) => Verdict;
}

export function newOffers(request: Request, word = emptyWordAfter(request.before)): Offers {
  const items = request.wantsItems === true ? [] : undefined;
  const asked =
    request.leavesKeyword === true ? { ...word, text: withoutKeyword(word.text) } : word;
  return { request, word, asked, words: [], items, matched: new LuaMap() };
}

/** The list behind `choices` or `complete`. */
export function listFor(
  offers: Offers,
  source: Suggestions,
  parameter: Parameter,
  known: Known,
  typed: string,
): readonly Choice[] {
  return typeof source === "function"
    ? suggestionsFrom(offers, source, parameter, known, typed)
    : listOf(source);
}

/** Offers a value's candidates for its text: all of it if `needsAll`, or else as it is asked. */
export function offerFor(
  offers: Offers,
  typed: string,
  needsAll: boolean,
  offerWith: (text: string) => void,
): void {
  if (offers.request.leavesKeyword !== true) return offerWith(typed);
  if (!needsAll) return offerWith(withoutKeyword(typed));
  const count = offers.words.length;
  offerWith(typed);
  for (const word of offers.words.slice(count)) (offers.chosen ??= new LuaSet()).add(word);
}

export function isOverLimit({ before, after }: Request): boolean {
  return before.length + after.length > MAX_LINE_BYTES;
}

/** `matched` is the name or the value in the word, if it was chosen for matching the typed text. */
export function offer(
  offers: Offers,
  word: string | undefined,
  kind: CompletionItem["kind"],
  help?: string,
  matched = "",
): void {
  if (word === undefined || offers.matched.has(word)) return;
  offers.matched.set(word, matched);
  offers.words.push(word);
  if (offers.items !== undefined) offers.items.push({ word, kind, help });
}

/** With the user's fuzzy matching, the best of all kinds comes first, as in one native list. */
export function rankAcrossKinds(offers: Offers): void {
  const matcher = matcherFor(offers.word.text, offers.request.habits);
  if (matcher.match !== "fuzzy") return;
  const placeOf = new LuaMap<string, number>();
  const ranked = matchesOf(matcher, offers.words, (word) => offers.matched.get(word) ?? "");
  // What was not chosen by matching, such as a path, stays in front.
  for (const [place, word] of ipairs(offers.words)) placeOf.set(word, place - offers.words.length);
  for (const [place, word] of ipairs(ranked)) placeOf.set(word, place);
  const isBefore = (one: string, other: string): boolean =>
    (placeOf.get(one) ?? 0) < (placeOf.get(other) ?? 0);
  table.sort(offers.words, isBefore);
  if (offers.items !== undefined)
    table.sort(offers.items, (one, other) => isBefore(one.word, other.word));
}

/** Writes a word's text with a quote: the user's if one is open, else one at the slot's place. */
export function spellQuoted(
  offers: Offers,
  slot: Slot,
  text: string,
  quote: Quote,
): string | undefined {
  const { word } = offers;
  const { before, after } = offers.request;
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
  if (verdict === "verbatim") return text;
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

/** Offers the choices that match, or with no matcher all of them. */
export function offerChoices(
  offers: Offers,
  slot: Slot,
  choices: readonly Choice[],
  matcher?: Matcher,
): void {
  const { head } = slot;
  const isChosen = matcher === undefined || matcher.match === "none";
  for (const choice of isChosen ? choices : matchesOf(matcher, choices, choiceText)) {
    const value = choiceText(choice);
    const word = spell(offers, slot, head === "" ? value : head + value);
    offer(offers, word, "value", choiceHelp(choice), isChosen ? "" : value);
  }
}
