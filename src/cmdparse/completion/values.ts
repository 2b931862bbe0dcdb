// Offers the values of one parameter.
import type { Choice, Suggestions } from "../api/options";
import { callForChoices } from "../definition/answers";
import { choiceText, listOf } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { isPath, valueTypeOf, wordsOfType } from "../definition/value-types";
import { host } from "../host/current";
import { parseSoFar } from "../namespace/so-far";
import type { ParseSoFar, Scope, Token } from "../reader/model";
import type { Reading } from "../reader/reading";
import { deepest, ignoresCase } from "../reader/scope";
import { contains, matches, splitAt } from "../text/strings";
import { literalSlot } from "./literal-slot";
import { matcherFor, type Matcher } from "./matching";
import { offerFor, type Offers } from "./offers";
import { offerPaths, type PathRules } from "./paths";
import { offerChoices, type Slot } from "./spelling";
import { suggestionsFrom } from "./suggestions";

/** Neovim's own path completion may run what was typed, so ours stands in for it. */
export function pathRulesOf(parameter: Parameter): PathRules | undefined {
  if (parameter.choices !== undefined) return undefined;
  const kind = parameter.complete ?? valueTypeOf(parameter).candidates;
  if (kind !== "file" && kind !== "directory" && kind !== "dir") return undefined;
  return { foldersOnly: kind !== "file", isExpanded: isPath(parameter) };
}

/** The list behind `choices` or `complete`. */
export function listFor(
  offers: Offers,
  source: Suggestions,
  parameter: Parameter,
  soFar: ParseSoFar,
  typed: string,
): readonly Choice[] {
  return typeof source === "function"
    ? suggestionsFrom(offers, source, parameter, soFar, typed)
    : listOf(source);
}

export function listEditorWords(
  parameter: Parameter,
  completionType: string,
  text: string,
): readonly Choice[] {
  const lister = (typed: string): string[] => host.editorWords(completionType, typed);
  return callForChoices(lister, text, parameter.names[0]).list ?? [];
}

/** Whether the candidates depend on all of a text, so that no keyword can be left out of it. */
export function needsWholeText(scope: Scope, parameter: Parameter, typed: string): boolean {
  const { choices, complete } = parameter;
  if (pathRulesOf(parameter) !== undefined)
    return (
      matches(typed, "^[%%#<~][^/]*$") || matches(typed, "%%[:<][^/]*$") || contains(typed, "*")
    );
  // These have too many to list, or are whole lines.
  if (choices === undefined && typeof complete === "string")
    return contains(" help shellcmd shellcmdline cmdline ", ` ${complete} `);
  return (parameter.match ?? deepest(scope, "match")) === "none";
}

/** How a parameter's values match a text. */
export function valueMatcher(
  offers: Offers,
  scope: Scope,
  parameter: Parameter,
  typed: string,
): Matcher {
  const match = parameter.match ?? deepest(scope, "match");
  return matcherFor(typed, offers.request.matchOptions, match, ignoresCase(scope, parameter));
}

function offerItem(
  offers: Offers,
  slot: Slot,
  scope: Scope,
  parameter: Parameter,
  soFar: ParseSoFar,
): void {
  const typed = string.sub(offers.word.text, slot.head.length + 1);
  if (offers.request.leavesKeyword !== true)
    return offerMatches(offers, slot, parameter, soFar, typed);
  offerFor(offers, typed, needsWholeText(scope, parameter, typed), (text) => {
    const word = { ...offers.word, text: slot.head + text };
    offerMatches(offers, slot, parameter, { ...soFar, word }, text);
  });
}

function offerMatches(
  offers: Offers,
  slot: Slot,
  parameter: Parameter,
  soFar: ParseSoFar,
  typed: string,
): void {
  const { scope } = soFar;
  const pathRules = pathRulesOf(parameter);
  if (pathRules !== undefined) return offerPaths(offers, slot, pathRules, typed);

  const { choices, complete } = parameter;
  if (choices === undefined && typeof complete === "string") {
    return offerChoices(offers, slot, listEditorWords(parameter, complete, typed));
  }
  const source = choices ?? complete ?? wordsOfType(parameter);
  const list = listFor(offers, source, parameter, soFar, typed);
  const first = list[0];
  // A function may answer `--depth=5` with 5, 6 and 7. The typed text as its first item says so.
  const proposesAlternatives =
    parameter.kind === "option" &&
    typeof source === "function" &&
    first !== undefined &&
    choiceText(first) === typed;
  offerChoices(
    offers,
    slot,
    list,
    proposesAlternatives ? undefined : valueMatcher(offers, scope, parameter, typed),
  );
}

/** Narrows a slot to the last item of a separated list, and rules out the items before it. */
function lastItemSlot(slot: Slot, text: string, separator: string, isAnyCase: boolean): Slot {
  const fold = (item: string): string => (isAnyCase ? host.lower(item) : item);
  const items = splitAt(string.sub(text, slot.head.length + 1), separator);
  const head = string.sub(text, 1, text.length - (items.pop() as string).length);
  const present = new LuaSet<string>();
  for (const item of items) present.add(fold(item));
  return {
    head,
    quoteOffset: slot.quoteOffset,
    judge: (candidate) => {
      const item = string.sub(candidate, head.length + 1);
      const isUsable =
        item !== "" && !present.has(fold(item)) && splitAt(item, separator).length === 1;
      return isUsable ? slot.judge(candidate) : "never";
    },
  };
}

/** `coming` is how many more words to suppose, for the values that a function is told of. */
export function offerValues(
  offers: Offers,
  reading: Reading,
  slot: Slot,
  parameter: Parameter,
  coming = 0,
): void {
  const { scope } = reading;
  const { word } = offers;
  const separator = parameter.separator;
  if (parameter.type === "literal") slot = literalSlot(slot, word);
  if (separator === undefined)
    return offerItem(offers, slot, scope, parameter, parseSoFar(reading, word, coming));
  const itemSlot = lastItemSlot(slot, offers.word.text, separator, ignoresCase(scope, parameter));
  const finished = string.sub(itemSlot.head, slot.head.length + 1, -1 - separator.length);
  const items: Token = {
    kind: "positional",
    word: { ...word, text: finished },
    scope,
    parameter,
    valueCount: 1,
  };
  const soFar = parseSoFar(reading, word, coming, parameter.kind === "pairs" ? undefined : items);
  offerItem(offers, itemSlot, scope, parameter, soFar);
}
