// Runs the checks of a whole line, in order, and returns the first problem. Running a line, hints,
// fixes and questions all call `validate`, so they cannot disagree.
import { findLookAlike } from "../features/look-alikes/find-look-alikes";
import { withoutOccurrences } from "../features/pairs/pair-tables";
import { isInRawText, type Matches } from "../parser/matches";
import type { Problem } from "../parser/problems";
import { deepest } from "../parser/scope";
import type { CommandContext, Scope, Token } from "../parser/tokens";
import { collect, type Collection, type Step } from "../parser/values";
import { hasFeature } from "../util/features";
import { contains, isAscii } from "../util/strings";
import { checkRangeAndBang } from "./range-and-bang";
import { checkRelations, findConflict } from "./relations";

/** The context of a line that is only parsed, and so has no range and no bang. */
const NO_COMMAND: CommandContext = {};

/** Whether the line cannot run unless a subcommand follows. */
function lacksSubcommand(scope: Scope): boolean {
  return (
    deepest(scope, "execute") === undefined || scope.definition.groups.some((it) => it.required)
  );
}

/**
 * A cheap test that spares most correct lines the search for look-alikes. True for an ignored word,
 * a `"` that stayed in a word, a value in a cluster, non-ASCII text, `a =b` and `a\ b`.
 */
function mayHaveLookAlike({ line, tokens, hasClusterValue, ignored }: Matches): boolean {
  if (ignored !== undefined) return true;
  const text = line.text;
  if (contains(text, '"')) for (const { word } of tokens) if (contains(word.text, '"')) return true;
  return (
    hasClusterValue === true || !isAscii(text) || contains(text, " =") || contains(text, "\\ ")
  );
}

/** The first required parameter or subcommand that the line lacks. */
function findMissing(matches: Matches): Problem | undefined {
  for (const scope of matches.scopes) {
    for (const parameter of scope.definition.parameters) {
      if (parameter.minCount > 0) {
        const occurrences = matches.occurrences.get(parameter) ?? 0;
        if (occurrences < parameter.minCount)
          return { kind: "missing_parameter", scope, parameter, occurrences };
      }
    }
  }
  const scope = matches.scope;
  for (const group of scope.definition.groups) {
    if (group.required) return { kind: "missing_subcommand", scope, group };
  }
  return undefined;
}

/** A broken `conflicts` or `requires`. An unfinished line is checked only for conflicts. */
function findBrokenRelation(matches: Matches): Problem | undefined {
  if (deepest(matches.scope, "hasRelations") !== true) return undefined;
  return matches.line.isUnfinished === true
    ? findConflict(matches.scope, matches.tokens)
    : checkRelations(matches);
}

/** A missing parameter or subcommand, or else a broken relation. */
export function checkWholeLine(matches: Matches): Problem | undefined {
  return (
    (matches.line.isUnfinished === true ? undefined : findMissing(matches)) ??
    findBrokenRelation(matches)
  );
}

/** The first word that looks right to a person but is read as something else, such as `—force`. */
export function checkLookAlikes(matches: Matches, otherProblem?: Problem): Problem | undefined {
  const isWorthSearching = otherProblem !== undefined || mayHaveLookAlike(matches);
  if (!isWorthSearching || !hasFeature("look-alikes")) return undefined;
  return findLookAlike(matches, otherProblem);
}

/**
 * The tokens whose values are checked. Raw text that reaches the cursor is left out, as unfinished.
 */
function tokensToCheck(matches: Matches, limit?: number): readonly Token[] {
  const { tokens, line, remainder } = matches;
  if (line.isUnfinished === true && remainder !== undefined && isInRawText(matches))
    return tokens.filter((it) => it.word.stop < remainder.word.start);
  return limit === undefined ? tokens : tokens.filter((it) => it.word.start <= limit);
}

/** Drops a problem whose word starts after `limit`. A missing parameter comes after every word. */
function within(limit: number | undefined, problem: Problem | undefined): Problem | undefined {
  return limit === undefined || (problem?.word?.start ?? Infinity) <= limit ? problem : undefined;
}

interface Validation {
  readonly problem?: Problem;
  /** The values, if the checks got as far as collecting them. */
  readonly collection?: Collection;
}

/**
 * Finds the first problem of a line. With a `limit`, checks only the words that start at or before
 * that byte. `steps` is filled for a line that has custom actions.
 */
export function validate(matches: Matches, limit?: number, steps?: Step[]): Validation {
  const { scope, line } = matches;

  // 1. A word that no parameter takes, such as `--nope`.
  const wordProblem = within(limit, matches.problem);
  if (wordProblem !== undefined)
    return { problem: within(limit, checkLookAlikes(matches, wordProblem)) ?? wordProblem };

  // 2. The range and the bang. A subcommand that is still to come may accept them.
  const { bang, range = 0 } = scope.command ?? NO_COMMAND;
  if (bang === true || range > 0 || deepest(scope, "checksRangeOrBang") === true) {
    const mayGoOn = line.isUnfinished === true || limit !== undefined || lacksSubcommand(scope);
    const unsuited = within(limit, checkRangeAndBang(matches, mayGoOn));
    if (unsuited !== undefined) return { problem: unsuited };
  }

  // 3. The values, such as `--limit=x`.
  const collection = collect(matches, tokensToCheck(matches, limit), "strict", steps);

  // 4. The line as a whole. In `a.b=1 a=2`, the declared key `a.b=` counts as not typed.
  const replaced = collection.pairs?.replaced;
  const typed =
    replaced === undefined || replaced.isEmpty() ? matches : withoutOccurrences(matches, replaced);
  const problem = collection.problem ?? checkWholeLine(typed);

  // With a limit, a missing parameter does not count, and must not hide a conflict.
  const counted =
    limit === undefined
      ? problem
      : (within(limit, problem) ?? within(limit, findBrokenRelation(typed)));

  // 5. A look-alike, such as `—force`, is a problem by itself, and is the likely cause of any
  // problem from steps 3 and 4.
  const lookAlike = checkLookAlikes(matches, collection.problem ?? matches.problem ?? problem);
  return { problem: within(limit, lookAlike) ?? counted, collection };
}
