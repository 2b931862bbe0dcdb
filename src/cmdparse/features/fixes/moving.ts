// Proposes fixes that move words: `open x -q a` becomes `-q a open x` if `-q` belongs to the parent.
import type { Matches } from "../../parser/matches";
import { matchOption, namedIn } from "../../parser/meaning";
import type { Problem } from "../../parser/problems";
import { deepest, newScope } from "../../parser/scope";
import {
  hasParameter,
  isNamed,
  type ParameterToken,
  type OccurrenceToken,
  type Scope,
  type Token,
} from "../../parser/tokens";
import { type MessageContext, suspectsIn } from "../../suggestions/alternatives";
import type { Home } from "../../suggestions/misplaced";
import { wordFrom } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { endsWith } from "../../util/strings";
import { endOfPart, startOfWord } from "../../validator/dry-run";
import { type Fix, MAX_DRY_RUNS, moveEdit, tokenAt } from "./fix";

/** Whether a token is a positional word: not an option, a subcommand or a part of the remainder. */
export function isPositionalWord(token: Token | undefined): token is Token {
  if (token === undefined || isNamed(token) || token.kind === "subcommand") return false;
  return token.kind === "unknown"
    ? token.name === undefined
    : token.kind === "positional_word" || token.parameter.kind !== "remainder";
}

/** Moves an option to its own parser, together with the most words that could be its values first. */
function movesHome(matches: Matches, { word, option, scope, side }: Home): Fix[] {
  const { line, tokens, scopes } = matches;
  if (scope === undefined || !scopes.includes(scope)) return [];
  const index = tokens.findIndex((it) => it.word.start === word.start);
  const hasOwnValue =
    namedIn(matchOption(scope, word) ?? { kind: "positional_word" })?.value !== undefined;
  const stops = [word.stop];
  while (
    !hasOwnValue &&
    stops.length <= option.maxValues &&
    isPositionalWord(tokens[index + stops.length])
  )
    stops.push((tokens[index + stops.length] as Token).word.stop);

  const places = [endOfPart(matches, scope) + 1];
  if (side === "after" && scope.word !== undefined)
    places.unshift(wordFrom(line, scope.word.stop + 1)?.start ?? line.text.length + 1);
  const achieves = (dryRun: Matches): boolean =>
    dryRun.occurrences.has(option) && dryRun.scopes.length >= scopes.length;
  return stops
    .reverse()
    .slice(0, MAX_DRY_RUNS)
    .flatMap((stop) =>
      places.map((place): Fix => ({
        kind: "move_name",
        edit: moveEdit(line.text, word.start, stop, place),
        achieves,
      })),
    );
}

/** `open x` becomes `x open`, if a required positional has taken the subcommand's name. */
function movesOfSubcommand(matches: Matches, scope: Scope, context: MessageContext): Fix[] {
  const { line, tokens } = matches;
  const taken = suspectsIn(scope, context).find((it) =>
    scope.definition.subcommandNamed.has(it.word.text),
  );
  if (taken === undefined) return [];
  const { start, stop } = taken.word;
  const achieves = (dryRun: Matches): boolean =>
    dryRun.scopes.length > matches.scopes.indexOf(scope) + 1;
  return tokens
    .filter((it) => it.word.start > stop && isPositionalWord(it))
    .slice(0, MAX_DRY_RUNS)
    .map(({ word }) => wordFrom(line, word.stop + 1)?.start ?? line.text.length + 1)
    .map((place) => ({
      kind: "move_name",
      edit: moveEdit(line.text, start, stop, place),
      achieves,
    }));
}

/** The end of an option's list that may be meant for the positionals. */
function wordsToMove(spare: ParameterToken[], lacking: number, rejected?: Token): Word[] {
  const words = spare.map((it) => it.word);
  if (rejected === undefined) return words.slice(-math.max(lacking, 1));
  const index = spare.findIndex((it) => it === rejected);
  return index >= 0 ? words.slice(index) : [];
}

