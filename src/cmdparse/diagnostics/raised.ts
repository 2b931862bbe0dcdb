// What an author's function raised, as one line that a user can read.
import { clip } from "../display/fit-text";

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
