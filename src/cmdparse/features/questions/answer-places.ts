// Where on a line the thing that it lacks belongs.
import { minWordsOf, type Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { hasParameter, isNamed, type OccurrenceToken, type Scope } from "../../parser/tokens";
import { isKeyName } from "../../util/names";
import { endOfPart, startOfWord } from "../../validator/dry-run";
import { type Place, placeAfter } from "./question-parts";

/** A place for a parameter's value. */
export interface Gap extends Place {
  readonly parameter: Parameter;
  readonly scope: Scope;
  /** The start of the value's word, such as `--by=`. */
  readonly head: string;
  /** Whether the answer is several words or raw text, and so goes in as it is typed. */
  readonly isOpen: boolean;
  /** How many words the positionals will still lack after the answer. */
  readonly wordsToCome?: number;
}

/** The fewest words that the positionals after one need. */
function wordsAfter({ definition: { positionals } }: Scope, positional: Parameter): number {
  let words = 0;
  for (const later of positionals.slice(positionals.indexOf(positional) + 1))
    words += minWordsOf(later);
  return words;
}

/** `before` is what must be written between the line's front and the value's word. */
function gapAfter(
  { line }: Matches,
  stop: number,
  scope: Scope,
  parameter: Parameter,
  before = "",
  head = "",
): Gap {
  const { front, back } = placeAfter(line, stop);
  const takesSeveral = parameter.maxValues > 1 && parameter.choices === undefined;
  return {
    parameter,
    scope,
    front: front + before,
    back,
    head,
    isOpen:
      parameter.greedy === true || (head === "" && (takesSeveral || parameter.kind === "pairs")),
    wordsToCome: parameter.kind === "positional" ? wordsAfter(scope, parameter) : line.wordsToCome,
  };
}

/** Straight after the other plain words, since an option at the end might take the word. */
function positionalGap(matches: Matches, parameter: Parameter): Gap {
  const { positionalWords, scope } = matches;
  const last = positionalWords[positionalWords.length - 1]?.word ?? scope.word;
  return gapAfter(matches, last?.stop ?? 0, scope, parameter);
}

function remainderGap(matches: Matches, scope: Scope, parameter: Parameter): Gap {
  const { line, optionsEnd } = matches;
  // A `--` that is kept would change the value.
  const dashes = optionsEnd === undefined && parameter.dashes !== "keep" ? "-- " : "";
  const gap = gapAfter(matches, line.text.length, scope, parameter, dashes);
  return { ...gap, isOpen: parameter.split !== true || parameter.choices === undefined };
}

export function gapForParameter(
  matches: Matches,
  scope: Scope,
  parameter: Parameter,
): Gap | undefined {
  const { kind, names, minValues, maxValues } = parameter;
  if (kind === "positional") return positionalGap(matches, parameter);
  if (kind === "remainder") return remainderGap(matches, scope, parameter);
  if (maxValues === 0) return undefined;

  // A greedy option must come last, which it can if the last subcommand inherits it.
  const isLast = parameter.greedy === true && parameter.inherited === true;
  const stop = endOfPart(matches, isLast ? matches.scope : scope);
  if (kind === "pairs") return gapAfter(matches, stop, scope, parameter);
  const [name] = names;
  if (minValues > 1 || (maxValues > 1 && !isKeyName(name)))
    return gapAfter(matches, stop, scope, parameter, `${name} `);
  return gapAfter(matches, stop, scope, parameter, "", isKeyName(name) ? name : `${name}=`);
}

export function gapForValue(matches: Matches, occurrence: OccurrenceToken): Gap | undefined {
  const { parameter, scope, word } = occurrence;
  if (isNamed(occurrence) && occurrence.value !== undefined) {
    const front = string.sub(matches.line.text, 1, startOfWord(matches.line, occurrence) - 1);
    const gap = gapAfter(matches, word.stop, scope, parameter, "", word.text);
    return parameter.minValues > 1 ? undefined : { ...gap, front };
  }
  const own = matches.tokens
    .slice(matches.tokens.indexOf(occurrence))
    .filter((it) => hasParameter(it) && it.parameter === parameter);
  // A positional's first token is a value too.
  const last =
    own[occurrence.kind === "positional" ? occurrence.valueCount - 1 : occurrence.valueCount] ??
    occurrence;
  return gapAfter(matches, last.word.stop, scope, parameter);
}
