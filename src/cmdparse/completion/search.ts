// Finds the paths that a text with `*` and `**` stands for. Neovim's `glob()` may start a shell.
import type { Files, FolderEntry } from "../host/host-interface";
import { contains, endsWith, matches, splitAt, startsWith } from "../text/strings";
import { fitsWildcards } from "./matching";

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
  const isPlain =
    !isLast &&
    !contains(part, "*") &&
    (!search.ignoresCase || matches(part, "^%.*$") || endsWith(part, ":"));
  if (isPlain) return folders.map((folder) => `${folder}${part}/`);
  return folders.flatMap((folder) =>
    entriesOf(search, folder)
      .filter(({ name, isFolder }) => (isFolder || isLast) && isVisible(name, part))
      .filter(({ name }) => fitsWildcards(name, part, search.ignoresCase))
      .map(({ name, isFolder }) => folder + name + (isFolder ? "/" : "")),
  );
}

/** The paths that start as a pattern says. Folders are separated by `/`, and end in one. */
export function searchPaths(files: Files, pattern: string, ignoresCase: boolean): string[] {
  const parts = splitAt(endsWith(pattern, "*") ? pattern : `${pattern}*`, "/");
  const search: Search = { files, ignoresCase, listed: new LuaMap(), foldersLeft: MAX_FOLDERS };
  let paths = [""];
  for (const [position, part] of ipairs(parts))
    paths = step(search, paths, part, position === parts.length);
  return paths;
}
