// Finds the first word that looks right to a person, but that the parser reads as something else.
// Such a line is rejected: if `—dry-run` were read as a file name, the command would run for real.
//
//   `—dry-run`   ->  `--dry-run`      `-split left`  ->  `--split left`
//   `“my day”`   ->  `"my day"`       `depth = 2`    ->  `depth=2`
import type { Suggestions } from "../../api/key-types";
import { hasChoice, listOf } from "../../candidates/choices";
import { isPath } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import { matchOption } from "../../parser/meaning";
import type { Problem, Swap } from "../../parser/problems";
import { allowsUnknown, deepest, dialectOf, findOption, pairsIn } from "../../parser/scope";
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

/** A word to examine, with its context. `index` is the 0-based index of `token` in `tokens`. */
interface Suspect {
  readonly matches: Matches;
  readonly tokens: readonly Token[];
  readonly index: number;
  readonly token: Token;
  readonly scope: Scope;
  /** The whole word, even if the token is one option of a cluster. */
  readonly word: Word;
  /** The problem for which the line is rejected in any case. */
  readonly otherProblem?: Problem;
}

/** A look-alike. `stop` is its last byte, if it covers several words. */
type Finding = Swap & { readonly stop?: number };

/** For `win = { … }` with a longer table, the message does not suggest a spelling. */
const MAX_SUGGESTED_BYTES = 60;

/** How many words are searched for a closing quote. */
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
      // `—other` must not be corrected to `-other`, which means `-o ther`.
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

/**
 * Whether the words from the suspect to `last` may be the cause of the line's other problem. They
 * cannot cause a problem that comes before them, or an unknown option after them.
 */
function mayExplain({ word, otherProblem }: Suspect, last?: Word): boolean {
  if (otherProblem?.word === undefined) return otherProblem !== undefined;
  const isAfter = otherProblem.word.start > (last ?? word).stop;
  return (
    otherProblem.word.stop >= word.start && !(isAfter && otherProblem.kind === "unknown_option")
  );
}

/**
 * Curly quotes and a spaced `=` may be intended in free text. So they count only in a file path, or
 * if they may explain another problem. `other` is a later token of the same look-alike.
 */
function isHarmful(suspect: Suspect, other?: Token): boolean {
  return goesToPath(suspect.token) || goesToPath(other) || mayExplain(suspect, other?.word);
}

/** `“my day”` is two words, since curly quotes do not quote. */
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

/** `-L1,3:"my file.c"` is two words, since a quote cannot open inside a value. */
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
  if (pathWord === undefined && !mayExplain(suspect, last)) return undefined;
  return { ...swap, stop: last.stop };
}

/** `-split` is read as `-s plit`, or as an unknown option, although `--split` is declared. */
function singleDash({ scope, token, tokens, index, word }: Suspect): Finding | undefined {
  const name = capture(string.sub(word.text, 1, word.lettersLength), "^%-[^-=][^=]+");
  if (name === "" || word.startsQuoted === true) return undefined;
  if (findOption(scope, `-${name}`) === undefined || findOption(scope, name) !== undefined)
    return undefined;

  // The last option of the cluster is the one that takes the rest of the word as its value.
  const last = tokens
    .slice(index, index + name.length)
    .filter((it) => it.word.start <= word.stop)
    .pop();
  const value = last?.kind === "option" ? last.value : undefined;
  const isChoice = last?.kind === "option" && isFixedChoice(last.parameter.choices, value ?? "");
  const isMisread =
    token.kind === "unknown" ? token.name !== undefined : value !== undefined && !isChoice;
  const rest = string.sub(word.typed ?? word.text, name.length + 1);
  // `-message"fix it"` becomes `--message="fix it"`.
  const meant = `-${name}${word.lettersLength === undefined ? "" : "="}${rest}`;
  return isMisread ? { kind: "single_dash", meant } : undefined;
}

