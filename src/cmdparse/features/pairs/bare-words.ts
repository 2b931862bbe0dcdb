// The words that stand for a bare option, as `left` does for `side=left`.
import type { Choice } from "../../api/key-types";
import { choiceHelp, choiceText, listOf } from "../../candidates/choices";
import type { Parameter } from "../../definition/model";
import { nameWithoutSigns } from "../../util/names";
import { charactersOf } from "../../util/strings";

/** A word that stands for a use of an option. */
export interface BareWord {
  readonly word: string;
  readonly option: Parameter;
  /** The spelling of the option that it stands for, and the value that it gives. */
  readonly name: string;
  readonly value?: string;
  readonly help?: string;
}

/** A switch's or a boolean's names with no signs. A letter counts only if there is no longer one. */
export function bareNamesOf(option: Parameter): BareWord[] {
  const { names, negations = [], maxValues, help } = option;
  if (maxValues > 0 && option.type !== "boolean") return [];
  const value = maxValues === 0 ? undefined : "true";
  const long = names.filter((name) => charactersOf(nameWithoutSigns(name)).length > 1);
  return (long.length > 0 ? long : [names[0]])
    .concat(negations)
    .map((name) => ({ word: nameWithoutSigns(name), option, name, value, help }));
}

export function bareChoicesOf(option: Parameter, choices: readonly Choice[]): BareWord[] {
  return choices.map((choice) => {
    const word = choiceText(choice);
    return {
      word,
      option,
      name: option.names[0],
      value: word,
      help: choiceHelp(choice) ?? option.help,
    };
  });
}

/** The words of a bare option that no function lists. */
export function fixedBareWordsOf(option: Parameter): BareWord[] {
  const { choices = [] } = option;
  const fixed = typeof choices === "function" || option.maxValues === 0 ? [] : listOf(choices);
  return bareChoicesOf(option, fixed).concat(bareNamesOf(option));
}

export function bareRules(option: Parameter): string[] {
  const names = bareNamesOf(option).map((it) => it.word);
  const words = option.choices === undefined ? names : ["a choice"].concat(names);
  return [`or just ${words.join(" or ")}`];
}
