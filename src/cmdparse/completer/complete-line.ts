// Completes a line: parses the finished words, and lists what the parser would accept next.
//
//   `open --s▮`  ->  { "--side=", "--split" }
import type { CompletionOptions } from "../api/call-options";
import {
  type Candidates,
  isOverLimit,
  newCandidates,
  rankAcrossKinds,
  type Request,
} from "../candidates/candidates";
import type { Definition } from "../definition/model";
import { addBareWords, addKeys } from "../features/pairs/pair-candidates";
import { matchToCursor } from "../parser/match-line";
import { awaitsValue, hasRoom, type Matches, mayEnterSubcommand } from "../parser/matches";
import { meaningOf, namedIn } from "../parser/meaning";
import { consumersOfNextWord } from "../parser/positionals";
import { valueStartOf } from "../parser/remainder";
import { pairsIn, rootScope } from "../parser/scope";
import {
  isBareWord,
  type OptionToken,
  type PairToken,
  type Scope,
  type WordLists,
} from "../parser/tokens";
import { listsAtCursor, partialValues } from "../parser/values";
import type { Word } from "../tokenizer/word";
import { hasPattern } from "../util/strings";
import {
  addOptions,
  addSubcommands,
  type Availability,
  availabilityIn,
  isCandidate,
  takesValue,
} from "./name-candidates";
import { addRawStart, addRemainderStart, completeRemainder } from "./remainder-candidates";
import { attachedSlot, wordSlot } from "./slots";
import { addValues } from "./value-candidates";

function addPositionals(
  candidates: Candidates,
  matches: Matches,
  lists: WordLists,
  free: Availability,
): void {
  const slot = wordSlot(matches, lists, ({ kind }) => kind === "positional_word");
  const consumers = consumersOfNextWord(matches);
  for (const positional of matches.scope.definition.positionals) {
    const coming = consumers.get(positional);
    const isWanted = (candidates.request.onlyFor ?? positional) === positional;
    if (coming !== undefined && isWanted && isCandidate(free, positional))
      addValues(candidates, matches, slot, positional, coming);
  }
}

function takesOptions(matches: Matches): boolean {
  return matches.optionsEnd === undefined && !awaitsValue(matches);
}

/** Adds the values, bare words, keys and subcommands that a whole word could be. */
function addWholeWords(
  candidates: Candidates,
  matches: Matches,
  lists: WordLists,
  free: Availability,
): void {
  const { scope, pendingOption } = matches;
  if (pendingOption === undefined) {
    if (hasRoom(matches)) addPositionals(candidates, matches, lists, free);
  } else if (takesValue(free, scope, pendingOption.parameter, 0)) {
    const slot = wordSlot(matches, lists, ({ kind }) => kind === "value");
    addValues(candidates, matches, slot, pendingOption.parameter);
  }
  const mayBeOption = takesOptions(matches) && candidates.word.quoting === undefined;
  if (mayBeOption && matches.hasUnprefixedOptions === true) {
    addBareWords(candidates, matches, lists, free);
    const pairs = pendingOption === undefined ? pairsIn(scope) : undefined;
    if (pairs !== undefined && isCandidate(free, pairs))
      addKeys(candidates, matches, lists, pairs, free);
  }
  const { remainder } = scope.definition;
  if (remainder !== undefined && isCandidate(free, remainder))
    addRemainderStart(candidates, matches, lists, remainder);
  if (mayEnterSubcommand(matches)) addSubcommands(candidates, matches, lists);
}

/** The option or pair whose value is being typed in the same word, as in `--side=l` or `cwd=s`. */
function attachedOption(matches: Matches, word: Word): OptionToken | PairToken | undefined {
  const named = takesOptions(matches) ? namedIn(meaningOf(matches, word)) : undefined;
  // An `attached` letter can have a value only in this word, so `-u` is completed to `-uno`.
  const isLetter =
    named?.parameter.attached === true &&
    named.value === undefined &&
    hasPattern(word.text, "^%-%w$");
  if (isLetter) return { ...named, value: "" };
  const hasValue = named?.value !== undefined && named.parameter.maxValues > 0;
  return hasValue && !isBareWord(named) ? named : undefined;
}

/** `word` is the word being typed. If that is `key = value`, the candidates replace only the value. */
function addNextWords(candidates: Candidates, matches: Matches, word: Word): void {
  const free = availabilityIn(matches);
  const lists = listsAtCursor(matches, candidates.asked);
  const attached = attachedOption(matches, word);
  if (attached === undefined) {
    addWholeWords(candidates, matches, lists, free);
  } else if (
    takesValue(free, matches.scope, attached.parameter, 1) &&
    attached.parameter.minValues <= 1
  ) {
    const { parameter } = attached;
    if (parameter.greedy === true)
      addRawStart(candidates, matches, parameter, valueStartOf(matches.line, attached, word));
    else addValues(candidates, matches, attachedSlot(matches, lists, attached), parameter);
  }

  // `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
  const mayBeName = attached === undefined || !hasPattern(word.text, "=");
  const valueCount = candidates.words.length;
  if (takesOptions(matches) && mayBeName) addOptions(candidates, matches.scope, free);
  // A list that has only values keeps the order that its parameter gave it.
  const hasKinds =
    candidates.words.length > valueCount ||
    mayEnterSubcommand(matches) ||
    (attached === undefined && matches.hasUnprefixedOptions === true);
  if (hasKinds && candidates.request.matchOptions !== undefined) rankAcrossKinds(candidates);
}

export function complete(root: Scope, request: Request): Candidates {
  if (isOverLimit(request)) return newCandidates(request);
  const [matches, word] = matchToCursor(root, request.before, "auto_completing", partialValues);
  const { remainder, isLost } = matches;
  if (remainder !== undefined && isLost !== true) {
    return completeRemainder(matches, request, word, remainder.parameter, remainder.word.start);
  }
  const candidates = newCandidates(request, word.spacedValue ?? word, matches.line.dialect);
  if (isLost !== true && word.isTable !== true) addNextWords(candidates, matches, word);
  return candidates;
}

/** For `get_completion()`, which takes the arguments and a column instead of a command line. */
export function completeText(
  parser: Definition,
  text: string,
  column = text.length,
  options?: CompletionOptions,
  wantsItems?: boolean,
): Candidates {
  if (type(text) !== "string" || type(column) !== "number")
    throw "cmdparse: get_completion takes the text and a column; for a command's `complete`, use make_parser_completer()";
  const cursor = column > 0 ? math.floor(math.min(column, text.length)) : 0;
  const [before, after] = [string.sub(text, 1, cursor), string.sub(text, cursor + 1)];
  const showsHelp = options?.display?.help_flag;
  return complete(rootScope(parser), { before, after, showsHelp, wantsItems });
}
