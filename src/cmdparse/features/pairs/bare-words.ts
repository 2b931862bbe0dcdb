// Lists the bare words of one option. A bare word sets the option without the option's name.
//
//   `--side` with the choice "left"  ->  `left`      the flag `--reveal`  ->  `reveal`
import type { Choice } from "../../api/key-types";
import { choiceHelp, choiceText, listOf } from "../../candidates/choices";
import type { Parameter } from "../../definition/model";
import { nameWithoutSigns } from "../../util/names";
import { charactersOf } from "../../util/strings";

/** A word that counts as an occurrence of an option. */
export interface BareWord {
  readonly word: string;
  readonly option: Parameter;
  /** What the word is short for: `left` has the name "--side" and the value "left". */
  readonly name: string;
  readonly value?: string;
  readonly help?: string;
}

/**
 * The names of a flag or a boolean, without their prefixes. `-r --reveal` gives only `reveal`: a
 * one-letter name counts only if the option has no longer name.
 */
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

/** An option's bare words, except those that come from a `choices` function. */
export function fixedBareWordsOf(option: Parameter): BareWord[] {
  const { choices = [] } = option;
  const fixed = typeof choices === "function" || option.maxValues === 0 ? [] : listOf(choices);
  return bareChoicesOf(option, fixed).concat(bareNamesOf(option));
}

/** The note in the help of a bare option: "or just reveal". */
export function bareRules(option: Parameter): string[] {
  const names = bareNamesOf(option).map((it) => it.word);
  const words = option.choices === undefined ? names : ["a choice"].concat(names);
  return [`or just ${words.join(" or ")}`];
}
