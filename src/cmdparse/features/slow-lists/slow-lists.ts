// Runs a slow list: a function that an author's `complete` function returns, and that delivers its
// choices later. A run starts with its first listener, and is cancelled when the last one leaves.
//
//   complete = function() return function(done) … done({ "main", "dev" }) end end
import type { Cancel, Choice } from "../../api/key-types";
import { type PendingList, readList, type Run } from "../../candidates/choice-functions";
import { hasNeovim } from "../../util/host";
import { isCallable } from "../../util/lua-values";
import { noteAuthorError } from "../../util/notes";

/** How long completion waits for slow lists. */
export const PATIENCE_MS = 1000;

function note(pending: PendingList, listError: unknown): void {
  noteAuthorError(`slow list of ${pending.name}`, listError);
}

export function noteLateness(pending: PendingList): void {
  note(pending, "it did not answer within a second");
}

/** Stores a run's answer and tells the listeners, unless the run has been abandoned. */
function settle(pending: PendingList, run: Run, list: readonly Choice[]): void {
  if (pending.run !== run) return;
  [pending.list, pending.run] = [list, undefined];
  for (const listener of run.listeners) listener();
}

function begin(pending: PendingList, run: Run): void {
  let hasAnswered = false;
  const done = (result: unknown): void => {
    const [list = [], listError] = readList(result);
    if (hasAnswered) return note(pending, "it answered twice");
    hasAnswered = true;
    if (listError !== undefined) note(pending, listError);
    settle(pending, run, list);
  };
  pending.run = run;
  const [succeeded, result] = pcall(pending.start, done);
  if (!succeeded) {
    note(pending, result);
    return settle(pending, run, []);
  }
  run.cancel = result;
  if (hasNeovim())
    vim.defer_fn(() => (pending.run === run ? noteLateness(pending) : undefined), PATIENCE_MS);
}

/** Cancels the current run, even if it has listeners. The list may be started again. */
function abandon(pending: PendingList): void {
  const cancel = pending.run?.cancel;
  pending.run = undefined;
  if (!isCallable(cancel)) return;
  const [succeeded, error] = pcall(cancel as Cancel);
  if (!succeeded) note(pending, error);
}

/**
 * Starts the list unless it is running, and returns a function that stops listening. `listener` may
 * be called at once, or in a fast event.
 */
export function listen(pending: PendingList, listener: () => void): Cancel {
  const run = pending.run ?? {
    listeners: new LuaSet<() => void>(),
    abandon: () => abandon(pending),
  };
  run.listeners.add(listener);
  if (pending.run === undefined) begin(pending, run);
  return () => {
    run.listeners.delete(listener);
    if (pending.run === run && run.listeners.isEmpty()) abandon(pending);
  };
}
