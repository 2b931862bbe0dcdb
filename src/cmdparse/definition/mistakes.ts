// Raises an author's mistakes. It imports nothing, since registering a command needs it.

/** Raises a mistake in a definition. `subject` is what has it, and `name` which one. */
export function mistake(subject: string, name: unknown, problem: string): never {
  const which = typeof name === "string" ? ` "${name}"` : "";
  throw `cmdparse: ${subject}${which}: ${problem}`;
}

export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable !== undefined && metatable.__call !== undefined;
}

export function checkTable(options: unknown, call: string): void {
  if (type(options) !== "table")
    mistake(call, undefined, `expected a table, got ${type(options)}; write { key = value }`);
}
