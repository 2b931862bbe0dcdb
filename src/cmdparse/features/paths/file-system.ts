// Access to files, variables and buffer names, in two versions: for Neovim, and for plain Lua,
// which has variables but cannot list a folder.
import { hasNeovim } from "../../util/host";
import { contains, startsWith } from "../../util/strings";
import {
  DEFAULT_PATH_OPTIONS,
  entriesOf,
  type FolderEntry,
  type PathOptions,
  pathOptionsOf,
} from "./folders";

const OUT_OF_REACH = "the editor's state cannot be read in a fast event";

const luaFiles: Files = {
  isWindows: () =>
    startsWith((_G as unknown as { package: { config: string } }).package.config, "\\"),
  variable: (name) => os.getenv(name),
  variableNames: () => [],
  homeOf: () => $multi(undefined),

  list: () => [],
  editorName: () => $multi(""),
  modify: () => "",
  pathOptions: () => DEFAULT_PATH_OPTIONS,
};

function isWindows(): boolean {
  return vim.in_fast_event() ? luaFiles.isWindows() : vim.fn.has("win32") === 1;
}

function editorName(symbol: string): Found {
  if (vim.in_fast_event()) return $multi(undefined, OUT_OF_REACH);
  const number = tonumber(string.sub(symbol, 2)) ?? 0;
  if (number > 0) {
    const exists = number < 2 ** 31 && vim.fn.bufexists(number) === 1;
    if (exists) return $multi(vim.fn.bufname(number));
    return $multi(undefined, `there is no buffer ${string.sub(symbol, 2)}`);
  }
  const [succeeded, name] = pcall(() =>
    startsWith(symbol, "<")
      ? vim.fn.expand(symbol, true)
      : vim.fn.bufname(string.sub(symbol, 1, 1)),
  );
  return $multi(succeeded ? name : "");
}

function homeOf(user: string): Found {
  if (vim.in_fast_event()) return $multi(undefined, OUT_OF_REACH);
  // For an unknown user, `expand()` would start a shell.
  const isKnown = vim.fn.getcompletion("", "user").includes(user);
  return $multi(isKnown ? vim.fn.expand(`~${user}`, true) : undefined);
}

const neovimFiles: Files = {
  isWindows,
  homeOf,
  // The system would cut the path at a NUL, and list another folder.
  list: (folder) => (contains(folder, "\0") ? [] : entriesOf(folder)),
  editorName,
  pathOptions: () => pathOptionsOf(isWindows()),
  variable: (name) => (vim.in_fast_event() ? vim.uv.os_getenv(name) : vim.env[name]),
  variableNames: () => Object.keys(vim.uv.os_environ()),

  modify: (name, modifiers) => vim.fn.fnamemodify(name, modifiers),
};

/** A value, or nil and an optional reason. */
export type Found = LuaMultiReturn<[string | undefined, string?]>;

/** @noSelf */
export interface Files {
  isWindows(): boolean;
  variable(name: string): string | undefined;
  variableNames(): string[];
  homeOf(user: string): Found;

  /** A folder that cannot be read has no entries. */
  list(folder: string): FolderEntry[];
  /** The name for a symbol such as `%`, `#2` or `<cfile>`, or `""` if there is no name. */
  editorName(symbol: string): Found;
  /** Applies modifiers such as `:h`. */
  modify(name: string, modifiers: string): string;
  pathOptions(): PathOptions;
}

export function fileSystem(): Files {
  return hasNeovim() ? neovimFiles : luaFiles;
}
