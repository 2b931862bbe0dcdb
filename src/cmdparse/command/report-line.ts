// Reports what a callback finds wrong with its line.
import { isOnPath, keyOf } from "../definition/bare-words";
import { host } from "../host/current-host";
import type { Output } from "../host/host-interface";
import { describe } from "../messages/compose-message";
import type { Problem } from "../reader/problems";
import type { Reading } from "../reader/reading";
import { hasParameter, type ParameterToken, type Scope, type Token } from "../reader/tokens";
import type { Line, Word } from "../words/line-and-word";
import { failureReporters } from "./reporters";

function isCalled(token: ParameterToken, name: string): boolean {
  if (token.kind === "pair" && (token.name === name || token.name === `${name}=`)) return true;
  const { destination, names } = token.parameter;
  return destination === name || names.includes(name) || names.includes(`${name}=`);
}

/** The values of a parameter's last use, or its own word if it has none apart. */
function wordsOf(tokens: readonly Token[], name: string): Word[] {
  const own = tokens.filter((it) => hasParameter(it)).filter((it) => isCalled(it, name));
  // A key may be inside a table, or be the table of other keys.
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
  const use = own[own.length - words.length];
  return use?.kind === "option" && words.length > 1 ? words.slice(1) : words;
}

/** With no name the whole line is marked, and for an absent parameter its end. */
export function reportedProblem(
  scope: Scope,
  line: Line,
  message: string,
  words: readonly Word[],
): Problem {
  const [first, last] = [words[0], words[words.length - 1]];
  if (first === undefined || last === undefined) return { kind: "reported", scope, message };
  const word = {
    text: string.sub(line.text, first.start, last.stop),
    start: first.start,
    stop: last.stop,
  };
  return { kind: "reported", scope, word, message };
}

export function reportOnLine(
  reading: Reading,
  output: Output,
  message: string,
  name?: string,
): void {
  const { scope, scopes, line, tokens } = reading;
  const words = name === undefined ? tokens.map((it) => it.word) : wordsOf(tokens, name);
  const problem = reportedProblem(scope, line, message, words);
  const root = scopes[0] ?? scope;
  output.refuse({
    command: root.name,
    describe: (layout) => describe(problem, root, line, reading, layout),
  });
}

/** A table that is not one of ours, such as a copy, still gets its message shown. */
export function reportFailure(data: unknown, message: unknown, name: unknown): void {
  const report = type(data) === "table" ? failureReporters.get(data as object) : undefined;
  const text = tostring(message ?? "The command failed.");
  if (report === undefined) host.notify(text, "error");
  else report(data as object, text, typeof name === "string" ? name : undefined);
}
