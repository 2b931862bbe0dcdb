// The lexer for the tables in literals. It also finds where a table ends, for table-words.ts.
//
//   `{ a = "x y" }`  ->  "{", "run", "=", "string", "}"
import { capture, contains } from "../../util/strings";

/** A range of a literal's text, in bytes. Both ends are 1-based and inclusive. */
export interface Span {
  readonly start: number;
  readonly stop: number;
}

/**
 * A "long_string" is `[[text]]`, and an "open_string" lacks its closing quote or bracket. A "run"
 * is any other text up to white space or punctuation, such as `left` or `1.5`.
 */
export type Lexeme =
  | "{"
  | "}"
  | "["
  | "]"
  | ","
  | ";"
  | "="
  | ":"
  | "string"
  | "long_string"
  | "open_string"
  | "run"
  | "end";

type Scanned = LuaMultiReturn<[kind: Lexeme, start: number, stop: number]>;

const JSON_SCALARS = ["[-0-9][0-9.]*", "[-0-9][0-9.]*[eE][-+][0-9]+", "true", "false", "null"];

/**
 * Whether the text after `[[` could be JSON. `[[1, 2]]` is a list of lists, and `[[a b]]` is a
 * string.
 */
function opensLists(text: string, position: number): boolean {
  return (
    capture(text, '^%s*[%[%]{"]', position) !== "" ||
    JSON_SCALARS.some((scalar) => capture(text, `^%s*${scalar}%s*[,%]]`, position) !== "")
  );
}

function scanQuoted(text: string, start: number, quote: string): Scanned {
  const special = quote === '"' ? '["\\]' : "['\\]";
  let [found] = string.find(text, special, start + 1);
  while (found !== undefined && string.sub(text, found, found) !== quote)
    [found] = string.find(text, special, found + 2);
  return $multi(found === undefined ? "open_string" : "string", start, found ?? text.length);
}

/** Scans a long string, such as `[[a]]` or `[=[a]=]`, or else the single `[`. */
function scanBracket(text: string, start: number): Scanned {
  const opening = capture(text, "^%[=*%[", start);
  if (opening === "" || (opening === "[[" && opensLists(text, start + 2)))
    return $multi("[", start, start);
  const [, stop] = string.find(
    text,
    `]${string.sub(opening, 2, -2)}]`,
    start + opening.length,
    true,
  );
  return $multi(stop === undefined ? "open_string" : "long_string", start, stop ?? text.length);
}

/** The first lexeme at or after a position. */
export function lexemeAt(text: string, position: number): Scanned {
  const [start] = string.find(text, "[^ \t-\r]", position);
  if (start === undefined) return $multi("end", text.length + 1, text.length);
  const first = string.sub(text, start, start);
  if (first === '"' || first === "'") return scanQuoted(text, start, first);
  if (first === "[") return scanBracket(text, start);
  if (contains("{}],;=:", first)) return $multi(first as Lexeme, start, start);
  const [end] = string.find(text, "[ \t-\r{}%[%],;=:]", start);
  return $multi("run", start, (end ?? text.length + 1) - 1);
}

/** The position of the `}` that matches the `{` at `start`, even if the table is not valid. */
export function endOfTable(text: string, start: number): number | undefined {
  let depth = 0;
  let position = start;
  for (;;) {
    const [kind, , stop] = lexemeAt(text, position);
    if (kind === "end") return undefined;
    if (kind === "{") depth++;
    if (kind === "}" && --depth === 0) return stop;
    position = stop + 1;
  }
}
