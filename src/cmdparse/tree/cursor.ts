// What a tree offers, and hints at, for the word under the cursor.
import type { Namespace } from "../api/data";
import type { TreeNode } from "../api/tree";
import type { CommandName } from "../command/grammar";
import { optionsFor } from "../command/options";
import { offerOptions, offerSubcommands } from "../completion/names";
import { newOffers, offer, offerChoices, type Offers, type Slot } from "../completion/offers";
import type * as Hints from "../help/hint";
import { splitAtCursor } from "../reader/cursor";
import { MAX_LINE_BYTES } from "../reader/line";
import { findOption, HELP_OPTION, hasSubcommands } from "../reader/scope";
import { selectorsOf, selectorsStartingWith, subcommandsOf } from "../reader/subcommands";
import type { Word } from "../reader/words";
import { flagOf, nextOpening, walkWords, type Walk } from "./walk";

const noValues = (): Namespace => ({});

function walkToCursor(
  node: TreeNode,
  command: CommandName,
  before: string,
): LuaMultiReturn<[Walk, Word]> {
  const [finished, word] = splitAtCursor(before);
  const options = optionsFor(command.name, before, finished, command.bang);
  return $multi(walkWords(node, options, finished), word);
}

function offerNext(offers: Offers, walk: Walk): void {
  const { scope } = walk;
  const { definition } = scope;
  const prefix = offers.word.text;
  const takesSubcommand = walk.hasParameters !== true;
  const slot: Slot = {
    head: "",
    quoteOffset: 0,
    judge: (text) => {
      if (takesSubcommand && definition.subcommandNamed.has(text)) return "never";
      return findOption(scope, text) === undefined ? "bare" : "quoted";
    },
  };

  const opening = nextOpening(walk);
  offerChoices(offers, slot, opening?.choices ?? [], prefix);
  if (offers.word.start > offers.word.stop) {
    const { kind, name } = opening?.declaration ?? {};
    if (kind === "optional") offer(offers, " ", "value");
    if (name !== undefined) offer(offers, `[${name}]`, "value");
  }
  if (takesSubcommand) {
    const selectors = selectorsOf(subcommandsOf(definition), "auto_completing", noValues);
    offerSubcommands(
      offers,
      { ...slot, judge: () => "bare" },
      selectorsStartingWith(definition, selectors, prefix),
    );
  }
  offerOptions(offers, scope, (option) => option !== HELP_OPTION || walk.helpScope === undefined);
}

export function complete(
  node: TreeNode,
  command: CommandName,
  before: string,
  after: string,
): Offers {
  const isTooLong = before.length + after.length > MAX_LINE_BYTES;
  const [walk, word] = walkToCursor(node, command, isTooLong ? "" : before);
  const offers = newOffers(before, after, word);
  if (!isTooLong && walk.isLost !== true) offerNext(offers, walk);
  return offers;
}

export function hint(node: TreeNode, command: CommandName, before: string): Hints.Hint {
  const { problemHint, usageHint } = require("../help/hint") as typeof Hints;
  const [walk, word] = walkToCursor(node, command, before);
  if (walk.problem !== undefined && walk.helpScope === undefined)
    return problemHint(walk.problem, noValues);
  const { definition } = walk.scope;
  const group =
    walk.hasParameters !== true && hasSubcommands(definition) ? definition.groups[0] : undefined;
  return usageHint(
    walk.scope,
    undefined,
    flagOf(walk, word) ?? nextOpening(walk)?.parameter ?? group,
  );
}