/** `--tags a b notes.md` becomes `notes.md --tags a b`: the list has taken a positional's word. */
function movesOutOfList(
  matches: Matches,
  scope: Scope,
  tokens: readonly Token[],
  rejected?: Token,
): Fix[] {
  const own = tokens.filter((it) => hasParameter(it)).filter((it) => it.scope === scope);
  const lacking =
    scope.definition.minWords - own.filter((it) => it.parameter.kind === "positional").length;
  const places = new LuaMap<Token, number>();
  for (const [position, token] of ipairs(own)) places.set(token, position);
  const options = own
    .filter((it) => it.kind === "option")
    .filter((it) => it.form === undefined)
    .reverse();
  let room = MAX_DRY_RUNS;
  return options.flatMap((from, index) => {
    const first = places.get(from) as number;
    const spare =
      from.value === undefined
        ? own.slice(first + from.parameter.minValues, first + from.valueCount)
        : [];
    const words = wordsToMove(spare, lacking, rejected);
    if (words.length === 0) return [];
    // The words go before this option, or before an earlier option if that one takes a list too.
    const earlier = options.slice(index, index + room);
    room -= earlier.length;
    return earlier.map((before): Fix => {
      const place = startOfWord(matches.line, before);
      const edit = moveEdit(
        matches.line.text,
        (words[0] as Word).start,
        (words[words.length - 1] as Word).stop,
        place,
      );
      const achieves = (dryRun: Matches): boolean =>
        tokenAt(dryRun, place)?.parameter.kind === "positional";
      return { kind: "move_values", from, before, words, edit, achieves };
    });
  });
}

/** `--by -r name` becomes `-r --by name`: a flag was between an option and its value. */
function movesOutOfTheWay({ line, tokens }: Matches, before: OccurrenceToken): Fix[] {
  const index = tokens.indexOf(before) + before.valueCount;
  const option = tokens[index + 1];
  const isValueLeft =
    isPositionalWord(tokens[index + 2]) && tokens.some((it) => it.kind === "unknown");
  if (option?.kind !== "option" || !isValueLeft) return [];
  const edit = moveEdit(line.text, option.word.start, option.word.stop, startOfWord(line, before));
  return [{ kind: "move_option", option, before, edit, reach: line.text.length }];
}

/** For `:Note add! x`, where `:Note! add x` was meant. */
export function movesOfBang({ scope, word: rejected }: Problem, context: MessageContext): Fix[] {
  const words = suspectsIn(scope, context)
    .map((it) => it.word)
    .concat(rejected === undefined ? [] : [rejected]);
  return words.flatMap((word): Fix[] => {
    const name = endsWith(word.text, "!") ? string.sub(word.text, 1, -2) : "";
    const found = scope.definition.subcommandNamed.get(name);
    const takesBang = found && (found.wantsBang ?? deepest(newScope(found, name, scope), "bang"));
    const edit = { start: word.stop, stop: word.stop, text: "" };
    return takesBang === true ? [{ kind: "move_bang", subcommand: name, edit }] : [];
  });
}

export function moves(
  matches: Matches,
  problem: Problem,
  context: MessageContext,
  home?: Home,
): Fix[] {
  const { scope } = problem;
  if (home !== undefined)
    return movesHome(matches, home).concat(movesOfSubcommand(matches, scope, context));
  switch (problem.kind) {
    case "missing_parameter":
      return problem.parameter.kind === "positional"
        ? movesOutOfList(matches, scope, context.tokens)
        : [];
    case "invalid_choice":
    case "invalid_value":
      return movesOutOfList(matches, problem.token.scope, context.tokens, problem.token);
    case "missing_value":
      return problem.token.kind === "option" ? movesOutOfTheWay(matches, problem.token) : [];
    case "unknown_subcommand":
    case "unknown_option":
    case "unexpected_argument":
      return movesOfSubcommand(matches, scope, context);
    default:
      return [];
  }
}
