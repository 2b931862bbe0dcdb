// "Did you mean": the nearest word that would be right, and the edit that puts it in.
import type { Parameter } from "../definition/definition-model";
import { asOneItem, numberFor, separatorOf, wordsOfType } from "../definition/value-types";
import { spellingsOfValue, startOfValue, valueOf } from "../namespace/trial";
import type { Problem } from "../reader/problems";
import type { Matches } from "../reader/reading";
import type { ParameterToken, Scope } from "../reader/tokens";
import { nearest } from "../text/nearest";
import { isKeyName } from "../text/parameter-names";
import { capture, startsWith } from "../text/strings";
import { type Line, MAX_DRY_RUN_BYTES } from "../words/line";
import { splitItems } from "../words/separated-items";
import type { Word } from "../words/word";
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
import { type Edit, type Fix, tokenAt } from "./mend";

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

/** Changes an option's name, and keeps the value that its word has. */
function nameEdit({ text }: Line, { word, meant }: Suggestion): Edit {
  const { start, lettersLength } = word;
  const stop = start + (lettersLength ?? capture(word.text, "^[^=]*").length) - 1;
  const name = isKeyName(meant) ? string.sub(meant, 1, -2) : meant;
  if (lettersLength !== undefined) return { start, stop, text: `${name}=` };
  if (stop < word.stop || !isKeyName(meant)) return { start, stop, text: name };
  // A key has its value in its own word.
  return { start, stop: stop + capture(text, "^%s*", stop + 1).length, text: meant };
}

/** A value, with its refused item changed. */
function withItem(token: ParameterToken, found: string, meant: string): string {
  const separator = separatorOf(token.parameter);
  if (separator === undefined) return meant;
  return splitItems(valueOf(token) ?? "", separator)
    .map((it) => (it.text === found ? meant : asOneItem(token.parameter, it.text)))
    .join(separator.text);
}

export function respellings(line: Line, problem: Problem, suggestion: Suggestion): Fix[] {
  const { word, role } = suggestion;
  if (role === "name") return [{ kind: "respell", edit: nameEdit(line, suggestion) }];
  if (role === "text") return [{ kind: "respell", edit: { ...word, text: suggestion.meant } }];

  const refused = role === "value" && "found" in problem ? problem : undefined;
  const meant =
    refused === undefined
      ? suggestion.meant
      : withItem(refused.token, refused.found, suggestion.meant);
  const start = refused === undefined ? word.start : startOfValue(line, refused.token);
  const isSpelledOut = startsWith(`${string.sub(line.text, start)} `, `${meant} `);
  const stop = isSpelledOut ? math.max(start + meant.length - 1, word.stop) : word.stop;
  const achieves = (dryRun: Matches): boolean => {
    const token = tokenAt(dryRun, start);
    return (
      refused === undefined ||
      (token?.parameter === refused.token.parameter && valueOf(token) === meant)
    );
  };
  return spellingsOfValue(line, meant).map((text) => ({
    kind: "respell",
    edit: { start, stop, text },
    achieves,
  }));
}
