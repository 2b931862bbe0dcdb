// Where each callback's table came from, so that `cmdparse.fail` can mark its line.

/** It must not hold on to the table, since Lua 5.1 would then never collect either. */
export type Origin = (data: object, message: string, name?: string) => void;

export const origins = setmetatable(new LuaMap<object, Origin>(), { __mode: "k" });
