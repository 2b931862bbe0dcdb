// The host outside Neovim: no editor, no screen, no configuration.
import { plainFiles } from "./current-host";
import type { Host } from "./host-interface";
import { plainClock } from "./plain-clock";
import { plainFuzzy, plainLower, plainWidth } from "./unicode";

export const plainHost: Host = {
  width: (text) => plainWidth(text),
  lower: (text) => plainLower(text),
  fuzzy: (texts, typed) => plainFuzzy(texts, typed),
  showsHelpFlag: () => true,
  refuse: (refusal) => plainHost.notify(refusal.describe({}).message, "error"),
  notify(message) {
    io.stderr.write(message, "\n");
  },
  showHelp(view) {
    io.stdout.write(view.plain());
  },
  log: () => false,
  files: () => plainFiles,
  clock: () => plainClock,
  editorWords: () => [],
  completionTypes: () => undefined,
  cursorLine: () => 1,
  takesCount: () => false,
  leaveHelp: () => undefined,
};
