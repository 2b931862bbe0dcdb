// Decides what <Tab> does to a rejected line when there is nothing to complete.
//
//   `checkout log`  ->  the candidates `checkout feature/login` and `checkout feature/logout`
//   `stauts -s`     ->  the fix `status -s`
import { matchLine } from "../../parser/match-line";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import type { Scope, Token } from "../../parser/tokens";
import { partialParse, partialValues } from "../../parser/values";
import { messageContextFor } from "../../suggestions/alternatives";
import { coreAdvice } from "../../suggestions/did-you-mean";
import { MAX_DRY_RUN_BYTES } from "../../tokenizer/line";
import { isShellOperator } from "../../tokenizer/word";
import { hasControlCharacter, hasPattern } from "../../util/strings";
import { dryRunLine } from "../../validator/dry-run";
import { validate } from "../../validator/validate";
import { chooseFix } from "./choose-fix";
import { type Fix, isAccepted, workingFixes } from "./fix";
import { partsOfChoices } from "./respelling";

/** Each candidate needs a dry run, so only this many spellings are tried. */
const MAX_PARTS = 200;

export interface TabChanges {
  /** What may replace all the arguments before the cursor. A fix has one text. */
  readonly texts: string[];
  readonly isFix: boolean;
}

/** Whether a line ends inside a quote or a table, as `-m "fix the` and `win={ side` do. */
function endsInQuote({ tokens, problem }: Matches): boolean {
  const last = tokens[tokens.length - 1]?.word;
  if (last?.isTable === true) return !hasPattern(last.text, "^[^{]*%b{}");
  return problem?.kind === "unclosed_quote" || last?.quoting?.isClosed === false;
}

/** Whether more typing at the end would solve the problem, as after `cwd=`. */
function onlyLacksEnd({ tokens }: Matches, problem: Problem): boolean {
  if (problem.kind !== "missing_value") return problem.word === undefined;
  return tokens.slice(tokens.indexOf(problem.token) + 1).every((it) => it.kind === "value");
}

/** Whether a fix makes a value of `--zz` or `|`. The user more likely meant an option or a command. */
function makesValueOfSyntax({ tokens }: Matches, { kind, edit }: Fix): boolean {
  if (kind === "respell" || kind === "replace") return false;
  // Everything after `--` is a value. An `=` attaches the next word.
  const stop = kind === "dashes" ? Infinity : edit.stop + 1;
  const isSyntax = (it: Token): boolean =>
    isShellOperator(it.word) ||
    (kind !== "move_name" && it.kind === "unknown" && it.name !== undefined);
  return tokens.some((it) => edit.start <= it.word.start && it.word.start <= stop && isSyntax(it));
}

/** `before` and `after` are the arguments around the cursor. Returns nil to leave the line alone. */
export function tabChanges(root: Scope, before: string, after: string): TabChanges | undefined {
  if (before.length + after.length > MAX_DRY_RUN_BYTES || hasPattern(after, "^%S"))
    return undefined;
  const matches = matchLine(root, { text: before }, "parsing", partialValues);
  const problem = matches.helpScope === undefined ? validate(matches).problem : undefined;
  if (problem === undefined || endsInQuote(matches) || onlyLacksEnd(matches, problem))
    return undefined;
  // In `login▮ --help`, the words after the cursor make the line valid.
  if (after !== "" && isAccepted(dryRunLine(root, { text: before + after }))) return undefined;

  const context = messageContextFor(problem, partialParse(matches), matches);
  if (problem.word?.stop === before.length) {
    const parts = partsOfChoices(matches, problem, context).slice(0, MAX_PARTS);
    const texts = workingFixes(matches, problem, parts).map((it) => it.dryRun.line.text);
    if (texts.length > 0) return { texts, isFix: false };
  }
  if (after !== "") return undefined;

  const advice = coreAdvice(problem, context);
  const working = chooseFix(matches, problem, context, advice);
  if (working === undefined) return undefined;
  const { fix, dryRun } = working;
  const isGuess = fix.kind === "respell" && advice.suggestion?.isTied === true;
  // A `!` belongs outside the arguments.
  if (isGuess || fix.kind === "move_bang" || makesValueOfSyntax(matches, fix)) return undefined;
  const { text } = dryRun.line;
  return endsInQuote(dryRun) || hasControlCharacter(text)
    ? undefined
    : { texts: [text], isFix: true };
}
