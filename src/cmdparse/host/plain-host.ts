// The host outside Neovim: no editor, no screen, no configuration.
import { startsWith } from "../text/strings";
import type { Clock, Files, Host, PathOptions } from "./host-interface";
import { plainFuzzy, plainLower, plainWidth } from "./unicode";

export const plainClock: Clock = {
  now: () => 0,
  later: () => undefined,
  wait: (_, isDone) => (isDone() ? "done" : "given_up"),
};

export const PLAIN_PATH_OPTIONS: PathOptions = {
  ignoresCase: false,
  ignoresFolderCase: false,
  sortsWithoutCase: false,
  slash: "/",
  isIgnored: () => false,
  isLast: () => false,
};

export const plainFiles: Files = {
  isWindows: () =>
    startsWith((_G as unknown as { package: { config: string } }).package.config, "\\"),
  variable: (name) => os.getenv(name),
  variableNames: () => [],
  homeOf: () => $multi(undefined),
  exists(path) {
    const [file] = io.open(path);
    file?.close();
    return file !== undefined;
  },
  list: () => [],
  editorName: () => $multi(""),
  modify: () => "",
  pathOptions: () => PLAIN_PATH_OPTIONS,
};

export const plainHost: Host = {
  width: (text) => plainWidth(text),
  lower: (text) => plainLower(text),
  fuzzy: (texts, typed) => plainFuzzy(texts, typed),
  showsHelpFlag: () => true,
  showMessage: (lineMessage) => plainHost.notify(lineMessage.describe({}).message, "error"),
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
