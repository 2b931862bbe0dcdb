// "Did you mean": the nearest word that would be right, as `--force` is for `--forse`.
import type { Parameter } from "../definition/model";
import { asOneItem, numberFor, wordsOfType } from "../definition/types";
import type { Problem } from "../parser/problems";
import type { Scope } from "../parser/tokens";
import { MAX_DRY_RUN_BYTES } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { nearest } from "../util/nearest";
import { startsWith } from "../util/strings";
import {
  aliasesIn,
  bareWords,
  choicesFor,
  type MessageContext,
  nearestKey,
  optionNames,
  optionWithoutSigns,
  subcommandError,
  subcommandNames,
  suspectsIn,
} from "./alternatives";
import type { Home } from "./misplaced";

/** The word that a user probably meant. */
export interface Suggestion {
  readonly meant: string;
  /** The word that it replaces, as an option's name, a whole word, a value or a look-alike's text. */
  readonly word: Word;
  readonly role: "name" | "word" | "value" | "text";
  /** The positional that took that word, if the line was refused for another. */
  readonly takenBy?: Parameter;
}

function suggest(
  role: Suggestion["role"],
  word: Word,
  meant: string | undefined,
): Suggestion | undefined {
  return meant === undefined ? undefined : { role, word, meant };
}

function nearestSwallowed(
  scope: Scope,
  context: MessageContext,
  names: readonly string[],
): Suggestion | undefined {
  for (const { word, parameter } of suspectsIn(scope, context)) {
    if (names.includes(word.text)) return undefined;
    const found = suggest("word", word, nearest(word.text, names));
    if (found !== undefined) return { ...found, takenBy: parameter };
  }
  return undefined;
}

function nearestSwallowedKey(scope: Scope, context: MessageContext): Suggestion | undefined {
  for (const { word, parameter } of suspectsIn(scope, context)) {
    const found =
      word.startsQuoted === true ? undefined : suggest("name", word, nearestKey(scope, word.text));
    if (found !== undefined) return { ...found, takenBy: parameter };
  }
  return undefined;
}

/** For a plain word that was meant as an option: a key, or a name without its dashes. */
function nearestOption(scope: Scope, word: Word): Suggestion | undefined {
  return suggest(
    "name",
    word,
    nearestKey(scope, word.text) ?? optionWithoutSigns(scope, word.text),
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
  // The rest of a choice may follow as more words, which have lost their quotes.
  const rest = `${string.sub(context.listing.partial.line.text, word.start, word.start + MAX_DRY_RUN_BYTES)} `;
  const spelledOut = items.find((it) => it.length > found.length && startsWith(rest, `${it} `));
  const value = suggest("value", word, spelledOut ?? nearest(asOneItem(parameter, found), items));
  if (parameter.kind !== "positional") return value;
  return (
    (found.length > 1 ? suggest("name", word, optionWithoutSigns(scope, found)) : undefined) ??
    value ??
    suggest("name", word, nearestKey(scope, found)) ??
    suggest(
      "word",
      word,
      nearest(found, subcommandNames(scope, context).concat(bareWords(scope, context))),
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
      return suggest("text", problem.word, problem.swap.meant);
    case "invalid_choice":
      return nearestValue(problem, choicesFor(problem.token.parameter, context), context);
    case "invalid_value":
      return nearestValue(problem, wordsOfType(problem.token.parameter), context);
    case "missing_subcommand":
      return swallowedSubcommand();
    case "unknown_option":
      return (
        suggest("name", problem.word, nearest(problem.name, optionNames(scope))) ??
        swallowedSubcommand()
      );
    case "unexpected_argument": {
      const { word } = problem;
      const bare = bareWords(scope, context);
      return (
        nearestOption(scope, word) ??
        suggest("word", word, nearest(word.text, bare)) ??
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
        suggest("word", word, nearest(word.text, names.concat(others))) ??
        swallowedSubcommand()
      );
    }
    default:
      return undefined;
  }
}

/** What a message can say besides the problem itself. The last three fields come from features/fixes. */
export interface Advice {
  readonly suggestion?: Suggestion;
  /** Where the offending word belongs, if it is another parser's option. */
  readonly home?: Home;
  /** The sentence for a fix that works, and perhaps a shorter one. */
  readonly sentences?: readonly string[];
  /** The whole text with that fix. A list of words has none. */
  readonly fix?: string;
  /** Whether the fix moves a `!` from a subcommand to the command. */
  readonly isForBang?: boolean;
}
