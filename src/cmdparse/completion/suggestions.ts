// Gets the list to offer from a function, which may be a slow one.
import type { Choice, CompleteFunction } from "../api/key-types";
import { callForChoices } from "../definition/choices";
import type { Parameter } from "../definition/definition-model";
import { listen, noteLateness, PATIENCE_MS, type PendingList } from "../definition/slow-lists";
import { host } from "../host/current-host";
import { askForChoices } from "../reader/choice-lists";
import type { ParseSoFar } from "../reader/tokens";
import type { Offers } from "./offers";

function waitFor(offers: Offers, pending: PendingList, isRemembered: boolean): void {
  const clock = host.clock();
  offers.deadline ??= clock.now() + PATIENCE_MS;
  const stop = listen(pending, () => undefined);
  const outcome = clock.wait(offers.deadline - clock.now(), () => pending.list !== undefined);
  if (outcome === "late") noteLateness(pending);
  if (outcome !== "done") offers.lacksList = true;
  // On an open line it goes on, so that the next <Tab> may find it done.
  if (outcome === "given_up" || !isRemembered) stop();
}

export function suggestionsFrom(
  offers: Offers,
  lister: CompleteFunction,
  parameter: Parameter,
  soFar: ParseSoFar,
  typed: string,
): readonly Choice[] {
  const { list = [], pending } = askForChoices(lister, parameter, "auto_completing", soFar, typed);
  if (pending === undefined) return list;
  if (pending.list === undefined) {
    const { unanswered } = offers.request;
    if (unanswered !== undefined) unanswered.push(pending);
    else if (offers.lacksList !== true)
      waitFor(offers, pending, soFar.scope.command?.cache !== undefined);
  }
  return pending.list ?? [];
}

/** What Neovim's completion of a type would put in the place of a whole text. */
export function listEditorWords(
  parameter: Parameter,
  completionType: string,
  text: string,
): readonly Choice[] {
  const lister = (typed: string): string[] => host.editorWords(completionType, typed);
  return callForChoices(lister, text, parameter.names[0]).list ?? [];
}
