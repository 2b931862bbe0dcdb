// Tells the tables that we may fill from those that an author's `resolve` gave us.

export type LiteralTable = LuaTable<AnyNotNil, unknown>;

/** These are values like any other: never copied, looked into or merged into. */
export const resolvedTables = setmetatable(new LuaSet<object>(), { __mode: "k" });

export function isTable(value: unknown): value is LiteralTable {
  return type(value) === "table" && !resolvedTables.has(value as object);
}
