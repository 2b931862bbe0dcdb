// Finds the user command at the end of a raw command line, and its arguments. `nvim_parse_cmd`
// cannot do this: it gives no positions, and raises on an unset mark or an unmatched pattern.
//
//   `set nu | silent 1,2Fo! a b`  ->  the command `Foo`, a bang, two addresses, and `a b`
import { MAX_LINE_BYTES } from "../tokenizer/line";
import { capture, contains, hasPattern } from "../util/strings";
import { commandInfo, findCommand, takesCommand } from "./command-lookup";
import type { TypedCommand } from "./grammar";
import type { Registration } from "./registry";

export interface Invocation extends TypedCommand {
  /** The position after the name and its `!`. */
  readonly end: number;
}

/** Makes a set from words that are separated by spaces. */
export function setOf(words: string): LuaSet<string> {
  const set = new LuaSet<string>();
  for (const [word] of string.gmatch(words, "%S+")) set.add(word as string);
  return set;
}

// As in `silent Foo` and `windo Foo`.
const FOLLOWED_BY_COMMAND = setOf(
  "aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks " +
    "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft " +
    "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo",
);
// As in `global/x/Foo`.
const FOLLOWED_BY_PATTERN = setOf("filter global vglobal");
// The `|` in `s/a|b/c/` does not end the command.
const SUBSTITUTES = setOf("substitute smagic snomagic");
// Neither does the `|` in `echo "a|b"`.
const TAKES_EXPRESSION = setOf(
  "call const echo echoerr echomsg echon elseif eval execute for if let while",
);
// No `|` ends these commands.
const TAKES_WHOLE_LINE = setOf(
  "autocmd command help lua luado normal perl python python3 ruby terminal",
);

// For `:Redir Foo`: how many bytes of the outer command's arguments are searched for our command.
const MAX_COMMAND_OFFSET = 200;

const characterAt = (line: string, position: number): string =>
  string.sub(line, position, position);

/** The position after a match of an anchored Lua pattern, or `position` if there is no match. */
function skip(line: string, position: number, pattern: string): number {
  const [, last] = string.find(line, pattern, position);
  return last === undefined ? position : last + 1;
}

/** The position of the next delimiter that no backslash escapes. */
function findDelimiter(line: string, position: number, delimiter: string): number {
  while (position <= line.length && characterAt(line, position) !== delimiter) {
    position += characterAt(line, position) === "\\" ? 2 : 1;
  }
  return position;
}

/** Skips `/pattern/` from its first delimiter. */
function skipPattern(line: string, position: number): number {
  return findDelimiter(line, position + 1, characterAt(line, position)) + 1;
}

/**
 * Returns the position after a range, and the range's number of addresses: 2 for `'a,/x/`. Adds the
 * range's marks to `marks`.
 */
function skipRange(
  line: string,
  position: number,
  marks: string[],
): LuaMultiReturn<[number, number]> {
  let addresses = 0;
  for (;;) {
    const numbers = capture(line, "^[%s:%d.$%%,;*+-]+", position);
    position += numbers.length;
    if (hasPattern(numbers, "[%%,;*]")) addresses = 2;
    const character = characterAt(line, position);
    // `*` is short for `'<,'>`.
    if (contains(numbers, "*")) marks.push("<");
    if (character === "'") marks.push(characterAt(line, position + 1));
    if (hasPattern(numbers, "[^%s:]") || hasPattern(character, "['\\/?]"))
      addresses = math.max(addresses, 1);
    if (character === "'" || character === "\\") position += 2;
    else if (character === "/" || character === "?") position = skipPattern(line, position);
    else return $multi(position, addresses);
  }
}

/**
 * The position of the `|` that ends a command, or else a position past the end of the line. `\|`
 * does not count, and in an expression neither do strings and `||`.
 */
function findBar(line: string, position: number, isExpression: boolean): number {
  while (position <= line.length) {
    const character = characterAt(line, position);
    const isOr = isExpression && string.sub(line, position, position + 1) === "||";
    if (isExpression && character === '"') position = findDelimiter(line, position + 1, '"');
    else if (isExpression && character === "'") position = skip(line, position + 1, "^[^']+");
    else if (character === "\\" || isOr) position++;
    else if (character === "|") break;
    position++;
  }
  return position;
}

/** Where the next command starts, after a built-in command whose name ends before `position`. */
function skipBuiltIn(line: string, position: number, name: string): number {
  if (FOLLOWED_BY_COMMAND.has(name)) return position;
  if (TAKES_WHOLE_LINE.has(name)) return line.length + 1;
  const start = skip(line, position, "^%s+");
  const hasDelimiter = skip(line, start, '^[^%w|"\\]') > start;
  if (FOLLOWED_BY_PATTERN.has(name))
    return hasDelimiter ? skipPattern(line, start) : skip(line, start, "^%S+");
  if (SUBSTITUTES.has(name) && hasDelimiter) {
    position = findDelimiter(line, skipPattern(line, start), characterAt(line, start));
  }
  return findBar(line, position, TAKES_EXPRESSION.has(name)) + 1;
}

