// Raises an author's mistakes that have no place in a parser.

/** Raises a mistake in a definition. `subject` is what has it, and `name` which one. */
export function mistake(subject: string, name: unknown, problem: string): never {
  const which = typeof name === "string" ? ` "${name}"` : "";
  throw `cmdparse: ${subject}${which}: ${problem}`;
}

export function checkTable(options: unknown, call: string): void {
  if (type(options) !== "table")
    mistake(call, undefined, `expected a table, got ${type(options)}; write { key = value }`);
}
