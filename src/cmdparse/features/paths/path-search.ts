// Finds the paths that a typed text could become, also through `*` and `**`. Neovim's `glob()` may
// start a shell, so it is not used. Folders are separated by `/`, and end in one.
import { filterMatching, matcherFor } from "../../candidates/matching";
import type { Spelling } from "../../tokenizer/word";
import { host } from "../../util/host";
import { capture, contains, endsWith, hasPattern, splitAt, startsWith } from "../../util/strings";
import { expandPath, readSymbol, slashesOf } from "./expand-path";
import type { Files } from "./file-system";
import type { FolderEntry, PathOptions } from "./folders";

// A `**` near the top of a disk must not freeze a key.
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

const isVisible = (name: string, part: string): boolean =>
  !startsWith(name, ".") || startsWith(part, ".");

/** The folders, each with its `/`, and all that is below them. */
function withAllBelow(search: Search, tops: readonly string[]): string[] {
  const folders = tops.slice();
  const seen = new LuaSet<string>();
  for (const folder of folders) seen.add(folder);
  for (const folder of folders) {
    for (const { name, isFolder } of entriesOf(search, folder)) {
      const path = `${folder}${name}/`;
      if (isFolder && isVisible(name, "") && !seen.has(path)) folders.push(path);
    }
  }
  return folders;
}

function step(search: Search, folders: readonly string[], part: string, isLast: boolean): string[] {
  if (startsWith(part, "**")) folders = withAllBelow(search, folders);
  if (part === "**" && !isLast) return folders.slice();
  // No listing has the root, `..` or a drive, and a name in one case needs none.
  const isOrdinary =
    !isLast &&
    !contains(part, "*") &&
    (!search.ignoresCase || hasPattern(part, "^%.*$") || endsWith(part, ":"));
  if (isOrdinary) return folders.map((folder) => `${folder}${part}/`);
  return folders.flatMap((folder) =>
    entriesOf(search, folder)
      .filter(({ name, isFolder }) => (isFolder || isLast) && isVisible(name, part))
      .filter(({ name }) => fitsWildcards(name, part, search.ignoresCase))
      .map(({ name, isFolder }) => folder + name + (isFolder ? "/" : "")),
  );
}

/** The paths that start as a pattern says. Folders are separated by `/`, and end in one. */
function searchPaths(files: Files, pattern: string, ignoresCase: boolean): string[] {
  const parts = splitAt(endsWith(pattern, "*") ? pattern : `${pattern}*`, "/");
  const search: Search = { files, ignoresCase, listed: new LuaMap(), foldersLeft: MAX_FOLDERS };
  let paths = [""];
  for (const [position, part] of ipairs(parts))
    paths = step(search, paths, part, position === parts.length);
  return paths;
}

interface FoundPaths {
  readonly paths: string[];
  /** The folder at the front of the text: as it was typed, and what that stands for. */
  readonly typedFolder: string;
  readonly folder: string;
}

export function withSlashes(path: string, slash: string, files: Files): string {
  return files.isWindows() ? string.gsub(path, "[/\\]", slash)[0] : path;
}

function folderOf(path: string, files: Files): string {
  const folder = capture(path, `^.*[${slashesOf(files)}]`);
  return folder === "" && files.isWindows() ? capture(path, "^%a:") : folder;
}

/** The entries that start as a path does. Dot files need a typed dot. */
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

/** With no entry of the typed name, the text may stand for something: `%:h`, `50\%` or a search. */
function pathsMeantBy(
  typed: string,
  spelling: Spelling,
  files: Files,
  pathOptions: PathOptions,
): string[] {
  const [expanded = typed] = expandPath(typed, spelling);
  const path = withSlashes(expanded, "/", files);
  const paths = expanded === typed ? [] : entriesLike(path, files, pathOptions);
  // `~` names one folder, and is not the start of a name.
  if (hasPattern(typed, "^~") && paths.includes(`${path}/`)) return [`${path}/`];
  if (paths.length > 0) return paths;

  const isQuoted = spelling.quote !== undefined || contains(spelling.marks ?? "", "\\");
  const isEscaped = isQuoted || (contains(typed, "\\*") && !files.isWindows());
  const maySearch = contains(path, "*") ? !isEscaped : pathOptions.ignoresFolderCase;
  return maySearch ? searchPaths(files, path, pathOptions.ignoresCase) : [];
}

/** In Neovim's order: a slash before any other character, and backups last. */
function sortPaths(paths: string[], pathOptions: PathOptions): void {
  const keys = new LuaMap<string, string>();
  for (const path of paths) {
    const name = pathOptions.sortsWithoutCase ? `${string.upper(path)}/${path}` : path;
    keys.set(path, (pathOptions.isLast(path) ? "1" : "0") + string.gsub(name, "/", "\x01")[0]);
  }
  table.sort(paths, (one, other) => (keys.get(one) ?? "") < (keys.get(other) ?? ""));
}

/** `isExpanded` is false for a value that is no path to the parser. There a folder's own name wins. */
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
  // `%` names its file, whatever 'wildignore' says.
  const meant = hasPattern(typed, "^[%%#<]") ? expandPath(typed, spelling)[0] : undefined;
  const paths = all.filter((path) => path === meant || !pathOptions.isIgnored(path));
  const isOneSymbol = readSymbol(typed, 1, slashesOf(files))?.length === typed.length;
  if (paths.length === 0 && isOneSymbol && meant !== undefined && meant !== typed && meant !== "")
    paths.push(meant);
  sortPaths(paths, pathOptions);
  return { paths, typedFolder, folder };
}

/** Whether a name fits a text in which each `*` stands for anything. The rest is plain text. */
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