/** `depth = 2` is three words, unless the parser has spaced pairs. */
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
  // `title= x` already gets the message that `title=` needs a value.
  if (front === "" && (!isTable || word.stop >= start)) return undefined;
  const parts = tokens.slice(index + 1, index + (front !== "" && back !== "" ? 3 : 2));
  if (!isHarmful(suspect, parts[parts.length - 1]) && !goesToPath(parts[0])) return undefined;

  // Suggest the whole table or nothing.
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
  if (!hasDrive || path === undefined || rest === undefined) return undefined;
  // In a joined line, the backslash was added by us and not by the user.
  if (suspect.matches.line.isJoined === true) return undefined;
  if (!vocabularyAt(suspect).isOption(rest)) return undefined;
  // `C:\ --dry-run` becomes `C:/ --dry-run`, since `C:` alone is not the drive's root.
  return { kind: "backslash", meant: `${path}${endsWith(path, ":") ? "/" : ""} ${rest}` };
}

/** Whether the word is right as it is: a choice, a listed candidate, or a path that exists. */
function isKnownValue({ matches, token, word, otherProblem }: Suspect): boolean {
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

/** The checks for a word with non-ASCII characters: long dashes, other spaces, and curly quotes. */
function swappedCharacter(suspect: Suspect): Finding | undefined {
  const { token, word } = suspect;
  const vocabulary = vocabularyAt(suspect);
  // With a non-ASCII space, `--title=a b` is one value, but `-s b` was meant as two words.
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
}

/** Runs each check on one word, and returns the first finding. */
function examine(suspect: Suspect): Finding | undefined {
  const { token, word, otherProblem } = suspect;
  if (token.word.spacedValue !== undefined) return undefined;
  // In `reveal = true`, `reveal` may be valid alone. If the line is rejected there or later, the
  // word was still meant as a key.
  const isRejectedFromHere =
    otherProblem?.word !== undefined && otherProblem.word.stop >= word.start;
  const spaced = isRejectedFromHere ? spacedEquals(suspect) : undefined;
  if (spaced !== undefined || isBareWord(token)) return spaced;
  if (!isUnquoted(word)) return singleDash(suspect);
  const finding =
    (isAscii(word.text) ? undefined : swappedCharacter(suspect)) ??
    singleDash(suspect) ??
    quoteInMiddle(suspect) ??
    spacedEquals(suspect) ??
    joiningBackslash(suspect);
  return finding === undefined || isKnownValue(suspect) ? undefined : finding;
}

/** `allow_unknown` must not ignore `delete —dry-run`, if `--dry-run` is an option of the parent. */
function examineWithParents(suspect: Suspect): Finding | undefined {
  const { token } = suspect;
  let finding = examine(suspect);
  if (token.kind !== "unknown" || token.isIgnored !== true) return finding;
  for (let scope = suspect.scope.parent; scope !== undefined; scope = scope.parent)
    if (allowsUnknown(scope)) finding ??= examine({ ...suspect, scope });
  return finding;
}

/** Returns the first look-alike as a problem. Words after `--` and in the remainder are skipped. */
export function findLookAlike(matches: Matches, otherProblem?: Problem): Problem | undefined {
  const { tokens } = matches;
  const limit = math.min(matches.optionsEnd ?? Infinity, matches.remainder?.word.start ?? Infinity);
  let depth = 0;
  // The options of a cluster share a word, which is examined only once.
  let examinedTo = 0;
  for (const [position, token] of ipairs(tokens)) {
    const scope = matches.scopes[depth] ?? matches.scope;
    const { start } = token.word;
    if (token.kind === "subcommand") depth++;
    else if (isLeafToken(token)) examinedTo = math.max(examinedTo, token.word.stop);
    else if (start > examinedTo && start < limit && token.word.isTable !== true) {
      const word =
        (token.kind === "option" ? wordFrom(matches.line, start) : undefined) ?? token.word;
      examinedTo = word.stop;
      const finding = examineWithParents({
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
