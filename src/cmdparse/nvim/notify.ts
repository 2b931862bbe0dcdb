// Shows messages through `vim.notify`, including messages that arise in a fast event.

/** Runs `work` now, or schedules it if this is a fast event, where most of the API is forbidden. */
export function whenSafe(work: () => void): void {
  if (vim.in_fast_event()) vim.schedule(work);
  else work();
}

/** Whether `vim.notify` is still Neovim's own, and not a plugin's replacement. */
export function hasOwnNotify(): boolean {
  if (type(vim.notify) !== "function") return false;
  // Neovim's own function is in the same file as `vim.schedule_wrap`, whose path differs between
  // builds. `vim.schedule_wrap(notifier)` comes from that file too, but has an upvalue.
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
    // Without `ft`, snacks.nvim draws Markdown, and `__init__.py` would lose its underscores.
    vim.notify(message, vim.log.levels[level], { title, ft: "text" });
  });
}
