// Reports on a line to the user: an error, a warning for deprecated or ignored words, or the message
// that a callback gives to `cmdparse.fail()`.
import type { CommandOptions, ParseError } from "../api/data-types";
import type { Visibility } from "../definition/model";
import { isOnPath, keyOf } from "../features/pairs/pair-words";
import { questionFor } from "../features/questions/parser-question";
import { ignoredWarning } from "../messages/advice";
import { describe } from "../messages/compose-message";
import { failHandlers } from "../nvim/grammar";
import type { Matches } from "../parser/matches";
import type { IgnoredWord, Problem } from "../parser/problems";
import { deepest } from "../parser/scope";
import {
  hasParameter,
  type ParameterToken,
  type Scope,
  type Token,
  typedName,
} from "../parser/tokens";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { host } from "../util/host";
import type { LineMessage, MessageLayout, Output, QuestionSource } from "../util/host-types";
import { startsWith } from "../util/strings";
import type { Outcome } from "./parse-line";

type Runner = (root: Scope, line: Line, options: CommandOptions, output: Output) => boolean;

export function errorOf(
  { root, line, matches }: Outcome,
  problem: Problem,
  layout: MessageLayout = {},
): ParseError {
  return describe(problem, root, line, matches, layout);
}

/** If the user answers a question for a missing argument, `run` is called with the completed line. */
export function lineMessageOf(
  outcome: Outcome,
  problem: Problem,
  options: CommandOptions,
  run: Runner,
): LineMessage {
  const { root, matches } = outcome;
  const questionSource: QuestionSource = {
    isWanted: deepest(matches.scope, "ask") === true,
    options,
    question: () =>
      questionFor(matches, problem, (line, newOptions, output) =>
        run(root, line, newOptions, output),
      ),
  };
  return {
    command: root.name,
    describe: (layout) => errorOf(outcome, problem, layout),
    questionSource: startsWith(problem.kind, "missing") ? questionSource : undefined,
  };
}

/** Shows one warning for the whole line. Each deprecated parameter or subcommand is named once. */
export function warnOfDeprecations(matches: Matches, output: Output): void {
  const warnings: string[] = [];
  const warned = new LuaSet<Visibility>();
  const check = (item: Visibility, name = "This command"): void => {
    if (item.deprecated === undefined || warned.has(item)) return;
    warned.add(item);
    warnings.push(`${name} is deprecated: ${item.deprecated}`);
  };
  for (const { definition, name } of matches.scopes) check(definition, name);
  for (const token of matches.tokens)
    if (hasParameter(token)) check(token.parameter, typedName(token));
  output.notify(warnings.join("\n"), "warn", matches.scopes[0]?.name);
}

/** For `allow_unknown = "warn"`. */
export function warnOfUnknownWords(
  matches: Matches,
  ignored: readonly IgnoredWord[],
  output: Output,
): void {
  const warned = ignored.filter((it) => deepest(it.scope, "allow_unknown") === "warn");
  if (warned.length > 0)
    output.notify(ignoredWarning(matches, warned), "warn", matches.scopes[0]?.name);
}

function isCalled(token: ParameterToken, name: string): boolean {
  if (token.kind === "pair" && (token.name === name || token.name === `${name}=`)) return true;
  const { destination, names } = token.parameter;
  return destination === name || names.includes(name) || names.includes(`${name}=`);
}

/** The words to mark for `fail(data, message, name)`: `a b` in `--tags a b`, but all of `--tags=a`. */
function wordsOf(tokens: readonly Token[], name: string): Word[] {
  const own = tokens.filter((it) => hasParameter(it)).filter((it) => isCalled(it, name));
  // The key "win.side" may have been typed as `win={ side = left }`, and "win" as `win.side=left`.
  const holder = (it: Token): boolean => it.kind === "pair" && isOnPath(keyOf(it.name) ?? "", name);
  if (own.length === 0)
    return tokens
      .filter((it) => holder(it))
      .slice(-1)
      .map((it) => it.word);

  let words: Word[] = [];
  for (const token of own) {
    if (token.kind !== "value" || words.length === 0) words = [];
    words.push(token.word);
  }
  const occurrence = own[own.length - words.length];
  return occurrence?.kind === "option" && words.length > 1 ? words.slice(1) : words;
}

/** The problem for `cmdparse.fail()`. The marker covers `words`, or is at the line's end if there are none. */
export function reportedProblem(
  scope: Scope,
  line: Line,
  message: string,
  words: readonly Word[],
  isNamed: boolean,
): Problem {
  const [first, last] = [words[0], words[words.length - 1]];
  if (first === undefined || last === undefined)
    return { kind: "reported", scope, message, isNamed };
  const word = {
    text: string.sub(line.text, first.start, last.stop),
    start: first.start,
    stop: last.stop,
  };
  return { kind: "reported", scope, word, message, isNamed };
}

export function reportOnLine(
  matches: Matches,
  output: Output,
  message: string,
  name?: string,
): void {
  const { scope, scopes, line, tokens } = matches;
  const words = name === undefined ? tokens.map((it) => it.word) : wordsOf(tokens, name);
  const problem = reportedProblem(scope, line, message, words, name !== undefined);
  const root = scopes[0] ?? scope;
  output.showMessage({
    command: root.name,
    describe: (layout) => describe(problem, root, line, matches, layout),
  });
}

/** `cmdparse.fail()`. If `data` is not a callback's own table, the message is shown without the line. */
export function handleFail(data: unknown, message: unknown, name: unknown): void {
  const report = type(data) === "table" ? failHandlers.get(data as object) : undefined;
  const text = tostring(message ?? "The command failed.");
  if (report === undefined) host.notify(text, "error");
  else report(data as object, text, typeof name === "string" ? name : undefined);
}