interface Survey {
  /** The full names of the line's commands, in order. */
  readonly names: string[];
  /** The marks in the commands' ranges. */
  readonly marks: string[];
  /** The user command in whose arguments the line ends. */
  readonly invocation?: Invocation;
}

/** Walks through the commands on a line. `'a,'bs/x/y/ | Foo` has two names and two marks. */
export function surveyLine(line: string): Survey {
  const names: string[] = [];
  const marks: string[] = [];
  let position = 1;
  while (position <= line.length) {
    const [start, range] = skipRange(line, position, marks);
    // A shell command or a comment takes the rest of the line.
    if (skip(line, start, '^[!"]') > start) break;
    const isUserCommand = skip(line, start, "^%u") > start;

    const nameEnd = skip(line, start, isUserCommand ? "^%w+" : "^%a+");
    const typed = string.sub(line, start, nameEnd - 1);
    const fullName = typed === "" ? "" : vim.fn.fullcommand(typed);
    const name = fullName === "" ? typed : fullName;
    const end = skip(line, nameEnd, "^!");
    names.push(name);

    if (!isUserCommand) {
      position = skipBuiltIn(line, end, name);
    } else if (takesCommand(name, string.sub(line, end, end + MAX_COMMAND_OFFSET))) {
      position = end;
    } else {
      // A `|` ends a user command only if the command has the `bar` attribute.
      const bar = findBar(line, end, false);
      const endsAtBar = bar <= line.length && commandInfo(name)?.hasBar === true;
      if (!endsAtBar)
        return { names, marks, invocation: { name, bang: end > nameEnd, range, end } };
      position = bar + 1;
    }
  }
  return { names, marks };
}

/** The user command in whose arguments a line ends. */
export function findInvocation(line: string): Invocation | undefined {
  return surveyLine(line).invocation;
}

/**
 * The fallback for a line such as `autocmd BufEnter * Foo x`: the first user command on the line.
 */
export function guessInvocation(line: string): Invocation {
  for (const [typed, bang, end] of string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()")) {
    const name = vim.fn.fullcommand(typed as string);
    if (name !== "") return { name, bang: bang === "!", range: 0, end: end as unknown as number };
  }
  const end = skip(line, 1, "^%s*%S*");
  return { name: string.sub(line, 1, end - 1), bang: false, range: 0, end };
}

/**
 * Drops what the `register` and `count` attributes take from the arguments: the `3` of `Foo 3 x`.
 */
function dropRegisterAndCount(name: string, text: string): string {
  if (!hasPattern(text, "^%S%d*%s")) return text;
  const info = commandInfo(name);
  const hasCount = info?.hasCount === true;
  if (info?.hasRegister === true && !(hasCount && hasPattern(text, "^%d"))) {
    [text] = string.gsub(text, '^[%w"*+_.%%#:/-]%s*', "");
  }
  return hasCount ? string.gsub(text, "^%d+%s+", "")[0] : text;
}

/**
 * Whether Neovim would cut the text short. With `bar`, a command ends at `"`, `|` or a line break.
 */
export function isCutByBar(name: string, text: string): boolean {
  return hasPattern(text, '["|%c]') && commandInfo(name)?.hasBar === true;
}

/** Escapes a text for a command that has `bar`: `a|b` gives `a\|b`. */
export function escapeBars(text: string): string {
  return string.gsub(text, '["|]', "\\%0")[0];
}

/** The arguments so far, as the command would get them. */
export function argumentsOf({ name, end }: Invocation, line: string): string {
  const text = dropRegisterAndCount(name, capture(line, "^[ \t]*(.*)", end));
  return isCutByBar(name, text) ? string.gsub(text, '\\(["|])', "%1")[0] : text;
}

/**
 * Our command, if the cursor is in its arguments. `front` is the part of `line` before the cursor.
 */
export function commandAt(
  line: string,
  front: string,
): LuaMultiReturn<[Registration, Invocation] | [undefined, undefined]> {
  const invocation = front.length > MAX_LINE_BYTES ? undefined : findInvocation(front);
  const isInArguments = invocation !== undefined && capture(line, "^[ \t]", invocation.end) !== "";
  const command = isInArguments ? findCommand(invocation.name) : undefined;
  if (command === undefined || invocation === undefined) return $multi(undefined, undefined);
  return $multi(command, invocation);
}
