// A table with `__call`, such as a test's spy, may stand in the place of a function.

export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable !== undefined && metatable.__call !== undefined;
}
