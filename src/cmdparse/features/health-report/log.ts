// Writes the log to `:messages` or to a file, as the user's `logging` settings ask.
//
//   2025-01-31 12:00:00 [DEBUG] :Foo ran its callback
import { LOG_LEVELS, type Setting } from "../../nvim/configuration";
import { whenSafe } from "../../nvim/notify";
import type { Level } from "../../util/host-types";

// A file of this size is renamed to `NAME.old`, so the log takes about twice this size at most.
const MAX_FILE_BYTES = 512 * 1024;

/** Why the last write to the file failed, for `:checkhealth`. */
export const status: { error?: string } = {};

export function logPath(setting: Setting): string {
  return vim.fs.normalize(
    setting("logging.output_path") ?? `${vim.fn.stdpath("log")}/cmdparse.log`,
  );
}

function append(path: string, line: string): void {
  vim.fn.mkdir(vim.fs.dirname(path), "p");
  const existing = vim.uv.fs_stat(path);
  if (existing?.type === "file" && existing.size >= MAX_FILE_BYTES) {
    // Unlike `os.rename`, this replaces an old file on Windows too.
    vim.uv.fs_rename(path, `${path}.old`);
  }
  const [file, reason] = io.open(path, "a");
  if (file === undefined) throw reason;
  file.write(line, "\n");
  file.close();
}

function write(setting: Setting, entry: string): void {
  if (setting("logging.use_console")) vim.api.nvim_echo([[`cmdparse: ${entry}`]], true, {});
  if (setting("logging.use_file")) {
    const [succeeded, reason] = pcall(
      append,
      logPath(setting),
      `${os.date("%Y-%m-%d %H:%M:%S")} ${entry}`,
    );
    status.error = succeeded ? undefined : reason;
  }
}

/** Logs a message, unless its level is below `logging.level`. Returns whether it is logged. */
export function writeLog(setting: Setting, level: Level, message: string): boolean {
  const least = setting("logging.level");
  const threshold = typeof least === "number" ? least : (LOG_LEVELS[least] as number);
  if ((LOG_LEVELS[level] as number) < threshold) return false;
  whenSafe(() => write(setting, `[${string.upper(level)}] ${message}`));
  return true;
}
