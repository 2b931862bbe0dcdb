// Finds the last user command on a raw command line, and its arguments. Neovim's own parser gives no
// positions, and throws on a mark or a pattern that does not match.
import { MAX_LINE_BYTES } from "../tokenizer/line";
import { capture, contains, hasPattern } from "../util/strings";
import { commandInfo, findCommand, takesCommand } from "./command-lookup";
import type { TypedCommand } from "./grammar";
import type { Registration } from "./registry";

export interface Invocation extends TypedCommand {
  /** The position after the name and its `!`. */
  readonly end: number;
}

export function setOf(words: string): LuaSet<string> {
  const set = new LuaSet<string>();
  for (const [word] of string.gmatch(words, "%S+")) set.add(word as string);
  return set;
}

const FOLLOWED_BY_COMMAND = setOf(
  "aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks " +
    "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft " +
    "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo",
);
const FOLLOWED_BY_PATTERN = setOf("filter global vglobal");
const SUBSTITUTES = setOf("substitute smagic snomagic");
const TAKES_EXPRESSION = setOf(
  "call const echo echoerr echomsg echon elseif eval execute for if let while",
);
const TAKES_WHOLE_LINE = setOf(
  "autocmd command help lua luado normal perl python python3 ruby terminal",
);

// How far into another command's arguments ours is looked for.
const MAX_COMMAND_OFFSET = 200;

const characterAt = (line: string, position: number): string =>
  string.sub(line, position, position);

/** The position after a match of one of our patterns at `position`, or `position` itself. */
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

/** Returns the position after a range, and how many addresses Neovim would count in it. */
function skipRange(
  line: string,
  position: number,
  marks?: string[],
): LuaMultiReturn<[number, number]> {
  let addresses = 0;
  for (;;) {
    const signs = capture(line, "^[%s:%d.$%%,;*+-]+", position);
    position += signs.length;
    if (hasPattern(signs, "[%%,;*]")) addresses = 2;
    const character = characterAt(line, position);
    if (contains(signs, "*")) marks?.push("<");
    if (character === "'") marks?.push(characterAt(line, position + 1));
    if (hasPattern(signs, "[^%s:]") || hasPattern(character, "['\\/?]"))
      addresses = math.max(addresses, 1);
    if (character === "'" || character === "\\") position += 2;
    else if (character === "/" || character === "?") position = skipPattern(line, position);
    else return $multi(position, addresses);
  }
}

/** The position after the `|` that ends a command. In an expression, strings and `||` do not. */
function skipToNextCommand(line: string, position: number, isExpression: boolean): number {
  while (position <= line.length) {
    const character = characterAt(line, position);
    if (isExpression && character === '"') position = findDelimiter(line, position + 1, '"');
    else if (isExpression && character === "'") position = skip(line, position + 1, "^[^']+");
    else if (
      character === "\\" ||
      (isExpression && string.sub(line, position, position + 1) === "||")
    )
      position++;
    else if (character === "|") break;
    position++;
  }
  return position + 1;
}

/** Where the next command starts after a built-in one, whose name ends at `position`. */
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
  return skipToNextCommand(line, position, TAKES_EXPRESSION.has(name));
}

/** What the commands on a line have. */
interface Survey {
  /** Their full names, in order. */
  readonly names: string[];
  /** The marks that their ranges name. */
  readonly marks: string[];
}

/** The user command in whose arguments a line ends. A `survey` is filled on the way there. */
export function findInvocation(line: string, survey?: Survey): Invocation | undefined {
  let position = 1;
  while (position <= line.length) {
    const [start, range] = skipRange(line, position, survey?.marks);
    if (skip(line, start, '^[!"]') > start) return undefined;
    const isUserCommand = skip(line, start, "^%u") > start;

    const nameEnd = skip(line, start, isUserCommand ? "^%w+" : "^%a+");
    const typed = string.sub(line, start, nameEnd - 1);
    const fullName = typed === "" ? "" : vim.fn.fullcommand(typed);
    const name = fullName === "" ? typed : fullName;
    const end = skip(line, nameEnd, "^!");
    survey?.names.push(name);

    if (!isUserCommand) {
      position = skipBuiltIn(line, end, name);
    } else if (takesCommand(name, string.sub(line, end, end + MAX_COMMAND_OFFSET))) {
      position = end;
    } else {
      position = skipToNextCommand(line, end, false);
      const hasBar = position <= line.length + 1;
      if (!(hasBar && commandInfo(name)?.hasBar === true))
        return { name, bang: end > nameEnd, range, end };
    }
  }
  return undefined;
}

export function surveyLine(line: string): Survey {
  const survey: Survey = { names: [], marks: [] };
  findInvocation(line, survey);
  return survey;
}

/** For a line that only Neovim understands, such as `:autocmd`: its first user command. */
export function guessInvocation(line: string): Invocation {
  for (const [typed, bang, end] of string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()")) {
    const name = vim.fn.fullcommand(typed as string);
    if (name !== "") return { name, bang: bang === "!", range: 0, end: end as unknown as number };
  }
  const end = skip(line, 1, "^%s*%S*");
  return { name: string.sub(line, 1, end - 1), bang: false, range: 0, end };
}

/** Drops what `register` and `count` take from the front of the arguments. */
function dropRegisterAndCount(name: string, text: string): string {
  if (!hasPattern(text, "^%S%d*%s")) return text;
  const info = commandInfo(name);
  const hasCount = info?.hasCount === true;
  if (info?.hasRegister === true && !(hasCount && hasPattern(text, "^%d"))) {
    [text] = string.gsub(text, '^[%w"*+_.%%#:/-]%s*', "");
  }
  return hasCount ? string.gsub(text, "^%d+%s+", "")[0] : text;
}

/** With `bar`, Neovim ends a command at `"`, `|` or a line break, and runs what follows the last two. */
export function isCutByBar(name: string, text: string): boolean {
  return hasPattern(text, '["|%c]') && commandInfo(name)?.hasBar === true;
}

export function escapeBars(text: string): string {
  return string.gsub(text, '["|]', "\\%0")[0];
}

/** The arguments so far, as the command would get them. */
export function argumentsOf({ name, end }: Invocation, line: string): string {
  const text = dropRegisterAndCount(name, capture(line, "^[ \t]*(.*)", end));
  return isCutByBar(name, text) ? string.gsub(text, '\\(["|])', "%1")[0] : text;
}

/** The command of ours in whose arguments `front`, a start of the line, ends. */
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
