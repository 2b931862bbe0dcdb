// Messages that may arise in a fast event, where Neovim cannot show them.
// @door

export function whenSafe(work: () => void): void {
  if (vim.in_fast_event()) vim.schedule(work);
  else work();
}

export function notify(message: string, level: "INFO" | "WARN" | "ERROR"): void {
  whenSafe(() => vim.notify(message, vim.log.levels[level]));
}
