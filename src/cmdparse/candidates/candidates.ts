// Collects the candidates for one request, and gets the lists that they come from.
import type { CompletionItem } from "../api/data-types";
import { type Dialect, MAX_LINE_BYTES } from "../tokenizer/line";
import { emptyWordAfter, type Word } from "../tokenizer/word";
import { Byte } from "../util/bytes";
import type { MatchOptions } from "../util/host-types";
import { isWordByte } from "../util/names";
import type { PendingList } from "./choice-functions";
import { filterMatching, matcherFor } from "./matching";

/** As in blink.cmp, a keyword has letters, digits, `_` and `-`, and does not start with `-`. */
export function withoutKeyword(text: string): string {
  let length = text.length;
  while (
    length > 0 &&
    (isWordByte(string.byte(text, length)) || string.byte(text, length) === Byte.Dash)
  )
    length--;
  while (string.byte(text, length + 1) === Byte.Dash) length++;
  return string.sub(text, 1, length);
}

/** What is asked of completion. */
export interface Request {
  /** The arguments before and after the cursor. */
  readonly before: string;
  readonly after: string;
  /** The user's options, which only the command line follows. */
  readonly matchOptions?: MatchOptions;
  /** For the answer to a question: the only positional whose values are offered. */
  readonly onlyFor?: object;
  /** Overrides the configuration. */
  readonly showsHelp?: boolean;
  readonly wantsItems?: boolean;
  /** Whether a completion plugin will match the keyword before the cursor. */
  readonly leavesKeyword?: boolean;
  /** If given, it collects the slow lists, and none is started or waited for. */
  readonly unanswered?: PendingList[];
}

export interface Candidates {
  readonly request: Request;
  /** The word being typed, which each candidate replaces. */
  readonly word: Word;
  /** `word` as candidates are matched against it: less its keyword, if the caller matches that. */
  readonly asked: Word;
  /** The rules that candidates are written for. */
  readonly dialect?: Dialect;
  words: string[];
  /** The words that were chosen with the keyword in view after all. */
  chosen?: LuaSet<string>;
  /** When the wait for slow lists ends. */
  deadline?: number;
  /** Whether such a wait ended with no list, so that the candidates are not all there. */
  lacksList?: boolean;
  /** Filled only for a caller that wants descriptions. */
  items?: CompletionItem[];
  /** For each candidate, the name or value in it that was matched against the typed text. */
  readonly matched: LuaMap<string, string>;
}

export function newCandidates(
  request: Request,
  word = emptyWordAfter(request.before),
  dialect?: Dialect,
): Candidates {
  const items = request.wantsItems === true ? [] : undefined;
  const asked =
    request.leavesKeyword === true ? { ...word, text: withoutKeyword(word.text) } : word;
  return { request, word, asked, dialect, words: [], items, matched: new LuaMap() };
}

/**
 * Calls `addWith` with the text to match. For a completion plugin that leaves out the last keyword,
 * which the plugin matches itself, unless the candidates depend on all of the text.
 */
export function withTextToMatch(
  candidates: Candidates,
  typed: string,
  needsAll: boolean,
  addWith: (text: string) => void,
): void {
  if (candidates.request.leavesKeyword !== true) return addWith(typed);
  if (!needsAll) return addWith(withoutKeyword(typed));
  const count = candidates.words.length;
  addWith(typed);
  for (const word of candidates.words.slice(count)) (candidates.chosen ??= new LuaSet()).add(word);
}

export function isOverLimit({ before, after }: Request): boolean {
  return before.length + after.length > MAX_LINE_BYTES;
}

/** `matched` is the name or the value in the word, if it was chosen for matching the typed text. */
export function addCandidate(
  candidates: Candidates,
  word: string | undefined,
  kind: CompletionItem["kind"],
  help?: string,
  matched = "",
): void {
  if (word === undefined || candidates.matched.has(word)) return;
  candidates.matched.set(word, matched);
  candidates.words.push(word);
  if (candidates.items !== undefined) candidates.items.push({ word, kind, help });
}

/** With the user's fuzzy matching, the best of all kinds comes first, as in one native list. */
export function rankAcrossKinds(candidates: Candidates): void {
  const matcher = matcherFor(candidates.word.text, candidates.request.matchOptions);
  if (matcher.match !== "fuzzy") return;
  const placeOf = new LuaMap<string, number>();
  const ranked = filterMatching(
    matcher,
    candidates.words,
    (word) => candidates.matched.get(word) ?? "",
  );
  // What was not chosen by matching, such as a path, stays in front.
  for (const [place, word] of ipairs(candidates.words))
    placeOf.set(word, place - candidates.words.length);
  for (const [place, word] of ipairs(ranked)) placeOf.set(word, place);
  const isBefore = (one: string, other: string): boolean =>
    (placeOf.get(one) ?? 0) < (placeOf.get(other) ?? 0);
  table.sort(candidates.words, isBefore);
  if (candidates.items !== undefined)
    table.sort(candidates.items, (one, other) => isBefore(one.word, other.word));
}
