// Changes one of the user's options for the duration of a function call.

/** Triggers no OptionSet autocommand, and restores the option even if `work` raises an error. */
export function withOption<Result>(
  name: "belloff" | "shell",
  value: string,
  work: () => Result,
): Result {
  const set = (text: string): void => vim.cmd(`noautocmd let &${name} = ${vim.fn.string(text)}`);
  const saved = vim.o[name];
  if (saved === value) return work();
  set(value);
  const [succeeded, result] = pcall(work);
  set(saved);
  if (!succeeded) throw result;
  return result;
}
