// What literals and pairs both need to know about nested tables.

export type LiteralTable = LuaTable<AnyNotNil, unknown>;

/** What `resolve` returns, and a separated list: never copied, looked into or merged into. */
export const leafTables = setmetatable(new LuaSet<object>(), { __mode: "k" });

export function isTable(value: unknown): value is LiteralTable {
  return type(value) === "table" && !leafTables.has(value as object);
}

export const MAX_DEPTH = 32;
