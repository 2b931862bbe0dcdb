// The host outside Neovim: no editor, no screen, no configuration.
import type { Host } from "./host-types";
import { luaFuzzy, luaLower, luaWidth } from "./unicode";

export const luaHost: Host = {
  width: (text) => luaWidth(text),
  lower: (text) => luaLower(text),
  fuzzy: (texts, typed) => luaFuzzy(texts, typed),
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
