// Shows messages through `vim.notify`, also those that arise in a fast event.

export function whenSafe(work: () => void): void {
  if (vim.in_fast_event()) vim.schedule(work);
  else work();
}

/** Whether no plugin has replaced `vim.notify`. Its file's name differs between builds of Neovim. */
export function hasOwnNotify(): boolean {
  const sourceOf = (code: unknown): unknown =>
    type(code) === "function" && debug.getinfo(code as () => void, "S").source;
  return sourceOf(vim.notify) === sourceOf(vim.schedule_wrap);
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
