// Collects the candidates for one request, and gets the lists that they come from.
import type { CompletionItem } from "../api/data-types";
import type { Choice, CompleteFunction } from "../api/key-types";
import { callForChoices, type PendingList } from "../definition/choice-functions";
import type { Parameter } from "../definition/definition-model";
import { listen, noteLateness, PATIENCE_MS } from "../definition/slow-lists";
import { host } from "../host/current-host";
import type { MatchOptions } from "../host/host-interface";
import { askForChoices } from "../reader/choice-lists";
import type { PartialParse } from "../reader/tokens";
import { Byte } from "../text/bytes";
import { isWordByte } from "../text/parameter-names";
import { MAX_LINE_BYTES, type Dialect } from "../words/line";
import { emptyWordAfter, type Word } from "../words/word";
import { matcherFor, filterMatching } from "./matching";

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
  readonly onlyFor?: Parameter;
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

function waitFor(candidates: Candidates, pending: PendingList, isRemembered: boolean): void {
  const clock = host.clock();
  candidates.deadline ??= clock.now() + PATIENCE_MS;
  const stop = listen(pending, () => undefined);
  const outcome = clock.wait(candidates.deadline - clock.now(), () => pending.list !== undefined);
  if (outcome === "late") noteLateness(pending);
  if (outcome !== "done") candidates.lacksList = true;
  // On an open line it goes on, so that the next <Tab> may find it done.
  if (outcome === "given_up" || !isRemembered) stop();
}

export function suggestionsFrom(
  candidates: Candidates,
  completer: CompleteFunction,
  parameter: Parameter,
  partial: PartialParse,
  typed: string,
): readonly Choice[] {
  const { list = [], pending } = askForChoices(
    completer,
    parameter,
    "auto_completing",
    partial,
    typed,
  );
  if (pending === undefined) return list;
  if (pending.list === undefined) {
    const { unanswered } = candidates.request;
    if (unanswered !== undefined) unanswered.push(pending);
    else if (candidates.lacksList !== true)
      waitFor(candidates, pending, partial.scope.command?.cache !== undefined);
  }
  return pending.list ?? [];
}

/** What Neovim's completion of a type would put in the place of a whole text. */
export function listEditorWords(
  parameter: Parameter,
  completionType: string,
  text: string,
): readonly Choice[] {
  const completer = (typed: string): string[] => host.editorWords(completionType, typed);
  return callForChoices(completer, text, parameter.names[0]).list ?? [];
}
