// Shows messages through `vim.notify`, also those that arise in a fast event.

export function whenSafe(work: () => void): void {
  if (vim.in_fast_event()) vim.schedule(work);
  else work();
}

/** Whether no plugin has replaced `vim.notify`. */
export function hasOwnNotify(): boolean {
  if (type(vim.notify) !== "function") return false;
  // The name of Neovim's file differs between builds, so it is taken from a function beside it.
  // `vim.schedule_wrap(notifier)` comes from that file too, but keeps the notifier as an upvalue.
  const { source, nups } = debug.getinfo(vim.notify, "Su");
  return source === debug.getinfo(vim.schedule_wrap, "S").source && nups === 0;
}

/** Whether a plugin such as snacks.nvim draws the messages, in windows of its own width. */
export function hasNotifier(): boolean {
  return !hasOwnNotify() && vim.api.nvim_list_uis().length > 0;
}

export function notify(message: string, level: "INFO" | "WARN" | "ERROR", command?: string): void {
  whenSafe(() => {
    if (!hasNotifier()) return vim.notify(message, vim.log.levels[level]);
    const title = command === undefined || command === "" ? "cmdparse" : command;
    // As Markdown, `__init__.py` would lose its underscores.
    vim.notify(message, vim.log.levels[level], { title, ft: "text" });
  });
}
