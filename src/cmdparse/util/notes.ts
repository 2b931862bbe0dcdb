// Authors' mistakes that are not fatal, and the errors of their functions. They go to the log, and
// are kept for `:checkhealth`.
import { clip } from "./display";
import { host } from "./host";
import { capture, startsWith } from "./strings";

const MAX_WIDTH = 200;

// The front of `path/file.lua:12: `, `[string "…"]:12: ` or `chunk:12: `.
const POSITIONS = ["^.-%.lua:%d+: ", '^%[string ".-"%]:%d+: ', "^[^%s:]*[^%s:%d]:%d+: "];

function withoutPositions(message: string): string {
  for (const position of POSITIONS) {
    const [, end] = string.find(message, position);
    if (end !== undefined) return withoutPositions(string.sub(message, end + 1));
  }
  return message;
}

function textOf(raised: unknown): unknown {
  if (type(raised) !== "table") return raised;
  const metatable = getmetatable(raised) as { __tostring?: unknown } | undefined;
  if (metatable?.__tostring === undefined) return (raised as { message?: unknown }).message;
  const [, text] = pcall(tostring, raised);
  return text;
}

export function messageOf(raised: unknown): string | undefined {
  const text = textOf(raised);
  if (typeof text !== "string") return undefined;
  const [firstLine] = string.match(string.sub(text, 1, 10 * MAX_WIDTH), "[^\n]+");
  const message = withoutPositions(firstLine ?? "");
  return message === "" ? undefined : clip(message, MAX_WIDTH);
}

const MAX_IDLE_KEYS = 100;
const MAX_ERRORS = 20;

export const notes = {
  idleKeys: [] as string[],
  /** For each message in `idleKeys`, the parser that last had that key. */
  owners: new LuaMap<string, object | undefined>(),
  recentErrors: [] as string[],
  /** A factory makes the same mistake on each key press, so each is logged once. */
  isLogged: new LuaMap<string, boolean>(),
  /** A parameter for each `getcompletion()` type in use. Only `:checkhealth` has time to try them. */
  completionTypes: new LuaMap<string, { readonly parameter: string; readonly owner?: object }>(),
};

/** The `file.lua:12` from which the author's code has called us. */
export function callerLine(): string | undefined {
  const ourFolder = capture(debug.getinfo(1, "S")?.source ?? "", "^.*[/\\]");
  for (let level = 2; ; level++) {
    const frame = debug.getinfo(level, "Sl");
    if (frame === undefined) return undefined;
    const isAuthors = (frame.currentline ?? 0) > 0 && !startsWith(frame.source ?? "", ourFolder);
    if (isAuthors) return `${frame.short_src as string}:${frame.currentline as number}`;
  }
}

/**
 * Notes a key that does nothing, and returns whether that is news. `advice` goes after the place in
 * the author's code.
 */
export function noteKey(mistake: string, advice: string, owner?: object): boolean {
  const { idleKeys, isLogged, owners } = notes;
  // A name alone does not say which plugin.
  const line = callerLine();
  const message = `${mistake}${line === undefined ? "" : ` (${line})`}.${advice}`;
  const isNew = !idleKeys.some((it) => startsWith(it, mistake));
  if (!isLogged.has(message)) {
    const oldest = idleKeys.length >= MAX_IDLE_KEYS ? idleKeys.shift() : undefined;
    if (oldest !== undefined) {
      isLogged.delete(oldest);
      owners.delete(oldest);
    }
    idleKeys.push(message);
  }
  owners.set(message, owner);
  isLogged.set(message, isLogged.get(message) === true || host.log("warn", message));
  return isNew;
}

/** Notes that an author's function raised. Returns what it said, fit for a user to read. */
export function noteAuthorError(source: string, error: unknown): string {
  const { recentErrors } = notes;
  const summary = messageOf(error) ?? "it gave no reason";
  // The author gets the file position that the user is spared.
  const message = `${source}: ${clip(typeof error === "string" ? error : summary, 500)}`;
  if (!recentErrors.includes(message)) {
    if (recentErrors.length >= MAX_ERRORS) recentErrors.shift();
    recentErrors.push(message);
  }
  host.log("error", message);
  return summary;
}
