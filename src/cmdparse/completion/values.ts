// Offers the values of one parameter.
import { callForChoices, choiceText, listChoices, type KnownValues } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { host } from "../host/current";
import type { Scope } from "../reader/model";
import { deepest, ignoresCase } from "../reader/scope";
import { splitAt } from "../text/strings";
import { matcherFor } from "./matching";
import { offerChoices, type Offers, type Slot } from "./offers";
import { offerPaths, type PathRules } from "./paths";

const BOOLEANS = ["true", "false"];

/** Neovim's own path completion may run what was typed, so ours stands in for it. */
function pathRulesOf(parameter: Parameter): PathRules | undefined {
  const { complete, type: valueType } = parameter;
  const kind = parameter.choices === undefined ? (complete ?? valueType) : undefined;
  if (kind !== "file" && kind !== "directory" && kind !== "dir") return undefined;
  return {
    foldersOnly: kind !== "file",
    isExpanded: valueType === "file" || valueType === "directory",
  };
}

function offerItem(
  offers: Offers,
  slot: Slot,
  scope: Scope,
  parameter: Parameter,
  known: KnownValues,
): void {
  const typed = string.sub(offers.word.text, slot.head.length + 1);
  const pathRules = pathRulesOf(parameter);
  if (pathRules !== undefined) return offerPaths(offers, slot, pathRules, typed);

  const { choices, complete } = parameter;
  if (choices === undefined && typeof complete === "string") {
    const lister = (text: string): string[] => host.editorWords(complete, text);
    return offerChoices(offers, slot, callForChoices(lister, typed, parameter.names[0])[0] ?? []);
  }
  const source = choices ?? complete ?? (parameter.type === "boolean" ? BOOLEANS : []);
  const [list] = listChoices(source, parameter, "auto_completing", known, typed);
  const first = list[0];
  const proposesAlternatives =
    parameter.kind === "option" &&
    typeof source === "function" &&
    first !== undefined &&
    choiceText(first) === typed;
  const match = proposesAlternatives ? "none" : (parameter.match ?? deepest(scope, "match"));
  offerChoices(
    offers,
    slot,
    list,
    matcherFor(typed, offers.request.habits, match, ignoresCase(scope, parameter)),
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

/** `knownWith` gives the values so far, with the finished items of the word being typed. */
export function offerValues(
  offers: Offers,
  slot: Slot,
  scope: Scope,
  parameter: Parameter,
  knownWith: (finishedItems?: string) => KnownValues,
): void {
  const separator = parameter.separator;
  if (separator === undefined) return offerItem(offers, slot, scope, parameter, knownWith());
  const itemSlot = lastItemSlot(slot, offers.word.text, separator, ignoresCase(scope, parameter));
  const finished = string.sub(itemSlot.head, slot.head.length + 1, -1 - separator.length);
  offerItem(offers, itemSlot, scope, parameter, knownWith(finished));
}
