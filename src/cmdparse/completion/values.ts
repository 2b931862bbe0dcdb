// Offers the values of one parameter.
import type { Choice } from "../api/options";
import { callForChoices, choiceText, listChoices, type KnownValues } from "../definition/choices";
import type { Parameter } from "../definition/model";
import { host } from "../host/current";
import { splitAt } from "../text/strings";
import { offerChoices, type Offers, type Slot } from "./offers";
import { offerPaths, type PathRules } from "./paths";

const BOOLEANS = ["true", "false"];

/** Neovim's own path completion reads typed text as a glob, so ours stands in for it. */
function pathRulesOf(parameter: Parameter): PathRules | undefined {
  const { complete, type: valueType } = parameter;
  const kind = parameter.choices === undefined ? (complete ?? valueType) : undefined;
  if (kind !== "file" && kind !== "directory" && kind !== "dir") return undefined;
  return {
    foldersOnly: kind !== "file",
    isExpanded: valueType === "file" || valueType === "directory",
  };
}

function suggestionsOf(
  parameter: Parameter,
  known: KnownValues,
  prefix: string,
): readonly Choice[] {
  const { choices, complete } = parameter;
  if (choices === undefined && typeof complete === "string") {
    const lister = (text: string): string[] => host.editorWords(complete, text);
    return callForChoices(lister, prefix, parameter.names[0])[0] ?? [];
  }
  const source = choices ?? complete ?? (parameter.type === "boolean" ? BOOLEANS : []);
  return listChoices(source, parameter, "auto_completing", known, prefix)[0];
}

function offerItem(offers: Offers, slot: Slot, parameter: Parameter, known: KnownValues): void {
  const prefix = string.sub(offers.word.text, slot.head.length + 1);
  const pathRules = pathRulesOf(parameter);
  if (pathRules !== undefined) return offerPaths(offers, slot, pathRules, prefix);
  const suggestions = suggestionsOf(parameter, known, prefix);
  const first = suggestions[0];
  const proposesAlternatives =
    parameter.kind === "option" &&
    typeof (parameter.choices ?? parameter.complete) === "function" &&
    first !== undefined &&
    choiceText(first) === prefix;
  offerChoices(offers, slot, suggestions, proposesAlternatives ? "" : prefix);
}

/** Narrows a slot to the last item of a separated list, and rules out the items before it. */
function lastItemSlot(slot: Slot, text: string, separator: string): Slot {
  const items = splitAt(string.sub(text, slot.head.length + 1), separator);
  const head = string.sub(text, 1, text.length - (items.pop() as string).length);
  const present = new LuaSet<string>();
  for (const item of items) present.add(item);
  return {
    head,
    quoteOffset: slot.quoteOffset,
    judge: (candidate) => {
      const item = string.sub(candidate, head.length + 1);
      const isUsable = item !== "" && !present.has(item) && splitAt(item, separator).length === 1;
      return isUsable ? slot.judge(candidate) : "never";
    },
  };
}

/** `knownWith` gives the values so far, with the finished items of the word being typed. */
export function offerValues(
  offers: Offers,
  slot: Slot,
  parameter: Parameter,
  knownWith: (finishedItems?: string) => KnownValues,
): void {
  const separator = parameter.separator;
  if (separator === undefined) return offerItem(offers, slot, parameter, knownWith());
  const itemSlot = lastItemSlot(slot, offers.word.text, separator);
  const finished = string.sub(itemSlot.head, slot.head.length + 1, -1 - separator.length);
  offerItem(offers, itemSlot, parameter, knownWith(finished));
}
