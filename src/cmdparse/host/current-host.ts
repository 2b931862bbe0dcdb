// Files outside Neovim: variables, but no editor and no folders.
import { startsWith } from "../text/strings";
import type { Files, PathOptions } from "./host-interface";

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
