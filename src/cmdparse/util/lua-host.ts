// The host for plain Lua, outside Neovim. Errors go to stderr, and help goes to stdout.
import type { Host } from "./host-types";
import { luaFuzzy, luaLower, luaWidth } from "./unicode";

export const luaHost: Host = {
  width: luaWidth,
  lower: luaLower,
  fuzzy: luaFuzzy,
  showsHelpFlag: () => true,
  showMessage: (lineMessage) => luaHost.notify(lineMessage.describe({}).message, "error"),
  notify(message) {
    io.stderr.write(message, "\n");
  },
  showHelp(view) {
    io.stdout.write(view.plain());
  },
  log: () => false,
  exists(path) {
    const [file] = io.open(path);
    file?.close();
    return file !== undefined;
  },
  completionTypes: () => undefined,
  cursorLine: () => 1,
  takesCount: () => false,
  hasBar: () => false,
  leaveHelp: () => undefined,
};
