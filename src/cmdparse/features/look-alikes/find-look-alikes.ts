// Finds the words that look right to a person but would be read as something else.
import type { Suggestions } from "../../api/key-types";
import { hasChoice, listOf } from "../../candidates/choices";
import { isPath } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import { matchOption } from "../../parser/meaning";
import type { Problem, Swap } from "../../parser/problems";
import { deepest, dialectOf, findOption, pairsIn } from "../../parser/scope";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type Scope,
  type Token,
} from "../../parser/tokens";
import { hasReadyWords } from "../../tokenizer/line";
import { wordFrom } from "../../tokenizer/split";
import { isUnquoted, type Word } from "../../tokenizer/word";
import { hasFeature } from "../../util/features";
import { host } from "../../util/host";
import { capture, contains, endsWith, hasPattern, isAscii } from "../../util/strings";
import { fixedBareWordsIn } from "../pairs/bare-word-lookup";
import { endOfTable } from "../pairs/lexemes";
import { keyOf } from "../pairs/pair-words";
import { expandPath, expandsOnlyUnquoted } from "../paths/expand-path";
import {
  closesCurlyQuote,
  lateQuote,
  opensCurlyQuote,
  swappedDash,
  swappedSpace,
  type Vocabulary,
  withStraightQuotes,
} from "./look-alike-text";

interface Suspect {
  readonly matches: Matches;
  readonly tokens: readonly Token[];
  readonly index: number;
  readonly token: Token;
  readonly scope: Scope;
  /** The whole word, also for one option of a cluster. */
  readonly word: Word;
  /** What the line is refused for already. */
  readonly otherProblem?: Problem;
}

/** A swap, and where it ends if that is after its word. */
type Finding = Swap & { readonly stop?: number };

const MAX_SUGGESTED_BYTES = 60;

// A quote that is not closed within this many words is marked alone.
const MAX_QUOTED_WORDS = 50;

function isFixedChoice(choices: Suggestions | undefined, text: string): boolean {
  return choices !== undefined && typeof choices !== "function" && hasChoice(listOf(choices), text);
}

function vocabularyAt({ scope, token }: Suspect): Vocabulary {
  const { subcommandNamed, positionals } = scope.definition;
  const consumers =
    hasParameter(token) && token.parameter.kind === "option" ? [token.parameter] : positionals;
  return {
    isOption(text) {
      const match = matchOption(scope, { text, start: 1, stop: text.length });
      if (match?.kind !== "cluster") return match?.kind === "option";
      // `—other` is not `-o ther`.
      return match.options.every((option) => option.value === undefined);
    },
    isWord: (text) =>
      subcommandNamed.has(text) ||
      consumers.some((it) => isFixedChoice(it.choices, text)) ||
      (deepest(scope, "hasUnprefixedOptions") === true &&
        fixedBareWordsIn(scope).some((it) => it.word === text)),
  };
}

function goesToPath(token: Token | undefined): boolean {
  return token !== undefined && hasParameter(token) && isPath(token.parameter);
}

/** Whether the words from a suspect to `last` may be why the line is refused. */
function mayExplain({ word, otherProblem }: Suspect, last?: Word): boolean {
  if (otherProblem?.word === undefined) return otherProblem !== undefined;
  const isAfter = otherProblem.word.start > (last ?? word).stop;
  return (
    otherProblem.word.stop >= word.start && !(isAfter && otherProblem.kind === "unknown_option")
  );
}

/** Text may well have these marks, so they count only in a path or where they may explain another problem. */
function isHarmful(suspect: Suspect, other?: Token): boolean {
  return goesToPath(suspect.token) || goesToPath(other) || mayExplain(suspect, other?.word);
}

