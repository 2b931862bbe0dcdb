// Completes the values of one parameter: from its `choices`, its `complete`, or its type.
//
//   `--only=lua,v▮`, with `separator = ","`  ->  { "--only=lua,vim" }
import type { Choice, CompleteFunction, Suggestions } from "../api/key-types";
import { type Candidates, withTextToMatch } from "../candidates/candidates";
import { choiceText, listOf } from "../candidates/choices";
import { type Matcher, matcherFor } from "../candidates/matching";
import { addChoices, type Slot, type Verdict } from "../candidates/spelling";
import type { Parameter } from "../definition/model";
import { isPath, passesValidate, separatorOf, valueTypeOf, wordsOfType } from "../definition/types";
import { listEditorWords } from "../features/native-completion/getcompletion";
import { addShellLine } from "../features/native-completion/shell-candidates";
import { literalSlot } from "../features/pairs/literal-value";
import { addPaths, type PathRules } from "../features/paths/path-candidates";
import { waitFor } from "../features/slow-lists/waiting";
import { askForChoices } from "../parser/choice-lists";
import type { Matches } from "../parser/matches";
import { deepest, ignoresCase } from "../parser/scope";
import type { PartialParse, Scope, Token } from "../parser/tokens";
import { partialParse } from "../parser/values";
import { type Item, type Separator, splitItems } from "../tokenizer/items";
import { hasFeature, missingFeatureText } from "../util/features";
import { host } from "../util/host";
import { noteAuthorError } from "../util/notes";
import { contains, hasPattern } from "../util/strings";

/** Nil unless a parameter completes paths. Neovim's own completion is not used: it runs backticks. */
export function pathRulesOf(parameter: Parameter): PathRules | undefined {
  if (parameter.choices !== undefined) return undefined;
  const kind = parameter.complete ?? valueTypeOf(parameter).candidates;
  if (kind !== "file" && kind !== "directory" && kind !== "dir") return undefined;
  return { foldersOnly: kind !== "file", isExpanded: isPath(parameter) };
}

/** Calls a `choices` or `complete` function. If that returns a slow list, waits for the list. */
function suggestionsFrom(
  candidates: Candidates,
  completer: CompleteFunction,
  parameter: Parameter,
  partial: PartialParse,
  typed: string,
): readonly Choice[] {
  const { list = [], pending } = askForChoices(
    completer,
    parameter,
    "auto_completing",
    partial,
    typed,
  );
  if (pending === undefined) return list;
  if (!hasFeature("slow-lists")) {
    noteAuthorError(`complete of ${pending.name}`, missingFeatureText("a slow list", "slow-lists"));
  } else if (pending.list === undefined) {
    const { unanswered } = candidates.request;
    if (unanswered !== undefined) unanswered.push(pending);
    else if (candidates.lacksList !== true)
      waitFor(candidates, pending, partial.scope.command?.cache !== undefined);
  }
  return pending.list ?? [];
}

/** The list behind `choices` or `complete`. */
export function listFor(
  candidates: Candidates,
  source: Suggestions,
  parameter: Parameter,
  partial: PartialParse,
  typed: string,
): readonly Choice[] {
  return typeof source === "function"
    ? suggestionsFrom(candidates, source, parameter, partial, typed)
    : listOf(source);
}

/**
 * Whether the candidates depend on all of the typed text, as for `%:h` or `*.c`. Otherwise a
 * completion plugin asks without the last keyword, and matches that keyword itself.
 */
export function needsWholeText(scope: Scope, parameter: Parameter, typed: string): boolean {
  const { choices, complete } = parameter;
  if (pathRulesOf(parameter) !== undefined)
    return (
      hasPattern(typed, "^[%%#<~][^/]*$") ||
      hasPattern(typed, "%%[:<][^/]*$") ||
      contains(typed, "*")
    );
  // These types of completion have too many candidates to list, or complete whole lines.
  if (choices === undefined && typeof complete === "string")
    return contains(" help shellcmd shellcmdline cmdline ", ` ${complete} `);
  return (parameter.match ?? deepest(scope, "match")) === "none";
}

/** How a parameter's values match a text. */
export function valueMatcher(
  candidates: Candidates,
  scope: Scope,
  parameter: Parameter,
  typed: string,
): Matcher {
  const match = parameter.match ?? deepest(scope, "match");
  return matcherFor(typed, candidates.request.matchOptions, match, ignoresCase(scope, parameter));
}

