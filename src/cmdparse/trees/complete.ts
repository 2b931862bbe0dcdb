// What a tree offers for the word under the cursor.
// @door
import type { TreeNode } from "../api/tree";
import type { CommandName } from "../command/grammar";
import {
  newOffers,
  offer,
  offerChoices,
  spell,
  type Offers,
  type Slot,
} from "../completion/offers";
import { host } from "../host/current";
import { HELP_OPTION } from "../reader/scope";
import { startsWith } from "../text/strings";
import { MAX_LINE_BYTES } from "../words/line";
import { emptyWordAfter } from "../words/word";
import { childNames, childOf, flagsOf } from "./model";
import { flagIndex, nextOpening, walkToCursor, type TreeWalk } from "./walk";

function offerFlags(offers: Offers, walk: TreeWalk): void {
  if (offers.word.quoting !== undefined) return;
  const prefix = offers.word.text;
  const flags = flagsOf(walk.node);
  table.sort(flags);
  for (const flag of flags) if (startsWith(flag, prefix)) offer(offers, flag, "option");
  if (walk.helpDepth === undefined && startsWith("--help", prefix) && host.showsHelpFlag()) {
    offer(offers, "--help", "option", HELP_OPTION.help);
  }
}

function offerNext(offers: Offers, walk: TreeWalk): void {
  const { node } = walk;
  const prefix = offers.word.text;
  const takesSubcommand = walk.hasParameters !== true;
  const slot: Slot = {
    head: "",
    quoteOffset: 0,
    judge: (text) => {
      if (takesSubcommand && childOf(node, text) !== undefined) return "never";
      return text === "--help" || flagIndex(node, text) !== undefined ? "quoted" : "bare";
    },
  };

  const opening = nextOpening(walk);
  offerChoices(offers, slot, opening?.choices ?? [], prefix);
  if (offers.word.start > offers.word.stop) {
    const { kind, name } = opening?.declaration ?? {};
    if (kind === "optional") offer(offers, " ", "value");
    if (name !== undefined) offer(offers, `[${name}]`, "value");
  }
  const nameSlot: Slot = { ...slot, judge: () => "bare" };
  for (const name of takesSubcommand ? childNames(node) : []) {
    if (startsWith(name, prefix)) offer(offers, spell(offers, nameSlot, name), "subcommand");
  }
  offerFlags(offers, walk);
}

export function completeTree(
  node: TreeNode,
  command: CommandName,
  before: string,
  after: string,
): Offers {
  if (before.length + after.length > MAX_LINE_BYTES) return newOffers("", "", emptyWordAfter(""));
  const [walk, word] = walkToCursor(node, command, before);
  const offers = newOffers(before, after, word);
  if (walk.isLost !== true) offerNext(offers, walk);
  return offers;
}