function curlyQuotes(suspect: Suspect): Finding | undefined {
  const { matches, tokens, index, word } = suspect;
  if (!opensCurlyQuote(word.text) || dialectOf(matches.scope) === "fargs") return undefined;
  const closing = tokens
    .slice(index, index + MAX_QUOTED_WORDS)
    .find((it) => closesCurlyQuote(it.word.text));
  if (!isHarmful(suspect, closing)) return undefined;
  const last = closing?.word ?? word;
  return {
    kind: "quotes",
    meant: withStraightQuotes(string.sub(matches.line.text, word.start, last.stop)),
    stop: last.stop,
  };
}

function quoteInMiddle(suspect: Suspect): Finding | undefined {
  const { matches, tokens, index, word } = suspect;
  if (!contains(word.text, '"')) return undefined;
  const near = tokens.slice(index, index + MAX_QUOTED_WORDS);
  const owner = near.filter((it) => it.word.start <= word.stop).pop();
  const value = owner !== undefined && isNamed(owner) ? (owner.value ?? "") : word.text;
  const [last, swap] = lateQuote(
    matches.line,
    word,
    string.sub(word.text, 1, -value.length - 1),
    (it) => goesToPath(owner) && expandsOnlyUnquoted(it),
  );
  if (last === undefined) return undefined;
  const quoted = near.filter((it) => it.word.start <= last.stop);
  const pathWord = quoted.find((it) => goesToPath(it) && !host.exists(it.word.text));
  const isHarm = pathWord !== undefined || mayExplain(suspect, last);
  return isHarm ? { ...swap, stop: last.stop } : undefined;
}

function singleDash({ scope, token, tokens, index, word }: Suspect): Finding | undefined {
  const name = capture(string.sub(word.text, 1, word.lettersLength), "^%-[^-=][^=]+");
  if (name === "" || word.startsQuoted === true) return undefined;
  if (findOption(scope, `-${name}`) === undefined || findOption(scope, name) !== undefined)
    return undefined;

  const last = tokens
    .slice(index, index + name.length)
    .filter((it) => it.word.start <= word.stop)
    .pop();
  const value = last?.kind === "option" ? last.value : undefined;
  const isChoice = last?.kind === "option" && isFixedChoice(last.parameter.choices, value ?? "");
  const isMisread =
    token.kind === "unknown" ? token.name !== undefined : value !== undefined && !isChoice;
  const rest = string.sub(word.typed ?? word.text, name.length + 1);
  const meant = `-${name}${word.lettersLength === undefined ? "" : "="}${rest}`;
  return isMisread ? { kind: "single_dash", meant } : undefined;
}

function spacedEquals(suspect: Suspect): Finding | undefined {
  const {
    matches: { line },
    scope,
    tokens,
    index,
    word,
  } = suspect;
  const [key, front, back] = string.match(line.text, "^([^=%s]+)(%s*)=(%s*)", word.start);
  if (key === undefined || !isUnquoted(word) || (front === "" && back === "")) return undefined;
  const isPair = pairsIn(scope) !== undefined && keyOf(`${key}=`) !== undefined;
  if (!isPair && findOption(scope, `${key}=`) === undefined) return undefined;

  const start = word.start + `${key}${front}=${back}`.length;
  const isTable = string.sub(line.text, start, start) === "{" && hasFeature("pairs");
  // `title= x` lacks its value, and is told so.
  if (front === "" && (!isTable || word.stop >= start)) return undefined;
  const parts = tokens.slice(index + 1, index + (front !== "" && back !== "" ? 3 : 2));
  if (!isHarmful(suspect, parts[parts.length - 1]) && !goesToPath(parts[0])) return undefined;

  // Half a table is no use as a suggestion.
  const stop =
    (isTable ? endOfTable(line.text, start) : wordFrom(line, start)?.stop) ?? line.text.length;
  const value = string.sub(line.text, start, stop);
  const isWhole =
    !isTable || (endsWith(value, "}") && key.length + value.length < MAX_SUGGESTED_BYTES);
  return { kind: "spaced_equals", meant: isWhole ? `${key}=${value}` : undefined, stop };
}

