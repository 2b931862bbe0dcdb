// Lists a tree's candidates for the word at the cursor: the next parameter's choices, then
// subcommands, then flags.
//
//   `:Lamp set <Tab>`  ->  `red`, `"warm white"`, `-slowly`, `--help`
import type { TreeNode } from "../../api/tree-types";
import {
  addCandidate,
  type Candidates,
  isOverLimit,
  newCandidates,
  rankAcrossKinds,
  type Request,
} from "../../candidates/candidates";
import { filterMatching, isMatch, type Matcher, matcherFor } from "../../candidates/matching";
import { addChoices, type Slot, spell } from "../../candidates/spelling";
import type { TypedCommand } from "../../nvim/grammar";
import { HELP_OPTION } from "../../parser/scope";
import { host } from "../../util/host";
import { childNames, childOf, flagsOf } from "./tree-nodes";
import { flagIndex, advanceToParameter, parseTreeToCursor, type TreeState } from "./tree-parser";

const itself = (text: string): string => text;

function addFlags(candidates: Candidates, state: TreeState, matcher: Matcher): void {
  if (candidates.word.quoting !== undefined) return;
  for (const flag of filterMatching(matcher, flagsOf(state.node), itself))
    addCandidate(candidates, flag, "option", undefined, flag);
  if (state.helpDepth === undefined && isMatch(matcher, "--help") && host.showsHelpFlag()) {
    addCandidate(candidates, "--help", "option", HELP_OPTION.help, "--help");
  }
}

function addNextWords(candidates: Candidates, state: TreeState): void {
  const { node } = state;
  const matcher = matcherFor(candidates.asked.text, candidates.request.matchOptions);
  const takesSubcommand = state.hasParameters !== true;
  // A choice that is spelled like a flag needs quotes. A subcommand's name wins even in quotes, so
  // a choice with that name is left out.
  const slot: Slot = {
    head: "",
    quoteOffset: 0,
    judge: (text) => {
      if (takesSubcommand && childOf(node, text) !== undefined) return "never";
      return text === "--help" || flagIndex(node, text) !== undefined ? "quoted" : "unquoted";
    },
  };

  const consumer = advanceToParameter(state);
  addChoices(candidates, slot, consumer?.choices ?? [], matcher);
  // For an empty word, cmdTree offers " " for an optional parameter and `[name]` for a positional.
  // Those are only reminders, so the menus of completion plugins do not get them.
  if (candidates.word.start > candidates.word.stop && candidates.request.leavesKeyword !== true) {
    const { kind, name } = consumer?.declaration ?? {};
    if (kind === "optional") addCandidate(candidates, " ", "value");
    if (name !== undefined) addCandidate(candidates, `[${name}]`, "value");
  }
  const nameSlot: Slot = { ...slot, judge: () => "unquoted" };
  for (const name of filterMatching(matcher, takesSubcommand ? childNames(node) : [], itself)) {
    addCandidate(candidates, spell(candidates, nameSlot, name), "subcommand", undefined, name);
  }
  addFlags(candidates, state, matcher);
  rankAcrossKinds(candidates);
}

export function completeTree(node: TreeNode, command: TypedCommand, request: Request): Candidates {
  if (isOverLimit(request)) return newCandidates(request);
  const [state, word] = parseTreeToCursor(node, command, request.before);
  const candidates = newCandidates(request, word);
  if (state.isLost !== true) addNextWords(candidates, state);
  return candidates;
}
