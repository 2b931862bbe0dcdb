// Asks an author's function for a list, and keeps its answer while a command line is open.
import type { Choice, SlowList } from "../api/key-types";
import { isCallable, isChoiceList, withoutHoles } from "../util/lua-values";
import { noteAuthorError } from "../util/notes";
import { listOf } from "./choices";

/** What a function gave as a list, or else what is wrong with it. */
export function readList(
  result: unknown,
): LuaMultiReturn<[readonly Choice[] | undefined, string?]> {
  if (result === undefined || result === false) return $multi(undefined);
  const list = type(result) === "table" ? withoutHoles(result as unknown[]) : result;
  if (typeof list === "string" || isChoiceList(list)) return $multi(listOf(list));
  return $multi(undefined, `it returned a ${type(result)} that is not a list of choices`);
}

/** One start of a slow list. */
export interface Run {
  readonly listeners: LuaSet<() => void>;
  cancel?: unknown;
  /** Stops the list, whoever listens. */
  readonly abandon: (this: void) => void;
}

/** A slow list that a `complete` function has returned. slow-lists.ts starts it. */
export interface PendingList {
  readonly start: SlowList;
  readonly name: string;
  /** Nil until the slow list has answered. */
  list?: readonly Choice[];
  run?: Run;
}

/** What an author's function says when it is asked for a list. */
export interface Answer {
  /** The list, or nil if the function returned none. */
  readonly list?: readonly Choice[];
  /** What to tell the user, if the function raised an error. */
  readonly error?: string;
  readonly pending?: PendingList;
}

/** The answers that were given while one command line is open, by question. */
export type AnswerCache = LuaMap<string, Answer>;

// The key of each cached answer holds the line. For a long line, that would take quadratic memory.
const MAX_QUESTION_BYTES = 4096;

export function recall(
  cache: AnswerCache | undefined,
  question: () => string,
  ask: () => Answer,
): Answer {
  if (cache === undefined) return ask();
  const key = question();
  const answer = cache.get(key) ?? ask();
  if (key.length <= MAX_QUESTION_BYTES || answer.pending !== undefined) cache.set(key, answer);
  return answer;
}

/** Calls an author's function for a list. Its error is noted for the author. Only a `complete` function may give a slow list. */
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
