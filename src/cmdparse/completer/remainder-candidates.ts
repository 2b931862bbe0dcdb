// Completes a remainder that has begun, or that would begin with the word being typed.
//
//   `fix t▮`, with `complete = { "fix the bug" }`  ->  { "the bug" }
import {
  addCandidate,
  type Candidates,
  newCandidates,
  type Request,
  withTextToMatch,
} from "../candidates/candidates";
import { choiceText } from "../candidates/choices";
import { filterMatching } from "../candidates/matching";
import { endsAfter, lastRawWord, repeats } from "../candidates/raw-text";
import { addChoices, ANY_WORD, type Slot, type Verdict } from "../candidates/spelling";
import type { Parameter } from "../definition/model";
import { addEditorText } from "../features/native-completion/editor-text";
import { addShellWords } from "../features/native-completion/shell-candidates";
import { addRawPaths } from "../features/paths/path-candidates";
import { awaitsValue, type Matches } from "../parser/matches";
import { consumerOf } from "../parser/meaning";
import type { WordLists } from "../parser/tokens";
import { partialParse } from "../parser/values";
import { escapeWithBackslashes } from "../tokenizer/quote";
import { wordAtEnd } from "../tokenizer/split";
import type { Word } from "../tokenizer/word";
import { capture } from "../util/strings";
import { wordSlot } from "./slots";
import {
  addValues,
  listFor,
  needsWholeText,
  pathRulesOf,
  valueMatcher,
  withValidate,
} from "./value-candidates";

/** A candidate is matched against the whole text so far, or else against its last word. */
function addListedText(
  candidates: Candidates,
  matches: Matches,
  slot: Slot,
  parameter: Parameter,
  front: string,
  text: string,
): void {
  const word = { ...candidates.word, text };
  const partial = partialParse(matches, word);
  const list = listFor(candidates, parameter.complete ?? [], parameter, partial, front + word.text);
  const matcher = valueMatcher(candidates, matches.scope, parameter, word.text);
  const isAnyCase = valueMatcher(
    candidates,
    matches.scope,
    parameter,
    front + word.text,
  ).ignoresCase;
  const ends =
    front === "" ? [] : filterMatching(matcher, endsAfter(front, list, isAnyCase), choiceText);
  addChoices(candidates, slot, ends);
  const others = list.filter((choice) => !repeats(front, text, choice, matcher));
  addChoices(candidates, slot, others, matcher);
}

/** Whether candidates are inserted as they are, with no quotes or escapes. */
function isRawText(parameter: Parameter): boolean {
  const { complete } = parameter;
  if (complete === "shellcmdline" || parameter.choices !== undefined) return false;
  if (parameter.split === true) return complete === "cmdline";
  // With `complete = "file"` and no such type, each word is a path of its own.
  return pathRulesOf(parameter)?.isExpanded ?? complete !== undefined;
}

/** Adds the candidates for the last word of a remainder that begins at the byte `start`. */
function addWords(
  candidates: Candidates,
  matches: Matches,
  slot: Slot,
  parameter: Parameter,
  start: number,
): void {
  const { complete, choices } = parameter;
  const front = string.sub(matches.line.text, start, candidates.word.start - 1);
  const typed = candidates.word.text;
  const needsAll = needsWholeText(matches.scope, parameter, typed);
  if (choices === undefined && complete === "shellcmdline") {
    return withTextToMatch(candidates, typed, needsAll, () =>
      addShellWords(candidates, slot, parameter, front),
    );
  }
  if (!isRawText(parameter)) {
    if (parameter.split === true || (complete !== undefined && choices === undefined))
      addValues(candidates, matches, slot, parameter);
    return;
  }
  const judge = (text: string): Verdict =>
    text !== "" && slot.judge(capture(text, "^%S*")) === "unquoted" ? "verbatim" : "never";
  const raw = { head: "", judge };
  withTextToMatch(candidates, typed, needsAll, (text) => {
    const rules = pathRulesOf(parameter);
    if (rules !== undefined)
      addRawPaths(candidates, withValidate(raw, parameter), rules, front, text);
    else if (typeof complete === "string")
      addEditorText(candidates, raw, parameter, complete, front, text);
    else
      addListedText(
        candidates,
        matches,
        withValidate(raw, parameter, front),
        parameter,
        front,
        text,
      );
  });
}

/** `word` is the last word as the parser split it. A remainder that is one text has its own rules. */
export function completeRemainder(
  matches: Matches,
  request: Request,
  word: Word,
  parameter: Parameter,
  start: number,
): Candidates {
  const { text } = matches.line;
  if (isRawText(parameter)) {
    word = lastRawWord(text, start);
  } else if (parameter.split !== true) {
    word = wordAtEnd({ text, isUnfinished: true }, start);
  }
  const candidates = newCandidates(
    request,
    word,
    parameter.split === true ? matches.line.dialect : undefined,
  );
  if (word.isTable !== true) addWords(candidates, matches, ANY_WORD, parameter, start);
  return candidates;
}

/**
 * Adds candidates for raw text that starts inside the word being typed, as in `--run=ma`. Raw text
 * has no quotes, so `"a b` is two words here.
 */
export function addRawStart(
  candidates: Candidates,
  matches: Matches,
  parameter: Parameter,
  start: number,
): void {
  const { word, request } = candidates;
  const last = completeRemainder(matches, request, word, parameter, start);
  const front = string.sub(request.before, word.start, last.word.start - 1);
  candidates.lacksList ||= last.lacksList;
  for (const [index, candidate] of ipairs(last.words))
    addCandidate(candidates, front + candidate, "value", last.items?.[index - 1]?.help);
}

/** Adds the words that would start a parser's own remainder. */
export function addRemainderStart(
  candidates: Candidates,
  matches: Matches,
  lists: WordLists,
  parameter: Parameter,
): void {
  const { word } = candidates;
  // Where something else takes a positional word, only an unknown option starts a greedy remainder.
  const takesPositionalWord = consumerOf(matches, word).kind === "remainder";
  if (awaitsValue(matches) || (!takesPositionalWord && parameter.greedy !== true)) return;

  if (isRawText(parameter) && word.typed !== undefined) {
    if (takesPositionalWord) addRawStart(candidates, matches, parameter, word.start);
    return;
  }

  const slot = wordSlot(matches, lists, ({ kind }) => kind === "remainder");
  // A remainder that is one text would keep quotes, so a candidate that needs them is left out.
  const judge = (text: string): Verdict => {
    const verdict = slot.judge(text);
    const staysUnquoted =
      word.quoting === undefined && escapeWithBackslashes(text, candidates.dialect) === text;
    const mayBeQuoted = takesPositionalWord && (parameter.split === true || verdict === "unquoted");
    return mayBeQuoted || (verdict === "unquoted" && staysUnquoted) ? verdict : "never";
  };
  addWords(candidates, matches, { ...slot, judge }, parameter, candidates.word.start);
}
