/** A parameter for each `getcompletion()` type in use. Only `:checkhealth` has time to try them. */
export const completionTypes = new LuaMap<string, string>();
