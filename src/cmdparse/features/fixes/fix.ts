// A fix is one change to a rejected line. This file has the type of a proposed fix, and the dry run
// that decides whether a proposal works.
import { ignoredTexts, type Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import { deepest } from "../../parser/scope";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type OccurrenceToken,
  type OptionToken,
  type ParameterToken,
  type Scope,
  type Token,
} from "../../parser/tokens";
import type { Line } from "../../tokenizer/line";
import { isSpace } from "../../tokenizer/split";
import type { Quote, Word } from "../../tokenizer/word";
import { host } from "../../util/host";
import { dryRunLine, startOfWord } from "../../validator/dry-run";
import { checkWholeLine, validate } from "../../validator/validate";

/** Replaces the bytes from `start` to `stop` with `text`. With `stop = start - 1`, it inserts. */
export interface Edit {
  readonly start: number;
  readonly stop: number;
  readonly text: string;
}

/** The kinds of fix, with what fix-wording.ts needs to describe each. */
type Change =
  /** The message already describes these: "Did you mean …" and "The option … must come before …". */
  | { readonly kind: "respell" | "move_name" }
  /** The message asks "Did you mean" with `meant`. */
  | { readonly kind: "replace"; readonly meant: string }
  /** `add!`. The `!` belongs before the arguments, so the message has advice but no `fix` field. */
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
  /** The dry run must find no mistake up to this byte of the rejected line, or up to the edit's end. */
  readonly reach?: number;
  /** Tests the purpose of the fix, for example that the quoted words became one value. */
  readonly achieves?: (this: void, dryRun: Matches) => boolean;
};

/** A fix that works, and the parse of the corrected line. */
export interface WorkingFix {
  readonly fix: Fix;
  readonly dryRun: Matches;
}

// A hint looks for a fix on every key, so only this many proposals of one kind are tried.
export const MAX_DRY_RUNS = 12;

function applyEdit(text: string, { start, stop, text: replacement }: Edit): string {
  return string.sub(text, 1, start - 1) + replacement + string.sub(text, stop + 1);
}

/** Moves the words from `start` to `stop` in front of the word at `place`, or to the line's end. */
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

/** Where a token's value starts on the line: at the `3` of `--limit=3`. */
export function startOfValue(line: Line, token: Token): number {
  const { word } = token;
  if (!isNamed(token) || isLeafToken(token) || isBareWord(token)) return word.start;
  return (
    word.spacedValue?.start ??
    startOfWord(line, token) + word.text.length - (token.value ?? "").length
  );
}

/** The parameter's token that covers a byte of the line. */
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

export function isAccepted(dryRun: Matches): boolean {
  return (
    dryRun.helpScope !== undefined || (validate(dryRun).problem ?? lackOf(dryRun)) === undefined
  );
}

/** Whether the corrected line still lacks the parameter or the subcommand that `problem` is about. */
function isStillLacking(problem: Problem, dryRun: Matches): boolean {
  if (problem.kind === "missing_parameter")
    return (dryRun.occurrences.get(problem.parameter) ?? 0) <= problem.occurrences;
  const wantsSubcommand =
    problem.kind === "missing_subcommand" || problem.kind === "unknown_subcommand";
  if (!wantsSubcommand || dryRun.scope.definition !== problem.scope.definition) return false;
  return problem.kind === "missing_subcommand" || lackOf(dryRun)?.kind === "missing_subcommand";
}

/** Whether any word that starts at or before the byte `stop` has a problem. */
function isWrongUpTo(matches: Matches, stop: number): boolean {
  if (matches.helpScope !== undefined) return false;
  // The words after a lazy subcommand cannot be checked until the subcommand has loaded.
  const unloaded = matches.scopes.find(
    (it, depth) => depth > 0 && it.definition.load !== undefined,
  );
  const limit = math.min(stop, unloaded?.word?.stop ?? Infinity);
  // The parser keeps only one problem, and an unknown word may come before that problem's word.
  const isUnknown = (it: Token): boolean =>
    it.kind === "unknown" && it.isIgnored !== true && it.word.start <= limit;
  return (
    matches.tokens.some((it) => isUnknown(it)) || validate(matches, limit).problem !== undefined
  );
}

/** Whether `allow_unknown` ignores a word only because of the fix, as `--for` in `-- --for`. */
function hidesWord(matches: Matches, dryRun: Matches, stop: number): boolean {
  const before = ignoredTexts(matches.ignored) ?? [];
  return (dryRun.ignored ?? []).some(
    ({ word }) => word.start <= stop && !before.includes(word.text),
  );
}

/**
 * Returns the parse of the corrected line if a fix works: the problem is gone, and there is no
 * problem in the changed words or before them.
 */
function tryFix(matches: Matches, problem: Problem, fix: Fix): Matches | undefined {
  const { line, scopes } = matches;
  const { edit, reach = 0, achieves } = fix;
  const text = applyEdit(line.text, edit);
  const dryRun = dryRunLine(scopes[0] as Scope, { ...line, text, isUnfinished: false });
  const growth = text.length - line.text.length;
  const stop = math.max(edit.stop, reach, problem.word?.stop ?? 0) + growth;
  // "Did you mean" may name an option in the place of a subcommand.
  const isGone =
    (fix.kind === "respell" && problem.word !== undefined) || !isStillLacking(problem, dryRun);
  if (!isGone || achieves?.(dryRun) === false) return undefined;
  return isWrongUpTo(dryRun, stop) || hidesWord(matches, dryRun, stop) ? undefined : dryRun;
}

/** The proposals that work. Of several spellings of one correction, only the first is kept. */
export function workingFixes(
  matches: Matches,
  problem: Problem,
  fixes: readonly Fix[],
): WorkingFix[] {
  const working: WorkingFix[] = [];
  const corrections = new LuaSet<string>();
  for (const fix of fixes) {
    const meant = fix.kind === "replace" ? fix.meant : fix.edit.text;
    const dryRun = corrections.has(meant) ? undefined : tryFix(matches, problem, fix);
    if (dryRun !== undefined) {
      corrections.add(meant);
      working.push({ fix, dryRun });
    }
  }
  return working;
}

/** The first fix after which the line lacks nothing, or else the first fix that works. */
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

/** The quote to advise. With the attribute `bar`, Neovim ends the command at a double quote. */
export function quoteFor({ command }: Scope): Quote {
  return command?.name !== undefined && host.hasBar(command.name) ? "'" : '"';
}
