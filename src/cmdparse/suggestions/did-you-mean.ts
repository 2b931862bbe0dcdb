// "Did you mean": the nearest word that would be right, as `--force` is for `--forse`.
import type { Parameter } from "../definition/model";
import { asOneItem, numberFor, wordsOfType } from "../definition/types";
import type { Problem } from "../parser/problems";
import type { Scope } from "../parser/tokens";
import { MAX_DRY_RUN_BYTES } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { allNearest } from "../util/nearest";
import { startsWith } from "../util/strings";
import {
  aliasesIn,
  bareWords,
  choicesFor,
  type MessageContext,
  nearestKeys,
  optionNames,
  optionsWithoutDashes,
  subcommandError,
  subcommandNames,
  suspectsIn,
} from "./alternatives";
import { type Home, homeOf } from "./misplaced";

/** The word that a user probably meant. */
export interface Suggestion {
  readonly meant: string;
  /** The typed word that `meant` replaces. */
  readonly word: Word;
  /** What is replaced: an option's name, the whole word, a value, or a look-alike's exact text. */
  readonly role: "name" | "word" | "value" | "text";
  /** Whether another word is just as near, as `note1` and `note2` are for `note3`. */
  readonly isTied?: boolean;
  /** The positional that took `word`, if the line was rejected because of another word. */
  readonly takenBy?: Parameter;
}

/** Suggests the first of the nearest words, if there are any. */
function suggest(
  role: Suggestion["role"],
  word: Word,
  nearest: readonly string[],
): Suggestion | undefined {
  const [meant] = nearest;
  if (meant === undefined) return undefined;
  return { role, word, meant, isTied: nearest.some((it) => it !== meant) };
}

/** For a misspelled subcommand or bare word that a positional has taken as its value. */
function nearestSwallowed(
  scope: Scope,
  context: MessageContext,
  names: readonly string[],
): Suggestion | undefined {
  for (const { word, parameter } of suspectsIn(scope, context)) {
    if (names.includes(word.text)) return undefined;
    const found = suggest("word", word, allNearest(word.text, names));
    if (found !== undefined) return { ...found, takenBy: parameter };
  }
  return undefined;
}

function nearestSwallowedKey(scope: Scope, context: MessageContext): Suggestion | undefined {
  for (const { word, parameter } of suspectsIn(scope, context)) {
    const found =
      word.startsQuoted === true ? undefined : suggest("name", word, nearestKeys(scope, word.text));
    if (found !== undefined) return { ...found, takenBy: parameter };
  }
  return undefined;
}

/** For a word that was meant as an option: `cdw=src` for `cwd=src`, or `amend` for `--amend`. */
function nearestOption(scope: Scope, word: Word): Suggestion | undefined {
  return (
    suggest("name", word, nearestKeys(scope, word.text)) ??
    suggest("name", word, optionsWithoutDashes(scope, word.text))
  );
}

function nearestValue(
  { scope, token, found }: Problem<"invalid_choice" | "invalid_value">,
  values: readonly string[],
  context: MessageContext,
): Suggestion | undefined {
  const { parameter, word } = token;
  // 13 is no misspelling of 12.
  if (numberFor(parameter, found) !== undefined) return undefined;
  const items = values.map((it) => asOneItem(parameter, it));
  // A choice may have been typed without its quotes: `my day` is rejected as `my`.
  const rest = `${string.sub(context.listing.partial.line.text, word.start, word.start + MAX_DRY_RUN_BYTES)} `;
  const spelledOut = items.find((it) => it.length > found.length && startsWith(rest, `${it} `));
  const nearest =
    spelledOut === undefined ? allNearest(asOneItem(parameter, found), items) : [spelledOut];
  const value = suggest("value", word, nearest);
  if (parameter.kind !== "positional") return value;
  return (
    (found.length > 1 ? suggest("name", word, optionsWithoutDashes(scope, found)) : undefined) ??
    value ??
    suggest("name", word, nearestKeys(scope, found)) ??
    suggest(
      "word",
      word,
      allNearest(found, subcommandNames(scope, context).concat(bareWords(scope, context))),
    ) ??
    nearestSwallowedKey(scope, context)
  );
}

/** `isMisplaced` says that the offending word is spelled right, and belongs to another parser. */
export function suggestionFor(
  problem: Problem,
  context: MessageContext,
  isMisplaced: boolean,
): Suggestion | undefined {
  const { scope } = problem;
  const swallowedSubcommand = (): Suggestion | undefined =>
    nearestSwallowed(scope, context, subcommandNames(scope, context));
  if (isMisplaced) return swallowedSubcommand();
  switch (problem.kind) {
    case "look_alike":
      return suggest(
        "text",
        problem.word,
        problem.swap.meant === undefined ? [] : [problem.swap.meant],
      );
    case "invalid_choice":
      return nearestValue(problem, choicesFor(problem.token.parameter, context), context);
    case "invalid_value":
      return nearestValue(problem, wordsOfType(problem.token.parameter), context);
    case "missing_subcommand":
      return swallowedSubcommand();
    case "unknown_option":
      return (
        suggest("name", problem.word, allNearest(problem.name, optionNames(scope))) ??
        swallowedSubcommand()
      );
    case "unexpected_argument": {
      const { word } = problem;
      const bare = bareWords(scope, context);
      return (
        nearestOption(scope, word) ??
        suggest("word", word, allNearest(word.text, bare)) ??
        nearestSwallowedKey(scope, context) ??
        nearestSwallowed(scope, context, bare)
      );
    }
    case "unknown_subcommand": {
      const { word } = problem;
      const names = subcommandNames(scope, context);
      if (names.includes(word.text) || subcommandError(scope, context) !== undefined)
        return undefined;
      const others = startsWith(word.text, "-")
        ? optionNames(scope)
        : aliasesIn(scope).concat(bareWords(scope, context));
      return (
        nearestOption(scope, word) ??
        suggest("word", word, allNearest(word.text, names.concat(others))) ??
        swallowedSubcommand()
      );
    }
    default:
      return undefined;
  }
}

/** What a message can add to the problem itself. The last three fields come from features/fixes. */
export interface Advice {
  readonly suggestion?: Suggestion;
  /** Where the offending word belongs, if it is another parser's option. */
  readonly home?: Home;
  /** The sentence that describes a fix, followed by shorter forms of that sentence. */
  readonly sentences?: readonly string[];
  /** The whole corrected text. Nil if the input was a list of words. */
  readonly fix?: string;
  /** Whether the fix moves a `!` from a subcommand to the command. */
  readonly isForBang?: boolean;
}

/** The advice that the core gives without features/fixes. */
export function coreAdvice(problem: Problem, context: MessageContext): Advice {
  const home = homeOf(problem, context);
  return { home, suggestion: suggestionFor(problem, context, home !== undefined) };
}