/** `C:\dir\ --dry-run` is one word, since the backslash that ends the folder escapes the space. */
function joiningBackslash(suspect: Suspect): Finding | undefined {
  const { typed = "" } = suspect.word;
  const hasDrive = hasPattern(typed, "^%a:[/\\]") || hasPattern(typed, "^[^=]*=%a:[/\\]");
  const [path, rest] = string.match(typed, "^(.*)\\ (.*)$");
  if (
    !hasDrive ||
    path === undefined ||
    rest === undefined ||
    suspect.matches.line.isJoined === true
  )
    return undefined;
  if (!vocabularyAt(suspect).isOption(rest)) return undefined;
  // A drive's root needs a slash of some kind.
  return { kind: "backslash", meant: `${path}${endsWith(path, ":") ? "/" : ""} ${rest}` };
}

/** Whether the word is known to be right: a choice, or the name of something that exists. */
function isVouchedFor({ matches, token, word, otherProblem }: Suspect): boolean {
  if (!hasParameter(token)) return host.exists(word.text);
  const value = isNamed(token) ? (token.value ?? "") : word.text;
  const { choices, complete } = token.parameter;
  const hasPassed = matches.problem === undefined && otherProblem?.word !== token.word;
  if (choices !== undefined && hasPassed && value !== "") return true;
  if (isFixedChoice(choices ?? (typeof complete === "string" ? undefined : complete), value))
    return true;
  const path = hasFeature("paths")
    ? expandPath(value, { isReady: hasReadyWords(matches.line) })[0]
    : value;
  return path !== undefined && host.exists(path);
}

function examine(suspect: Suspect): Finding | undefined {
  const { token, word } = suspect;
  const swapped = (): Finding | undefined => {
    const vocabulary = vocabularyAt(suspect);
    // In `--title=a b` the space is beside a value; in `-s b` it is beside the option.
    const isValue = isNamed(token)
      ? contains(word.text, "=")
      : hasParameter(token) &&
        token.parameter.kind === "option" &&
        token.parameter.choices === undefined;
    return (
      (token.kind === "option" ? undefined : swappedDash(word.text, vocabulary)) ??
      swappedSpace(word.text, vocabulary, isValue) ??
      curlyQuotes(suspect)
    );
  };
  if (token.word.spacedValue !== undefined) return undefined;
  // A word that is right by itself was still meant as a key, if it or what follows is refused.
  const spaced =
    (suspect.otherProblem?.word?.stop ?? 0) >= word.start ? spacedEquals(suspect) : undefined;
  if (spaced !== undefined || isBareWord(token)) return spaced;
  if (!isUnquoted(word)) return singleDash(suspect);
  const finding =
    (isAscii(word.text) ? undefined : swapped()) ??
    singleDash(suspect) ??
    quoteInMiddle(suspect) ??
    spacedEquals(suspect) ??
    joiningBackslash(suspect);
  return finding === undefined || isVouchedFor(suspect) ? undefined : finding;
}

export function findLookAlike(
  matches: Matches,
  tokens: readonly Token[],
  otherProblem?: Problem,
): Problem | undefined {
  const limit = math.min(matches.optionsEnd ?? Infinity, matches.remainder?.word.start ?? Infinity);
  let depth = 0;
  let end = 0;
  for (const [position, token] of ipairs(tokens)) {
    const scope = matches.scopes[depth] ?? matches.scope;
    const { start } = token.word;
    if (token.kind === "subcommand") depth++;
    else if (isLeafToken(token)) end = math.max(end, token.word.stop);
    else if (start > end && start < limit && token.word.isTable !== true) {
      const word =
        (token.kind === "option" ? wordFrom(matches.line, start) : undefined) ?? token.word;
      end = word.stop;
      const finding = examine({
        matches,
        tokens,
        index: position - 1,
        token,
        scope,
        word,
        otherProblem,
      });
      if (finding !== undefined) {
        const { stop = word.stop } = finding;
        const span = { text: string.sub(matches.line.text, start, stop), start, stop };
        return { kind: "look_alike", scope, word: span, swap: finding, otherProblem };
      }
    }
  }
  return undefined;
}
