// Files as Neovim sees them.
import type { Files, Found } from "../../host/host-interface";
import { plainFiles } from "../../host/plain-host";
import { contains, startsWith } from "../../text/strings";
import { entriesOf, pathOptionsOf } from "./neovim-folders";

const OUT_OF_REACH = "the editor's state cannot be read in a fast event";

// The system would read a path only as far as a NUL.
const hasNoNul = (text: string): boolean => !contains(text, "\0");

function isWindows(): boolean {
  return vim.in_fast_event() ? plainFiles.isWindows() : vim.fn.has("win32") === 1;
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

export const neovimFiles: Files = {
  isWindows,
  homeOf,
  list: (folder) => (hasNoNul(folder) ? entriesOf(folder) : []),
  editorName,
  pathOptions: () => pathOptionsOf(isWindows()),
  variable: (name) => (vim.in_fast_event() ? vim.uv.os_getenv(name) : vim.env[name]),
  variableNames: () => Object.keys(vim.uv.os_environ()),
  exists: (path) => hasNoNul(path) && vim.uv.fs_lstat(path) !== undefined,
  modify: (name, modifiers) => vim.fn.fnamemodify(name, modifiers),
};
