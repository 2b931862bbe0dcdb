// Finds the gap for a missing value: the place on the line where the answer goes.
//
//   `a` lacks the option `--by`   ->  `a --by=ANSWER`
//   `a --force` lacks `dest`      ->  `a ANSWER --force`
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
  /** The text before the answer in the same word, such as `--by=`. */
  readonly head: string;
  /** Whether the answer is inserted with no quoting, because it is a list of words or raw text. */
  readonly isVerbatim: boolean;
  /** How many words the positionals will still lack after the answer. */
  readonly wordsToCome?: number;
}

/** The fewest words that the positionals after `positional` need. */
function wordsAfter({ definition: { positionals } }: Scope, positional: Parameter): number {
  let words = 0;
  for (const later of positionals.slice(positionals.indexOf(positional) + 1))
    words += minWordsOf(later);
  return words;
}

/**
 * The gap after byte `stop`. `before` is any text to insert before the value's word, such as `-- `.
 */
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
    isVerbatim:
      parameter.greedy === true || (head === "" && (takesSeveral || parameter.kind === "pairs")),
    wordsToCome: parameter.kind === "positional" ? wordsAfter(scope, parameter) : line.wordsToCome,
  };
}

/** Directly after the last positional word, since an option at the end might take the answer. */
function positionalGap(matches: Matches, parameter: Parameter): Gap {
  const { positionalWords, scope } = matches;
  const last = positionalWords[positionalWords.length - 1]?.word ?? scope.word;
  return gapAfter(matches, last?.stop ?? 0, scope, parameter);
}

function remainderGap(matches: Matches, scope: Scope, parameter: Parameter): Gap {
  const { line, optionsEnd } = matches;
  // `--` keeps the answer from being read as options. With `dashes = "keep"`, it would change the
  // value.
  const dashes = optionsEnd === undefined && parameter.dashes !== "keep" ? "-- " : "";
  const gap = gapAfter(matches, line.text.length, scope, parameter, dashes);
  return { ...gap, isVerbatim: parameter.split !== true || parameter.choices === undefined };
}

/**
 * The gap for a required parameter that was not typed. Returns nil for a flag, which has no value.
 */
export function gapForParameter(
  matches: Matches,
  scope: Scope,
  parameter: Parameter,
): Gap | undefined {
  const { kind, names, minValues, maxValues } = parameter;
  if (kind === "positional") return positionalGap(matches, parameter);
  if (kind === "remainder") return remainderGap(matches, scope, parameter);
  if (maxValues === 0) return undefined;

  // A greedy option takes the rest of the line. If it is inherited, it can go after the
  // subcommands.
  const isLast = parameter.greedy === true && parameter.inherited === true;
  const stop = endOfPart(matches, isLast ? matches.scope : scope);
  if (kind === "pairs") return gapAfter(matches, stop, scope, parameter);
  const [name] = names;
  // `--size 1 2` needs separate words. A single value is attached instead: `--by=ANSWER`.
  if (minValues > 1 || (maxValues > 1 && !isKeyName(name)))
    return gapAfter(matches, stop, scope, parameter, `${name} `);
  return gapAfter(matches, stop, scope, parameter, "", isKeyName(name) ? name : `${name}=`);
}

/** The gap for a parameter that was typed with too few values, such as `--by` or `--by=`. */
export function gapForValue(matches: Matches, occurrence: OccurrenceToken): Gap | undefined {
  const { parameter, scope, word } = occurrence;
  // The answer's word replaces `--by=`. That form can hold only one value.
  if (isNamed(occurrence) && occurrence.value !== undefined) {
    const front = string.sub(matches.line.text, 1, startOfWord(matches.line, occurrence) - 1);
    const gap = gapAfter(matches, word.stop, scope, parameter, "", word.text);
    return parameter.minValues > 1 ? undefined : { ...gap, front };
  }
  const own = matches.tokens
    .slice(matches.tokens.indexOf(occurrence))
    .filter((it) => hasParameter(it) && it.parameter === parameter);
  // An option's first token is its name, but a positional's first token is already a value.
  const last =
    own[occurrence.kind === "positional" ? occurrence.valueCount - 1 : occurrence.valueCount] ??
    occurrence;
  return gapAfter(matches, last.word.stop, scope, parameter);
}
