// A request for completion, and the list of candidates that is collected for the request.
import type { CompletionItem } from "../api/data-types";
import { type Dialect, MAX_LINE_BYTES } from "../tokenizer/line";
import { emptyWordAfter, type Word } from "../tokenizer/word";
import { Byte } from "../util/bytes";
import type { MatchOptions } from "../util/host-types";
import { isWordByte } from "../util/names";
import type { PendingList } from "./choice-functions";
import { filterMatching, matcherFor } from "./matching";

/**
 * Removes the keyword that a completion plugin matches by itself: `--only=lu` gives `--only=`, and
 * `--dry-r` gives `--`. As in blink.cmp, a keyword has letters, digits, `_` and `-`, and does not
 * start with `-`.
 */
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

export interface Request {
  /** The arguments before and after the cursor. */
  readonly before: string;
  readonly after: string;
  /** The user's options, which only the command line follows. */
  readonly matchOptions?: MatchOptions;
  /** For the answer to a question: the only positional whose values are candidates. */
  readonly onlyFor?: object;
  /** Whether `--help` is a candidate. This overrides the configuration. */
  readonly showsHelp?: boolean;
  readonly wantsItems?: boolean;
  /** Whether a completion plugin will match the keyword before the cursor. */
  readonly leavesKeyword?: boolean;
  /** If set, slow lists are added to this list instead of being started and waited for. */
  readonly unanswered?: PendingList[];
}

export interface Candidates {
  readonly request: Request;
  /** The word being typed, which each candidate replaces. */
  readonly word: Word;
  /**
   * The word to match candidates against: `word`, without its keyword if `leavesKeyword` is set.
   */
  readonly asked: Word;
  /** The quoting rules that the candidates must follow. */
  readonly dialect?: Dialect;
  words: string[];
  /** The candidates that were matched against the keyword too, in spite of `leavesKeyword`. */
  chosen?: LuaSet<string>;
  /** When to stop waiting for slow lists, in milliseconds of `vim.uv.hrtime()`. */
  deadline?: number;
  /** Whether a slow list failed to answer in time, so that some candidates are missing. */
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
 * Calls `addWith` with the text to match. For a completion plugin, that is `typed` without its
 * keyword, which the plugin matches itself. `needsAll` keeps the keyword, for candidates that
 * depend on the whole text.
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

/**
 * Ignores a nil or repeated `word`. `matched` is the part of the word that matched the typed text,
 * such as `lua` in `--only=lua`.
 */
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

/** Under the user's fuzzy matching, sorts options, subcommands and values together, best first. */
export function rankAcrossKinds(candidates: Candidates): void {
  const matcher = matcherFor(candidates.word.text, candidates.request.matchOptions);
  if (matcher.match !== "fuzzy") return;
  const placeOf = new LuaMap<string, number>();
  const ranked = filterMatching(
    matcher,
    candidates.words,
    (word) => candidates.matched.get(word) ?? "",
  );
  // A candidate that was not matched here, such as a path, keeps a place below 1 and so comes
  // first.
  for (const [place, word] of ipairs(candidates.words))
    placeOf.set(word, place - candidates.words.length);
  for (const [place, word] of ipairs(ranked)) placeOf.set(word, place);
  const isBefore = (one: string, other: string): boolean =>
    (placeOf.get(one) ?? 0) < (placeOf.get(other) ?? 0);
  table.sort(candidates.words, isBefore);
  if (candidates.items !== undefined)
    table.sort(candidates.items, (one, other) => isBefore(one.word, other.word));
}

/** Whether there is no candidate other than the word as it was typed. */
export function hasNothingNew({ request, word, words }: Candidates): boolean {
  return words.every((it) => it === string.sub(request.before, word.start));
}
