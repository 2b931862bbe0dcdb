// What an author's function says when it is asked for a list.
import type { Choice, SlowList } from "../api/key-types";
import { noteAuthorError } from "../diagnostics/health-notes";
import { isCallable } from "./callable";
import { readList } from "./choices";
import { newPendingList, type PendingList } from "./slow-lists";

export interface Answer {
  /** It is nil if the function gave none. */
  readonly list?: readonly Choice[];
  /** What to tell the user, if the function failed. */
  readonly failure?: string;
  readonly pending?: PendingList;
}

/** The answers that were given while one command line is open, by question. */
export type AnswerCache = LuaMap<string, Answer>;

// Each question holds the line, so a long line's would take quadratic memory.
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

/** A failure is noted for the author. Only a `complete` function may give a slow list. */
export function callForChoices<Data>(
  lister: (data: Data) => unknown,
  data: Data,
  name: string | undefined,
  mayBeSlow = false,
): Answer {
  const [succeeded, result] = pcall(lister, data);
  if (succeeded && mayBeSlow && isCallable(result))
    return { pending: newPendingList(result as SlowList, name ?? "?") };
  const [list, fault] = readList(result);
  if (succeeded && fault === undefined) return { list };
  return { failure: noteAuthorError(`choices of ${name ?? "?"}`, succeeded ? fault : result) };
}
