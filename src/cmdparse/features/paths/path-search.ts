// Finds the paths that a typed text could become. `glob()` is not used, since it may start a shell.
// In the results, the separator is `/`, and a folder ends in `/`.
//
//   `sr`  ->  `src/`      `**/ini`  ->  `src/init.lua`
import { filterMatching, matcherFor } from "../../candidates/matching";
import type { Spelling } from "../../tokenizer/word";
import { host } from "../../util/host";
import { capture, contains, endsWith, hasPattern, splitAt, startsWith } from "../../util/strings";
import { expandPath, readSymbol, slashesOf } from "./expand-path";
import type { Files } from "./file-system";
import type { FolderEntry, PathOptions } from "./folders";

// The most folders that one search lists, so that `/**` does not freeze the editor.
const MAX_FOLDERS = 2000;

interface Search {
  readonly files: Files;
  readonly ignoresCase: boolean;

  readonly listed: LuaMap<string, FolderEntry[]>;
  foldersLeft: number;
}

function entriesOf(search: Search, folder: string): FolderEntry[] {
  let entries = search.listed.get(folder);
  if (entries === undefined) {
    entries = search.foldersLeft-- > 0 ? search.files.list(folder === "" ? "." : folder) : [];
    search.listed.set(folder, entries);
  }
  return entries;
}

/** A dot file matches only if the typed part starts with a dot. */
const isVisible = (name: string, part: string): boolean =>
  !startsWith(name, ".") || startsWith(part, ".");

/** The folders `tops`, and all the visible folders below them. */
function withAllBelow(search: Search, tops: readonly string[]): string[] {
  const folders = tops.slice();
  const seen = new LuaSet<string>();
  for (const folder of folders) seen.add(folder);
  for (const folder of folders) {
    // `folders` grows during the outer loop, which makes the search breadth-first.
    for (const { name, isFolder } of entriesOf(search, folder)) {
      const path = `${folder}${name}/`;
      if (isFolder && isVisible(name, "") && !seen.has(path)) folders.push(path);
    }
  }
  return folders;
}

/** Whether a name matches a pattern such as `a*.lua`. Only `*` is special. */
function fitsWildcards(name: string, pattern: string, ignoresCase: boolean): boolean {
  if (ignoresCase) [name, pattern] = [host.lower(name), host.lower(pattern)];
  const pieces = splitAt(pattern, "*");
  const last = pieces.pop() ?? "";
  if (pieces.length === 0) return name === last;
  let reach = 0;
  for (const [position, piece] of ipairs(pieces)) {
    const [start, end] = string.find(name, piece, reach + 1, true);
    if (end === undefined || (position === 1 && start !== 1)) return false;
    reach = end;
  }
  return name.length - last.length >= reach && endsWith(name, last);
}

/** Matches one part of a pattern, such as the `*.lua` of `src/*.lua`, in each of the folders. */
function matchPart(
  search: Search,
  folders: readonly string[],
  part: string,
  isLast: boolean,
): string[] {
  if (startsWith(part, "**")) folders = withAllBelow(search, folders);
  if (part === "**" && !isLast) return folders.slice();
  // A listing never has the root, `..` or a drive. Other names need a listing only to ignore case.
  const isUnlisted = hasPattern(part, "^%.*$") || endsWith(part, ":");
  const isExact = !contains(part, "*") && (!search.ignoresCase || isUnlisted);
  if (isExact && !isLast) return folders.map((folder) => `${folder}${part}/`);
  return folders.flatMap((folder) =>
    entriesOf(search, folder)
      .filter(({ name, isFolder }) => (isFolder || isLast) && isVisible(name, part))
      .filter(({ name }) => fitsWildcards(name, part, search.ignoresCase))
      .map(({ name, isFolder }) => folder + name + (isFolder ? "/" : "")),
  );
}

/** The paths whose start matches a pattern with `*` or `**`. */
function searchPaths(files: Files, pattern: string, ignoresCase: boolean): string[] {
  const parts = splitAt(endsWith(pattern, "*") ? pattern : `${pattern}*`, "/");
  const search: Search = { files, ignoresCase, listed: new LuaMap(), foldersLeft: MAX_FOLDERS };
  let paths = [""];
  for (const [position, part] of ipairs(parts))
    paths = matchPart(search, paths, part, position === parts.length);
  return paths;
}

interface FoundPaths {
  readonly paths: string[];
  /** The folder at the start of the text, as typed (`~/`) and as expanded (`/home/me/`). */
  readonly typedFolder: string;
  readonly folder: string;
}

