// The `Host` that the library uses inside Neovim. util/lua-host.ts has the version for plain Lua.
//
// In a fast event, such as a `vim.uv` callback, most of Neovim's functions raise an error. There,
// each function falls back on plain Lua or on a default, or waits until the call is safe.
import { writeLog } from "../features/health-report/log";
import { completionTypes } from "../features/native-completion/getcompletion";
import { commandInfo } from "../nvim/command-lookup";
import { readSettings } from "../nvim/configuration";
import { notify } from "../nvim/notify";
import { hasFeature } from "../util/features";
import type { Host, Level } from "../util/host-types";
import { luaHost } from "../util/lua-host";
import { contains, isAscii } from "../util/strings";
import { askOrReport, displayHelp, showLineMessage } from "./show-message";

/** Whether `vim.fn` can take the text now. A string with a NUL byte would arrive as a Blob. */
function isForVim(text: string): boolean {
  return !contains(text, "\0") && !vim.in_fast_event();
}

function neovimLower(text: string): string {
  if (isAscii(text)) return string.lower(text);
  return isForVim(text) ? vim.fn.tolower(text) : luaHost.lower(text);
}

function neovimFuzzy(texts: readonly string[], typed: string): string[] {
  // With `matchseq`, `a b` is one pattern instead of two words, as on the command line.
  return isForVim(typed)
    ? vim.fn.matchfuzzy(texts, typed, { matchseq: 1 })
    : luaHost.fuzzy(texts, typed);
}

/** Without a configuration, the defaults apply, and the code for settings need not load. */
const isConfigured = (): boolean => vim.g.cmdparse_configuration !== undefined;

function log(level: Level, message: string): boolean {
  const setting = readSettings();
  const isWanted = setting("logging.use_console") || setting("logging.use_file");
  return isWanted && hasFeature("health-report") && writeLog(setting, level, message);
}

export const neovimHost: Host = {
  width: (text) => (vim.in_fast_event() ? luaHost.width(text) : vim.api.nvim_strwidth(text)),
  lower: neovimLower,
  fuzzy: neovimFuzzy,
  showsHelpFlag: () =>
    !isConfigured() || readSettings()("cmdparse.auto_complete.display.help_flag"),
  showMessage: (lineMessage) => askOrReport(lineMessage, { report: showLineMessage }),
  notify: (message, level, command) =>
    notify(message, level === "error" ? "ERROR" : "WARN", command),
  showHelp: (view) => displayHelp(view),
  log: (level, message) => isConfigured() && log(level, message),
  // The system would stop reading the path at a NUL byte, and find another file.
  exists: (path) => !contains(path, "\0") && vim.uv.fs_lstat(path) !== undefined,
  completionTypes: () =>
    vim.in_fast_event() || !hasFeature("native-completion") ? undefined : completionTypes(),
  cursorLine: () => (vim.in_fast_event() ? 1 : vim.fn.line(".")),
  takesCount: (command) => !vim.in_fast_event() && commandInfo(command)?.hasCount === true,
  hasBar: (command) => !vim.in_fast_event() && commandInfo(command)?.hasBar === true,
  leaveHelp: () => (vim.in_fast_event() ? undefined : vim.w.cmdparse_close_help?.()),
};
