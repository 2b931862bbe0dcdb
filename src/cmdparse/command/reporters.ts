// For each table that a callback was given, how `cmdparse.fail` reports a mistake on its line.

/** It must not hold on to the table, since Lua 5.1 would then never collect either. */
export type FailureReporter = (data: object, message: string, name?: string) => void;

export const failureReporters = setmetatable(new LuaMap<object, FailureReporter>(), {
  __mode: "k",
});
