// Records an author's non-fatal mistakes, and the errors that an author's functions raise. Each is
// logged, and kept for `:checkhealth`.
import { clip } from "./display";
import { host } from "./host";
import { capture, startsWith } from "./strings";

const MAX_WIDTH = 200;

// The positions that Lua puts before an error: `path/file.lua:12: `, `[string "…"]:12: ` and
// `chunk:12: `.
const POSITIONS = ["^.-%.lua:%d+: ", '^%[string ".-"%]:%d+: ', "^[^%s:]*[^%s:%d]:%d+: "];

function withoutPositions(message: string): string {
  for (const position of POSITIONS) {
    const [, end] = string.find(message, position);
    if (end !== undefined) return withoutPositions(string.sub(message, end + 1));
  }
  return message;
}

/** The text of a raised value. A table gives its `__tostring`, or else its `message` field. */
function textOf(raised: unknown): unknown {
  if (type(raised) !== "table") return raised;
  const metatable = getmetatable(raised) as { __tostring?: unknown } | undefined;
  if (metatable?.__tostring === undefined) return (raised as { message?: unknown }).message;
  const [, text] = pcall(tostring, raised);
  return text;
}

/** The first line of an error, for a user to read: "init.lua:12: no repo" gives "no repo". */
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
  /** A message for each key that has no effect, with the oldest first. */
  idleKeys: [] as string[],
  /** For each message in `idleKeys`, the parser that last had that key. */
  owners: new LuaMap<string, object | undefined>(),
  recentErrors: [] as string[],
  /** A factory repeats its mistakes on each key press, so each message is logged only once. */
  isLogged: new LuaMap<string, boolean>(),
  /**
   * For each `getcompletion()` type in use, a parameter that uses it. Trying a type is slow, so
   * that is left to `:checkhealth`.
   */
  completionTypes: new LuaMap<string, { readonly parameter: string; readonly owner?: object }>(),
};

/** The `file.lua:12` of the author's call: the nearest Lua frame outside the library's folder. */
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
 * Records a key that has no effect, as "MISTAKE (file.lua:12).ADVICE". Returns whether the mistake
 * is new.
 */
export function noteKey(mistake: string, advice: string, owner?: object): boolean {
  const { idleKeys, isLogged, owners } = notes;
  // The file tells the user which plugin has the mistake.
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

/** Records an error from an author's function. Returns the error's text, for a user to read. */
export function noteAuthorError(source: string, error: unknown): string {
  const { recentErrors } = notes;
  const summary = messageOf(error) ?? "it gave no reason";
  // The log is for the author, so it keeps the file position that `summary` has lost.
  const message = `${source}: ${clip(typeof error === "string" ? error : summary, 500)}`;
  if (!recentErrors.includes(message)) {
    if (recentErrors.length >= MAX_ERRORS) recentErrors.shift();
    recentErrors.push(message);
  }
  host.log("error", message);
  return summary;
}
