// From a whole line's reading to its namespace, or to the first thing that is wrong with it.
import type { Namespace } from "../api/data-types";
import { findLookAlike } from "../features/look-alikes/find-look-alikes";
import { type PairFindings, withoutOccurrences } from "../features/pairs/pair-tables";
import { collect, type Step } from "../parser/collect-values";
import { replayWithActions } from "../parser/custom-actions";
import type { Matches } from "../parser/matches";
import type { IgnoredWord, Problem } from "../parser/problems";
import { deepest } from "../parser/scope";
import { hasParameter, type Scope } from "../parser/tokens";
import { contains, isAscii } from "../util/strings";
import { checkRangeAndBang } from "./range-and-bang";
import { checkRelations } from "./relations";

export function findMissing(matches: Matches): Problem | undefined {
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
  return deepest(scope, "hasRelations") === undefined ? undefined : checkRelations(matches);
}

function lacksSubcommand(scope: Scope): boolean {
  return (
    deepest(scope, "execute") === undefined || scope.definition.groups.some((it) => it.required)
  );
}

function hasCustomAction(matches: Matches): boolean {
  for (const token of matches.tokens) {
    if (hasParameter(token) && typeof token.parameter.action !== "string") return true;
  }
  return false;
}

/** A quick test, so that most correct lines need no search. */
export function mayHaveLookAlike({ line, tokens, hasClusterValue, ignored }: Matches): boolean {
  if (ignored !== undefined) return true;
  const text = line.text;
  if (contains(text, '"')) for (const { word } of tokens) if (contains(word.text, '"')) return true;
  return (
    hasClusterValue === true || !isAscii(text) || contains(text, " =") || contains(text, "\\ ")
  );
}

/** All the words that `allow_unknown` has passed over, in the order of the line. */
export function allIgnored(matches: Matches, pairs?: PairFindings): IgnoredWord[] | undefined {
  if (matches.ignored === undefined && pairs?.ignored[0] === undefined) return undefined;
  const all = (matches.ignored ?? []).concat(pairs?.ignored ?? []);
  table.sort(all, (one, other) => one.word.start < other.word.start);
  return all;
}

export function ignoredTexts(ignored?: IgnoredWord[]): string[] | undefined {
  return ignored?.map((it) => it.word.text);
}

export function evaluate(
  matches: Matches,
): LuaMultiReturn<[Namespace, Problem | undefined, IgnoredWord[]?]> {
  if (matches.problem !== undefined) {
    return $multi({}, findLookAlike(matches, matches.tokens, matches.problem) ?? matches.problem);
  }

  const unsuited =
    deepest(matches.scope, "checksRangeOrBang") &&
    checkRangeAndBang(matches, lacksSubcommand(matches.scope));
  if (unsuited !== undefined) return $multi({}, unsuited);

  const steps: Step[] | undefined = hasCustomAction(matches) ? [] : undefined;
  const collection = collect(matches, matches.tokens, "strict", steps);
  let namespace = collection.namespace;
  const replaced = collection.pairs?.replaced;
  const typed =
    replaced === undefined || replaced.isEmpty() ? matches : withoutOccurrences(matches, replaced);
  let problem = collection.problem ?? findMissing(typed);
  if (problem !== undefined || mayHaveLookAlike(matches)) {
    problem = findLookAlike(matches, matches.tokens, problem) ?? problem;
  }
  if (problem === undefined && steps !== undefined)
    [namespace, problem] = replayWithActions(matches, steps, namespace, replaced);
  namespace.execute ??= deepest(matches.scope, "execute");
  return $multi(namespace, problem, allIgnored(matches, collection.pairs));
}
