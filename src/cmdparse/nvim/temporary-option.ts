// Changes one of the user's options for a moment.

/** No autocommand hears of the change, and the option is put back even if the work raises. */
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
