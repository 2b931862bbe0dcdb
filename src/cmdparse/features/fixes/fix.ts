// A mend is one change to a refused line. It is advised only if it holds when it is tried.
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import { deepest } from "../../parser/scope";
import {
  hasParameter,
  type OccurrenceToken,
  type OptionToken,
  type ParameterToken,
  type Scope,
} from "../../parser/tokens";
import { isSpace } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { dryRunLine, isWrongUpTo } from "../../validator/dry-run";
import { checkWholeLine } from "../../validator/validate";

/** Puts `text` in the place of the bytes from `start` to `stop`. */
export interface Edit {
  readonly start: number;
  readonly stop: number;
  readonly text: string;
}

/** What each kind of mend needs for its wording. */
type Change =
  /** "Did you mean" words the first, and the problem's own sentence the second. */
  | { readonly kind: "respell" | "move_name" }
  /** Takes the `!` off a subcommand. It belongs before the arguments, so there is no `fix`. */
  | { readonly kind: "move_bang"; readonly subcommand: string }
  | {
      readonly kind: "move_values";
      readonly from: OptionToken;
      readonly before: OptionToken;
      readonly words: Word[];
    }
  | { readonly kind: "move_option"; readonly option: OptionToken; readonly before: OccurrenceToken }
  | { readonly kind: "quote_words" | "escape_spaces" | "quote_word" | "dashes" }
  | { readonly kind: "attach_value" | "detach_value" | "empty_value" | "double_backslash" };

export type Fix = Change & {
  readonly edit: Edit;
  /** The byte of the refused line up to which all must be right afterwards, if that is after the edit. */
  readonly reach?: number;
  /** What the mend is for, if a line could be right without achieving it. */
  readonly achieves?: (this: void, dryRun: Matches) => boolean;
};

/** A mend that holds, and what the line means after it. */
export interface WorkingFix {
  readonly fix: Fix;
  readonly dryRun: Matches;
}

// A wrong line is explained at a key press, so only so many mends of one kind are tried.
export const MAX_DRY_RUNS = 12;

function applyEdit(text: string, { start, stop, text: replacement }: Edit): string {
  return string.sub(text, 1, start - 1) + replacement + string.sub(text, stop + 1);
}

/** Moves the words from `start` to `stop`, to stand before the word at `place` or at the line's end. */
export function moveEdit(text: string, start: number, stop: number, place: number): Edit {
  const words = string.sub(text, start, stop);
  const trimmed = (from: number, to: number): string => {
    while (from <= to && isSpace(string.byte(text, from))) from++;
    while (to >= from && isSpace(string.byte(text, to))) to--;
    return string.sub(text, from, to);
  };
  if (place < start) return { start: place, stop, text: `${words} ${trimmed(place, start - 1)}` };
  const gap = place > text.length ? "" : " ";
  return { start, stop: place - 1, text: `${trimmed(stop + 1, place - 1)} ${words}${gap}` };
}

/** The token of a trial that holds the byte at a position. */
export function tokenAt({ tokens }: Matches, position: number): ParameterToken | undefined {
  return tokens
    .filter((it) => hasParameter(it))
    .filter(({ word }) => word.start <= position && position <= word.stop)
    .pop();
}

/** What a line lacks. For a command, that may be a subcommand with a callback. */
function lackOf(matches: Matches): Problem | undefined {
  const { scope } = matches;
  const hasNothingToRun =
    scope.command !== undefined &&
    scope.definition.hasSubcommands &&
    deepest(scope, "execute") === undefined;
  return (
    checkWholeLine(matches) ?? (hasNothingToRun ? { kind: "missing_subcommand", scope } : undefined)
  );
}

function isStillLacking(problem: Problem, dryRun: Matches): boolean {
  if (problem.kind === "missing_parameter")
    return (dryRun.occurrences.get(problem.parameter) ?? 0) <= problem.occurrences;
  const wantsSubcommand =
    problem.kind === "missing_subcommand" || problem.kind === "unknown_subcommand";
  if (!wantsSubcommand || dryRun.scope.definition !== problem.scope.definition) return false;
  return problem.kind === "missing_subcommand" || lackOf(dryRun)?.kind === "missing_subcommand";
}

/** Returns the trial if a mend holds: the problem is gone, and the words that it touched, and those before them, have none. */
function tryFix(matches: Matches, problem: Problem, fix: Fix): Matches | undefined {
  const { line, scopes } = matches;
  const { edit, reach = 0, achieves } = fix;
  const text = applyEdit(line.text, edit);
  const dryRun = dryRunLine(scopes[0] as Scope, { ...line, text, isUnfinished: false });
  const stop = math.max(edit.stop, reach, problem.word?.stop ?? 0) + text.length - line.text.length;
  // "Did you mean" may name an option in the place of a subcommand.
  const isGone =
    (fix.kind === "respell" && problem.word !== undefined) || !isStillLacking(problem, dryRun);
  return isGone && achieves?.(dryRun) !== false && !isWrongUpTo(dryRun, stop) ? dryRun : undefined;
}

/** The first mend after which the line lacks nothing, or else the first that holds. */
export function firstThatWorks(
  matches: Matches,
  problem: Problem,
  fixes: readonly Fix[],
): WorkingFix | undefined {
  let first: WorkingFix | undefined;
  for (const fix of fixes.slice(0, MAX_DRY_RUNS)) {
    const dryRun = tryFix(matches, problem, fix);
    if (dryRun !== undefined) {
      if (fix.kind === "respell" || (dryRun.problem ?? lackOf(dryRun)) === undefined)
        return { fix, dryRun };
      first ??= { fix, dryRun };
    }
  }
  return first;
}
