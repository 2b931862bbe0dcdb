// The host inside Neovim. Importing this installs it, if Neovim is there.
import { installHost } from "../host/current";
import type { FolderEntry, Host } from "../host/model";
import { capture, matches, startsWith } from "../text/strings";
import { readSettings } from "./settings/configuration";
import { writeLog } from "./settings/log";
import { openHelp } from "./windows/help";

const isConfigured = (): boolean => vim.g.cmdparse_configuration !== undefined;

function listFolder(path: string, prefix: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  // The system would read the path only as far as a NUL.
  const scan = matches(path, "%z") ? undefined : vim.uv.fs_scandir(path);
  while (scan !== undefined) {
    const [name, kind] = vim.uv.fs_scandir_next(scan);
    if (name === undefined) break;
    if (startsWith(name, prefix)) {
      const isKnown = kind === "file" || kind === "directory";
      const target = isKnown ? kind : vim.uv.fs_stat(`${path}/${name}`)?.type;
      entries.push({ name, isFolder: target === "directory" });
    }
  }
  return entries;
}

function editorFile(symbol: string, modifiers: string): string | undefined {
  const [succeeded, name] = pcall(() =>
    symbol === "<cfile>" ? vim.fn.expand(symbol, true) : vim.fn.bufname(symbol),
  );
  return succeeded && name !== "" ? vim.fn.fnamemodify(name, modifiers) : undefined;
}

/** Neovim reads the prefix as a pattern, so it gets only the start that can mean nothing else. */
function editorWords(completionType: string, prefix: string): string[] {
  const inert = capture(string.sub(prefix, 1, 200), "^[%w_:/'.-]*");
  // Buffers match anywhere in their names, by rules of their own; the whole list is short.
  return vim.fn.getcompletion(completionType === "buffer" ? "" : inert, completionType);
}

const neovimHost: Host = {
  width: (text) => vim.api.nvim_strwidth(text),
  showsHelpFlag: () =>
    !isConfigured() || readSettings()("cmdparse.auto_complete.display.help_flag"),
  notify(message, level) {
    vim.notify(message, level === "error" ? vim.log.levels.ERROR : vim.log.levels.WARN);
  },
  showHelp(view) {
    const display = readSettings()("cmdparse.help.display");
    if (display === "window" || (display === "auto" && vim.api.nvim_list_uis().length > 0)) {
      openHelp(view);
    } else {
      vim.notify(view.plain(), vim.log.levels.INFO);
    }
  },
  log(level, message) {
    if (!isConfigured()) return false;
    const setting = readSettings();
    const isOn = setting("logging.use_console") || setting("logging.use_file");
    return isOn && writeLog(setting, level, message);
  },
  listFolder,
  editorFile,
  editorWords,
  cursorLine: () => vim.fn.line("."),
};

if ((_G as { vim?: unknown }).vim !== undefined) installHost(neovimHost);