/** On Windows, makes every separator `slash`. */
export function withSlashes(path: string, slash: string, files: Files): string {
  return files.isWindows() ? string.gsub(path, "[/\\]", slash)[0] : path;
}

/** `src/ma` gives `src/`. On Windows, `C:ma` gives `C:`. */
function folderOf(path: string, files: Files): string {
  const folder = capture(path, `^.*[${slashesOf(files)}]`);
  return folder === "" && files.isWindows() ? capture(path, "^%a:") : folder;
}

/** The entries whose path starts with `path`. A dot file needs a typed dot. */
function entriesLike(path: string, files: Files, { ignoresCase }: PathOptions): string[] {
  const folder = folderOf(path, files);
  const start = string.sub(path, folder.length + 1);
  const matcher = matcherFor(start, undefined, "prefix", ignoresCase);
  const paths = filterMatching(matcher, files.list(folder === "" ? "." : folder), (it) => it.name)
    .filter(({ name }) => start !== "" || !startsWith(name, "."))
    .map(({ name, isFolder }) => folder + name + (isFolder ? "/" : ""));
  if (start === "..") paths.push(`${folder}../`);
  return paths;
}

/**
 * The fallback if no entry starts with the typed text: expands `%:h` or `50\%`, or searches for
 * `*`.
 */
function pathsMeantBy(
  typed: string,
  spelling: Spelling,
  files: Files,
  pathOptions: PathOptions,
): string[] {
  const [expanded = typed] = expandPath(typed, spelling);
  const path = withSlashes(expanded, "/", files);
  const paths = expanded === typed ? [] : entriesLike(path, files, pathOptions);
  // `~` gives `/home/me/`, and not also `/home/meg/`.
  if (hasPattern(typed, "^~") && paths.includes(`${path}/`)) return [`${path}/`];
  if (paths.length > 0) return paths;

  const isQuoted = spelling.quote !== undefined || contains(spelling.marks ?? "", "\\");
  const isEscaped = isQuoted || (contains(typed, "\\*") && !files.isWindows());
  const maySearch = contains(path, "*") ? !isEscaped : pathOptions.ignoresFolderCase;
  return maySearch ? searchPaths(files, path, pathOptions.ignoresCase) : [];
}

/** Sorts as Neovim does: a slash before any other character, and the files of 'suffixes' last. */
function sortPaths(paths: string[], pathOptions: PathOptions): void {
  const keys = new LuaMap<string, string>();
  for (const path of paths) {
    const name = pathOptions.sortsWithoutCase ? `${string.upper(path)}/${path}` : path;
    keys.set(path, (pathOptions.isLast(path) ? "1" : "0") + string.gsub(name, "/", "\x01")[0]);
  }
  table.sort(paths, (one, other) => (keys.get(one) ?? "") < (keys.get(other) ?? ""));
}

/**
 * `isExpanded` is false if the parser will not expand the value. A folder that is really named
 * `$HOME` then wins over the variable.
 */
export function findPaths(
  typed: string,
  spelling: Spelling,
  isExpanded: boolean,
  files: Files,
  pathOptions: PathOptions,
): FoundPaths {
  const typedFolder = folderOf(typed, files);
  const isOwnName = !isExpanded && !startsWith(typedFolder, "~") && host.exists(typedFolder);
  const expanded = isOwnName ? typedFolder : expandPath(typedFolder, spelling)[0];
  if (expanded === undefined) return { paths: [], typedFolder, folder: typedFolder };

  const folder = withSlashes(expanded, "/", files);
  const named = entriesLike(folder + string.sub(typed, typedFolder.length + 1), files, pathOptions);
  const all = named.length > 0 ? named : pathsMeantBy(typed, spelling, files, pathOptions);
  // `%` completes to its file even if 'wildignore' matches that file.
  const meant = hasPattern(typed, "^[%%#<]") ? expandPath(typed, spelling)[0] : undefined;
  const paths = all.filter((path) => path === meant || !pathOptions.isIgnored(path));
  const isOneSymbol = readSymbol(typed, 1, slashesOf(files))?.length === typed.length;
  const hasName = meant !== undefined && meant !== typed && meant !== "";
  // `%` also completes to the name of a buffer that has not been written yet.
  if (paths.length === 0 && isOneSymbol && hasName) paths.push(meant);
  sortPaths(paths, pathOptions);
  return { paths, typedFolder, folder };
}