/** A slot that leaves out the values that `validate` rejects. `front` is the start of each value. */
export function withValidate(slot: Slot, parameter: Parameter, front = ""): Slot {
  if (parameter.validate === undefined) return slot;
  return {
    ...slot,
    accepts: (value, spelling) => passesValidate(parameter, front + value, spelling),
  };
}

function addMatches(
  candidates: Candidates,
  slot: Slot,
  parameter: Parameter,
  partial: PartialParse,
  typed: string,
): void {
  const { scope } = partial;
  if (parameter.complete !== "shellcmdline") slot = withValidate(slot, parameter);
  const pathRules = pathRulesOf(parameter);
  if (pathRules !== undefined) return addPaths(candidates, slot, pathRules, typed);

  const { choices, complete } = parameter;
  if (choices === undefined && typeof complete === "string") {
    if (complete === "shellcmdline") return addShellLine(candidates, slot, parameter, typed);
    return addChoices(candidates, slot, listEditorWords(parameter, complete, typed));
  }
  const source = choices ?? complete ?? wordsOfType(parameter);
  const list = listFor(candidates, source, parameter, partial, typed);
  const first = list[0];
  // A function may answer `--depth=5` with 5, 6 and 7. The typed text as its first item says so.
  const proposesAlternatives =
    parameter.kind === "option" &&
    typeof source === "function" &&
    first !== undefined &&
    choiceText(first) === typed;
  addChoices(
    candidates,
    slot,
    list,
    proposesAlternatives ? undefined : valueMatcher(candidates, scope, parameter, typed),
  );
}

function addItem(
  candidates: Candidates,
  slot: Slot,
  parameter: Parameter,
  partial: PartialParse,
  typed: string,
): void {
  if (candidates.request.leavesKeyword !== true)
    return addMatches(candidates, slot, parameter, partial, typed);
  withTextToMatch(candidates, typed, needsWholeText(partial.scope, parameter, typed), (text) => {
    const word = { ...candidates.word, text: slot.head + text };
    addMatches(candidates, slot, parameter, { ...partial, word }, text);
  });
}

/** Narrows a slot to the last of a word's items, and rules out the items before it. */
function lastItemSlot(
  slot: Slot,
  head: string,
  earlier: readonly Item[],
  separator: Separator,
  isAnyCase: boolean,
): Slot {
  const fold = (item: string): string => (isAnyCase ? host.lower(item) : item);
  const present = new LuaSet<string>();
  for (const item of earlier) present.add(fold(item.text));
  const judge = (candidate: string): Verdict => {
    const [item, another] = splitItems(string.sub(candidate, head.length + 1), separator);
    const isUsable =
      item !== undefined &&
      item.text !== "" &&
      !present.has(fold(item.text)) &&
      another === undefined;
    return isUsable ? slot.judge(candidate) : "never";
  };
  return { head, quoteOffset: slot.quoteOffset, separator, judge };
}

/** `coming` is how many more positional words to suppose, for the namespace that a function gets. */
export function addValues(
  candidates: Candidates,
  matches: Matches,
  slot: Slot,
  parameter: Parameter,
  coming = 0,
): void {
  const { scope } = matches;
  const { word } = candidates;
  if (parameter.type === "literal") slot = literalSlot(slot, word);
  const typed = string.sub(word.text, slot.head.length + 1);
  const separator = separatorOf(parameter);
  if (separator === undefined)
    return addItem(candidates, slot, parameter, partialParse(matches, word, coming), typed);

  const items = splitItems(typed, separator);
  const last = items.pop() as Item;
  const front = string.sub(typed, 1, last.start - 1);
  const itemSlot = lastItemSlot(
    slot,
    slot.head + front,
    items,
    separator,
    ignoresCase(scope, parameter),
  );
  // In `lua,v`, a function's namespace has the finished item `lua`.
  const finished = { ...word, text: string.sub(front, 1, -1 - separator.text.length) };
  const occurrence: Token = { kind: "positional", word: finished, scope, parameter, valueCount: 1 };
  const unfinished = parameter.kind === "pairs" ? undefined : occurrence;
  const partial = partialParse(matches, word, coming, unfinished);
  addItem(candidates, itemSlot, parameter, partial, last.text);
}
