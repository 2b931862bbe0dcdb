// Calls an author's `choices` or `complete` function, and caches the answer while a command line is
// open.
import type { Choice, SlowList } from "../api/key-types";
import { isCallable, isChoiceList, withoutHoles } from "../util/lua-values";
import { noteAuthorError } from "../util/notes";
import { listOf } from "./choices";

/** Checks a function's result. Returns the list, or nil for no list, or nil and what is wrong. */
export function readList(
  result: unknown,
): LuaMultiReturn<[readonly Choice[] | undefined, string?]> {
  if (result === undefined || result === false) return $multi(undefined);
  const list = type(result) === "table" ? withoutHoles(result as unknown[]) : result;
  if (typeof list === "string" || isChoiceList(list)) return $multi(listOf(list));
  return $multi(undefined, `it returned a ${type(result)} that is not a list of choices`);
}

/** One run of a slow list, from its start until it answers or is stopped. */
export interface Run {
  readonly listeners: LuaSet<() => void>;
  /** What the slow list returned when it started. If that is a function, it cancels the run. */
  cancel?: unknown;
  /** Stops the run, even if it still has listeners. */
  readonly abandon: (this: void) => void;
}

/** A slow list that a `complete` function has returned. features/slow-lists starts the list. */
export interface PendingList {
  readonly start: SlowList;
  readonly name: string;
  /** Nil until the slow list has answered. */
  list?: readonly Choice[];
  run?: Run;
}

/** The outcome of calling an author's function for a list. */
export interface Answer {
  /** The list, or nil if the function returned none. */
  readonly list?: readonly Choice[];
  /** What to tell the user, if the function raised an error. */
  readonly error?: string;
  readonly pending?: PendingList;
}

/** The answers for one open command line. A key describes the call that gave the answer. */
export type AnswerCache = LuaMap<string, Answer>;

// Each key contains the line, so caching for every word of a long line would take quadratic memory.
const MAX_QUESTION_BYTES = 4096;

/** Returns the cached answer, or calls `ask` and caches its answer. `question` makes the key. */
export function recall(
  cache: AnswerCache | undefined,
  question: () => string,
  ask: () => Answer,
): Answer {
  if (cache === undefined) return ask();
  const key = question();
  const answer = cache.get(key) ?? ask();
  // A slow list is always cached, since its answer has to be found again later.
  if (key.length <= MAX_QUESTION_BYTES || answer.pending !== undefined) cache.set(key, answer);
  return answer;
}

/**
 * Calls an author's function for a list, and records any error for the author. `mayBeSlow` is for a
 * `complete` function, which may return a slow list instead.
 */
export function callForChoices<Data>(
  completer: (data: Data) => unknown,
  data: Data,
  name: string | undefined,
  mayBeSlow = false,
): Answer {
  const [succeeded, result] = pcall(completer, data);
  if (succeeded && mayBeSlow && isCallable(result))
    return { pending: { start: result as SlowList, name: name ?? "?" } };
  const [list, listError] = readList(result);
  if (succeeded && listError === undefined) return { list };
  return { error: noteAuthorError(`choices of ${name ?? "?"}`, succeeded ? listError : result) };
}
