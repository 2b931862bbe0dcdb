// Registering a command needs this, so it stands alone.

export function isCallable(value: unknown): boolean {
  if (type(value) !== "table") return type(value) === "function";
  const metatable = getmetatable(value) as { __call?: unknown } | undefined;
  return metatable !== undefined && metatable.__call !== undefined;
}
