// Proposes fixes that put another spelling of a word into the line: `--force` for `--forse`, or
// `feature/login` for `login`.
import { asOneItem, numberFor, separatorOf } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import type { ParameterToken } from "../../parser/tokens";
import {
  type MessageContext,
  choicesFor,
  subcommandNames,
  bareWords,
} from "../../suggestions/alternatives";
import type { Suggestion } from "../../suggestions/did-you-mean";
import { splitItems } from "../../tokenizer/items";
import type { Line } from "../../tokenizer/line";
import { escapeWithBackslashes } from "../../tokenizer/quote";
import { host } from "../../util/host";
import type { Word } from "../../tokenizer/word";
import { isKeyName } from "../../util/names";
import { NEGATING_PREFIXES } from "../../util/nearest";
import { capture, charactersOf, startsWith } from "../../util/strings";
import { spellingsOfValue, valueOf } from "../../validator/dry-run";
import { type Edit, type Fix, startOfValue, tokenAt } from "./fix";

const MIN_PART_LENGTH = 3;

/** Changes an option's name, and keeps its value: `--bye=x` becomes `--by=x`. */
function nameEdit({ text }: Line, { word, meant }: Suggestion): Edit {
  const { start, lettersLength } = word;
  const stop = start + (lettersLength ?? capture(word.text, "^[^=]*").length) - 1;
  const name = isKeyName(meant) ? string.sub(meant, 1, -2) : meant;
  if (lettersLength !== undefined) return { start, stop, text: `${name}=` };
  if (stop < word.stop || !isKeyName(meant)) return { start, stop, text: name };
  // A key and its value are one word, so `--cdw a` becomes `cwd=a`.
  return { start, stop: stop + capture(text, "^%s*", stop + 1).length, text: meant };
}

/** The token's value with one item changed: `lua,vmi` becomes `lua,vim`. */
function withItem(token: ParameterToken, found: string, meant: string): string {
  const separator = separatorOf(token.parameter);
  if (separator === undefined) return meant;
  return splitItems(valueOf(token) ?? "", separator)
    .map((it) => (it.text === found ? meant : asOneItem(token.parameter, it.text)))
    .join(separator.text);
}

/** The ways to write a suggestion into the line. A value is proposed with and without quotes. */
export function respellings(line: Line, problem: Problem, suggestion: Suggestion): Fix[] {
  const { word, role } = suggestion;
  if (role === "name") return [{ kind: "respell", edit: nameEdit(line, suggestion) }];
  if (role === "text") return [{ kind: "respell", edit: { ...word, text: suggestion.meant } }];

  const rejected = role === "value" && "found" in problem ? problem : undefined;
  const meant =
    rejected === undefined
      ? suggestion.meant
      : withItem(rejected.token, rejected.found, suggestion.meant);
  const start = rejected === undefined ? word.start : startOfValue(line, rejected.token);
  // In `--by my day`, the choice "my day" replaces both words.
  const isSpelledOut = startsWith(`${string.sub(line.text, start)} `, `${meant} `);
  const stop = isSpelledOut ? math.max(start + meant.length - 1, word.stop) : word.stop;
  const achieves = (dryRun: Matches): boolean => {
    const token = tokenAt(dryRun, start);
    return (
      rejected === undefined ||
      (token?.parameter === rejected.token.parameter && valueOf(token) === meant)
    );
  };
  return spellingsOfValue(line, meant).map((text) => ({
    kind: "respell",
    edit: { start, stop, text },
    achieves,
  }));
}

/** Whether `part` is in `word`, other than behind a negating prefix as `lock` is in `unlock`. */
function isPartOf(part: string, word: string): boolean {
  const [start] = string.find(word, part, 1, true);
  return start !== undefined && !NEGATING_PREFIXES.includes(string.sub(word, 1, start - 1));
}

/** The rejected text, and the choices and subcommands that could have been in its place. */
function alternativesFor(problem: Problem, context: MessageContext): [string, string[]] {
  const { scope } = problem;
  if (problem.kind === "invalid_choice") {
    const { parameter } = problem.token;
    // 808 is a number of its own, and not a part of 8080.
    if (numberFor(parameter, problem.found) !== undefined) return ["", []];
    return [problem.found, choicesFor(parameter, context).map((it) => asOneItem(parameter, it))];
  }
  if (problem.kind !== "unknown_subcommand" && problem.kind !== "unexpected_argument")
    return ["", []];
  return [problem.word.text, subcommandNames(scope, context).concat(bareWords(scope, context))];
}

/** Proposes each choice or subcommand that contains the rejected word, in any case. */
export function partsOfChoices(
  { line }: Matches,
  problem: Problem,
  context: MessageContext,
): Fix[] {
  const [found, words] = alternativesFor(problem, context);
  if (charactersOf(found).length < MIN_PART_LENGTH) return [];
  const [word, part] = [problem.word as Word, host.lower(found)];
  return words
    .filter((it) => isPartOf(part, host.lower(it)))
    .flatMap((choice) => {
      // With `quotes = false`, the message must show `warm\ white`.
      const meant = line.dialect === "fargs" ? escapeWithBackslashes(choice, "fargs") : choice;
      return respellings(line, problem, { role: "value", word, meant: choice }).map(
        ({ edit, achieves }): Fix => ({ kind: "replace", meant, edit, achieves }),
      );
    });
}
