// Finds what a line is wrong about, or else which parameter its cursor is at.
import { isAdvertised, spellingsOf } from "../definition/assembly";
import type { Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import { problemHint, usageHint, type Hint } from "../help/hint";
import { collect } from "../namespace/collect";
import { knownValuesOf } from "../namespace/known";
import { findConflict } from "../namespace/relations";
import { horizonOf, splitAtCursor } from "../reader/cursor";
import type { Reading, Scope } from "../reader/model";
import { matchOptions } from "../reader/options";
import { assignPositionals } from "../reader/positionals";
import { mayEnterSubcommand, readWords } from "../reader/read";
import { deepest, hasSubcommands, optionsIn } from "../reader/scope";
import { selectorsOf, selectorsStartingWith } from "../reader/subcommands";
import type { Word } from "../reader/words";
import { startsWith } from "../text/strings";

/** A finished word is wrong only if no words that may follow would give it another meaning. */
function findProblem(reading: Reading): Problem | undefined {
  if (reading.helpScope !== undefined) return undefined;
  if (reading.problem !== undefined) return reading.problem;
  const problemWith = (coming: number): Problem | undefined => {
    assignPositionals(reading.scope, coming);
    return collect(reading, "strict").problem ?? findConflict(reading);
  };
  if (problemWith(0) === undefined) return undefined;
  for (const coming of $range(1, horizonOf(reading.scope))) {
    if (problemWith(coming) === undefined) return undefined;
  }
  return problemWith(0);
}

/** The option that a word is, or the only one that it can still become. */
function optionBeingTyped(scope: Scope, word: Word): Parameter | undefined {
  const matched = matchOptions(scope, word)?.pop()?.parameter;
  if (matched !== undefined || word.text === "" || word.quoting !== undefined) return matched;
  const begun = optionsIn(scope).filter(
    (option) =>
      isAdvertised(option) && spellingsOf(option).some((name) => startsWith(name, word.text)),
  );
  return begun.length === 1 ? begun[0] : undefined;
}

function subcommandHint(reading: Reading, word: Word): Hint | undefined {
  const { scope } = reading;
  const known = knownValuesOf(reading);
  for (const group of scope.definition.groups) {
    const selectors = selectorsOf(group.members, "auto_completing", known, word.text);
    const begun = selectorsStartingWith(scope.definition, selectors, word.text).filter(
      ({ subcommand }) => isAdvertised(subcommand) && group.members.includes(subcommand),
    );
    const isSettled = begun.length === 1 && word.text !== "";
    if (begun.length > 0)
      return usageHint(scope, known, group, isSettled ? begun[0]?.help : undefined);
  }
  return undefined;
}

export function hintFor(root: Scope, before: string): Hint {
  const [finished, word] = splitAtCursor(before);
  const reading = readWords(root, { text: before }, finished, "parsing");
  const { scope } = reading;
  const problem = findProblem(reading);
  if (problem !== undefined) return problemHint(problem, knownValuesOf(reading));

  const hintAt = (parameter?: Parameter): Hint =>
    usageHint(scope, knownValuesOf(reading), parameter);
  if (reading.remainder !== undefined) return hintAt(deepest(scope, "remainder"));
  if (reading.hasEndedOptions !== true) {
    const option = optionBeingTyped(scope, word);
    if (option !== undefined || matchOptions(scope, word) !== undefined) return hintAt(option);
  }

  const taker = reading.openOption?.parameter ?? assignPositionals(scope, 1);
  const mayBeSubcommand = mayEnterSubcommand(reading) && (taker === undefined || word.text !== "");
  const ownRemainder = hasSubcommands(scope.definition) ? undefined : scope.definition.remainder;
  return (
    (mayBeSubcommand ? subcommandHint(reading, word) : undefined) ?? hintAt(taker ?? ownRemainder)
  );
}
