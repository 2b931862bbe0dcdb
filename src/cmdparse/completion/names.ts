// Offers the names of subcommands and of options.
import { isAdvertised, spellingsOf } from "../definition/assembly";
import type { Parameter } from "../definition/model";
import { host } from "../host/current";
import type { Scope } from "../reader/model";
import { findOption, HELP_OPTION, optionsIn } from "../reader/scope";
import type { Selector } from "../reader/subcommands";
import { isKeyName } from "../text/names";
import { startsWith } from "../text/strings";
import { offer, spell, type Offers, type Slot } from "./offers";

export function offerSubcommands(offers: Offers, slot: Slot, selectors: Selector[]): void {
  table.sort(selectors, (one, other) => one.word < other.word);
  for (const { word, subcommand, help } of selectors) {
    if (isAdvertised(subcommand)) offer(offers, spell(offers, slot, word), "subcommand", help);
  }
}

function firstMatch(scope: Scope, option: Parameter, prefix: string): string | undefined {
  for (const name of spellingsOf(option)) {
    if (startsWith(name, prefix) && findOption(scope, name) === option) return name;
  }
  return undefined;
}

/** `showsHelp` overrides the configuration. */
export function offerOptions(
  offers: Offers,
  scope: Scope,
  isAvailable: (option: Parameter) => boolean,
  showsHelp?: boolean,
): void {
  if (offers.word.quoting !== undefined) return;
  const names: string[] = [];
  let helpName: string | undefined;
  for (const option of optionsIn(scope)) {
    const name = firstMatch(scope, option, offers.word.text);
    if (name !== undefined && isAdvertised(option) && isAvailable(option)) {
      if (option === HELP_OPTION) helpName = name;
      else names.push(name);
    }
  }
  table.sort(names);
  if (helpName !== undefined && (showsHelp ?? host.showsHelpFlag())) names.push(helpName);

  for (const name of names) {
    const { minValues, maxValues, help } = findOption(scope, name) as Parameter;
    const takesOneValue = minValues === 1 && maxValues === 1 && !isKeyName(name);
    offer(offers, takesOneValue ? `${name}=` : name, "option", help);
  }
}
