// A list that an author's function delivers later. It runs for as long as someone listens.
import type { Cancel, Choice } from "../api/key-types";
import { noteAuthorError } from "../diagnostics/health-notes";
import { host } from "../host/current-host";
import { isCallable } from "../text/callable";
import { readList, type PendingList, type Run } from "./choice-functions";

export const PATIENCE_MS = 1000;

function note(pending: PendingList, listError: unknown): void {
  noteAuthorError(`slow list of ${pending.name}`, listError);
}

export function noteLateness(pending: PendingList): void {
  note(pending, "it did not answer within a second");
}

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
  host.clock().later(PATIENCE_MS, () => (pending.run === run ? noteLateness(pending) : undefined));
}

/** Stops the list, whoever listens. It may be started again. */
export function abandon(pending: PendingList): void {
  const cancel = pending.run?.cancel;
  pending.run = undefined;
  if (!isCallable(cancel)) return;
  const [succeeded, error] = pcall(cancel as Cancel);
  if (!succeeded) note(pending, error);
}

/** `listener` may be called at once, or in a fast event. Returns a function that stops listening. */
export function listen(pending: PendingList, listener: () => void): Cancel {
  const run = pending.run ?? { listeners: new LuaSet<() => void>() };
  run.listeners.add(listener);
  if (pending.run === undefined) begin(pending, run);
  return () => {
    run.listeners.delete(listener);
    if (pending.run === run && run.listeners.isEmpty()) abandon(pending);
  };
}
