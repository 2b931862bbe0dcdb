// Lists a folder, and reads the user's options for completing paths, such as 'wildignore'.
import { capture, contains, endsWith, hasPattern, splitAt } from "../../util/strings";

export function entriesOf(folder: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  const scan = vim.uv.fs_scandir(folder);
  while (scan !== undefined) {
    const [name, kind] = vim.uv.fs_scandir_next(scan);
    if (name === undefined) break;
    // A link counts as its target, and some file systems do not report a kind.
    const isKnown = kind === "file" || kind === "directory";
    const target = isKnown ? kind : vim.uv.fs_stat(`${folder}/${name}`)?.type;
    entries.push({ name, isFolder: target === "directory" });
  }
  return entries;
}

/** Splits an option at its commas: `a\,b, c` gives "a,b" and "c". */
function itemsOf(option: string): string[] {
  const [masked] = string.gsub(option, "\\,", "\n");
  return splitAt(masked, ",").map((item) => string.gsub(capture(item, "^ *(.*)"), "\n", ",")[0]);
}

/**
 * As in 'wildignore', `*.o` is matched against the last name, and `obj/a.o` against the whole
 * path.
 */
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

function slashOf(isWindows: boolean): string {
  if (!isWindows) return "/";
  // The command line ignores a buffer's own 'completeslash'.
  const [{ completeslash }, { shellslash }] = [vim.go, vim.o];
  return completeslash === "slash" || (completeslash !== "backslash" && shellslash) ? "/" : "\\";
}

export const DEFAULT_PATH_OPTIONS: PathOptions = {
  ignoresCase: false,
  ignoresFolderCase: false,
  sortsWithoutCase: false,
  slash: "/",
  isIgnored: () => false,
  isLast: () => false,
};

export function pathOptionsOf(isWindows: boolean): PathOptions {
  if (vim.in_fast_event()) return DEFAULT_PATH_OPTIONS;
  const { fileignorecase, suffixes, wildignore, wildignorecase } = vim.o;
  const endings = suffixes === "" ? [] : itemsOf(suffixes);
  return {
    ignoresCase: fileignorecase || wildignorecase,
    ignoresFolderCase: wildignorecase || (fileignorecase && isWindows),
    sortsWithoutCase: fileignorecase,
    slash: slashOf(isWindows),
    isIgnored: ignoredBy(itemsOf(wildignore), fileignorecase),
    // An empty item in 'suffixes' matches the names that have no dot.
    isLast: (path) =>
      endings.some((it) => (it === "" ? !hasPattern(path, "%.[^/]*$") : endsWith(path, it))),
  };
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/**
 * The user's options for completing paths.
 * @noSelf
 */
export interface PathOptions {
  readonly ignoresCase: boolean;
  /** Whether case is also ignored in the folders before the last name. */
  readonly ignoresFolderCase: boolean;
  readonly sortsWithoutCase: boolean;
  /** What separates folders in a candidate. */
  readonly slash: string;
  isIgnored(path: string): boolean;
  /** Whether a file is sorted last because of 'suffixes', as `a.bak` is. */
  isLast(path: string): boolean;
}
