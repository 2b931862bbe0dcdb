// Shows messages through `vim.notify`, also those that arise in a fast event.
// @door
import type { MessageLayout, Refusal } from "../host/model";

export function whenSafe(work: () => void): void {
  if (vim.in_fast_event()) vim.schedule(work);
  else work();
}

export function notify(message: string, level: "INFO" | "WARN" | "ERROR"): void {
  whenSafe(() => vim.notify(message, vim.log.levels[level]));
}

function messageLayout(): MessageLayout {
  return { columns: vim.in_fast_event() ? undefined : vim.o.columns };
}

export function reportRefusal(refusal: Refusal): void {
  notify(refusal.describe(messageLayout()).message, "ERROR");
}
