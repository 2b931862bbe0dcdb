// What a tree offers for the word under the cursor.
import type { TreeNode } from "../api/tree-types";
import type { TypedCommand } from "../command/grammar";
import { offerChoices, spell, type Slot } from "../completion/candidate-spelling";
import { isMatch, matcherFor, filterMatching, type Matcher } from "../completion/matching";
import {
  isOverLimit,
  newOffers,
  offer,
  rankAcrossKinds,
  type Offers,
  type Request,
} from "../completion/offers";
import { host } from "../host/current-host";
import { HELP_OPTION } from "../reader/scope";
import { childNames, childOf, flagsOf } from "./tree-model";
import { flagIndex, nextParameter, parseTreeToCursor, type TreeState } from "./tree-walk";

const itself = (text: string): string => text;

function offerFlags(offers: Offers, state: TreeState, matcher: Matcher): void {
  if (offers.word.quoting !== undefined) return;
  for (const flag of filterMatching(matcher, flagsOf(state.node), itself))
    offer(offers, flag, "option", undefined, flag);
  if (state.helpDepth === undefined && isMatch(matcher, "--help") && host.showsHelpFlag()) {
    offer(offers, "--help", "option", HELP_OPTION.help, "--help");
  }
}

function offerNext(offers: Offers, state: TreeState): void {
  const { node } = state;
  const matcher = matcherFor(offers.asked.text, offers.request.matchOptions);
  const takesSubcommand = state.hasParameters !== true;
  const slot: Slot = {
    head: "",
    quoteOffset: 0,
    judge: (text) => {
      if (takesSubcommand && childOf(node, text) !== undefined) return "never";
      return text === "--help" || flagIndex(node, text) !== undefined ? "quoted" : "plain";
    },
  };

  const taker = nextParameter(state);
  offerChoices(offers, slot, taker?.choices ?? [], matcher);
  // cmdTree's reminders are no words, so a menu with kinds and descriptions is spared them.
  if (offers.word.start > offers.word.stop && offers.request.leavesKeyword !== true) {
    const { kind, name } = taker?.declaration ?? {};
    if (kind === "optional") offer(offers, " ", "value");
    if (name !== undefined) offer(offers, `[${name}]`, "value");
  }
  const nameSlot: Slot = { ...slot, judge: () => "plain" };
  for (const name of filterMatching(matcher, takesSubcommand ? childNames(node) : [], itself)) {
    offer(offers, spell(offers, nameSlot, name), "subcommand", undefined, name);
  }
  offerFlags(offers, state, matcher);
  rankAcrossKinds(offers);
}

export function completeTree(node: TreeNode, command: TypedCommand, request: Request): Offers {
  if (isOverLimit(request)) return newOffers(request);
  const [state, word] = parseTreeToCursor(node, command, request.before);
  const offers = newOffers(request, word);
  if (state.isLost !== true) offerNext(offers, state);
  return offers;
}
