// Files as Neovim sees them.
import type { Files, FolderEntry, Found, PathOptions } from "../../host/host-interface";
import { PLAIN_PATH_OPTIONS, plainFiles } from "../../host/plain-host";
import { capture, contains, endsWith, matches, splitAt, startsWith } from "../../text/strings";

const OUT_OF_REACH = "the editor's state cannot be read in a fast event";

// The system would read a path only as far as a NUL.
const hasNoNul = (text: string): boolean => !contains(text, "\0");

function isWindows(): boolean {
  return vim.in_fast_event() ? plainFiles.isWindows() : vim.fn.has("win32") === 1;
}

function list(folder: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  const scan = hasNoNul(folder) ? vim.uv.fs_scandir(folder) : undefined;
  while (scan !== undefined) {
    const [name, kind] = vim.uv.fs_scandir_next(scan);
    if (name === undefined) break;
    const isKnown = kind === "file" || kind === "directory";
    const target = isKnown ? kind : vim.uv.fs_stat(`${folder}/${name}`)?.type;
    entries.push({ name, isFolder: target === "directory" });
  }
  return entries;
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
  // For a name that it does not know, Neovim would ask the shell.
  const isKnown = vim.fn.getcompletion("", "user").includes(user);
  return $multi(isKnown ? vim.fn.expand(`~${user}`, true) : undefined);
}

/** The items of an option, in which `\,` is a comma and spaces after a comma do not count. */
function itemsOf(option: string): string[] {
  const [masked] = string.gsub(option, "\\,", "\n");
  return splitAt(masked, ",").map((item) => string.gsub(capture(item, "^ *(.*)"), "\n", ",")[0]);
}

/** As in 'wildignore': a pattern is matched against the last name, or with a slash the whole path. */
function ignoredBy(patterns: readonly string[], ignoresCase: boolean): PathOptions["isIgnored"] {
  const tests: ((path: string) => boolean)[] = [];
  for (const pattern of patterns) {
    const [isValid, regex] = pcall(() =>
      vim.regex((ignoresCase ? "\\c" : "\\C") + vim.fn.glob2regpat(pattern)),
    );
    if (isValid && pattern !== "") {
      const isIn = (text: string): boolean => regex.match_str(text) !== undefined;
      tests.push((path) =>
        contains(pattern, "/")
          ? isIn(path) ||
            isIn(vim.fs.normalize(vim.fn.fnamemodify(path, ":p"), { expand_env: false }))
          : isIn(capture(path, "[^/]*$")),
      );
    }
  }
  return (path) => tests.some((test) => test(path));
}

function slashOf(): string {
  if (!isWindows()) return "/";
  const { completeslash, shellslash } = vim.o;
  return completeslash === "slash" || (completeslash !== "backslash" && shellslash) ? "/" : "\\";
}

function pathOptions(): PathOptions {
  if (vim.in_fast_event()) return PLAIN_PATH_OPTIONS;
  const { fileignorecase, suffixes, wildignore, wildignorecase } = vim.o;
  const endings = suffixes === "" ? [] : itemsOf(suffixes);
  return {
    ignoresCase: fileignorecase || wildignorecase,
    ignoresFolderCase: wildignorecase || (fileignorecase && isWindows()),
    sortsWithoutCase: fileignorecase,
    slash: slashOf(),
    isIgnored: ignoredBy(itemsOf(wildignore), fileignorecase),
    // An empty item stands for the names that have no dot.
    isLast: (path) =>
      endings.some((it) => (it === "" ? !matches(path, "%.[^/]*$") : endsWith(path, it))),
  };
}

export const neovimFiles: Files = {
  isWindows,
  homeOf,
  list,
  editorName,
  pathOptions,
  variable: (name) => (vim.in_fast_event() ? vim.uv.os_getenv(name) : vim.env[name]),
  variableNames: () => Object.keys(vim.uv.os_environ()),
  exists: (path) => hasNoNul(path) && vim.uv.fs_lstat(path) !== undefined,
  modify: (name, modifiers) => vim.fn.fnamemodify(name, modifiers),
};
