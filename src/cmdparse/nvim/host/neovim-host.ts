// The host inside Neovim. In a fast event, such as a `vim.uv` callback, most of the editor is out of
// reach, so plain Lua stands in or the work waits.
import type { Host } from "../../host/host-interface";
import { plainHost } from "../../host/plain-host";
import { contains, isAscii } from "../../text/strings";
import { commandInfo } from "../cmdline/command-lookup";
import { notify } from "../notify";
import { askOrReport } from "../questions/ask-user";
import { readSettings } from "../settings/configuration";
import { writeLog } from "../settings/log";
import { showLineMessage } from "../show-message";
import { displayHelp } from "../windows/help-window";
import { completionTypes, editorWords } from "./getcompletion";
import { neovimClock } from "./neovim-clock";
import { neovimFiles } from "./neovim-files";

/** Vimscript's functions take a text with a NUL for a Blob. */
function isForVim(text: string): boolean {
  return !contains(text, "\0") && !vim.in_fast_event();
}

function neovimLower(text: string): string {
  if (isAscii(text)) return string.lower(text);
  return isForVim(text) ? vim.fn.tolower(text) : plainHost.lower(text);
}

function neovimFuzzy(texts: readonly string[], typed: string): string[] {
  // As on the command line, a space is a character like any other.
  return isForVim(typed)
    ? vim.fn.matchfuzzy(texts, typed, { matchseq: 1 })
    : plainHost.fuzzy(texts, typed);
}

/** Without a configuration, the defaults hold and its reader need not load. */
const isConfigured = (): boolean => vim.g.cmdparse_configuration !== undefined;

export const neovimHost: Host = {
  width: (text) => (vim.in_fast_event() ? plainHost.width(text) : vim.api.nvim_strwidth(text)),
  lower: (text) => neovimLower(text),
  fuzzy: (texts, typed) => neovimFuzzy(texts, typed),
  showsHelpFlag: () =>
    !isConfigured() || readSettings()("cmdparse.auto_complete.display.help_flag"),
  showMessage: (lineMessage) => askOrReport(lineMessage, { report: showLineMessage }),
  notify: (message, level, command) =>
    notify(message, level === "error" ? "ERROR" : "WARN", command),
  showHelp: (view) => displayHelp(view),
  log: (level, message) => isConfigured() && writeLog(readSettings(), level, message),
  files: () => neovimFiles,
  clock: () => neovimClock,
  editorWords: (completionType, text) => editorWords(completionType, text),
  completionTypes: () => (vim.in_fast_event() ? undefined : completionTypes()),
  cursorLine: () => (vim.in_fast_event() ? 1 : vim.fn.line(".")),
  takesCount: (command) => !vim.in_fast_event() && commandInfo(command)?.hasCount === true,
  leaveHelp: () => (vim.in_fast_event() ? undefined : vim.w.cmdparse_close_help?.()),
};
