// Mends that move a word to another place on the line.
import type { Matches } from "../../parser/matches";
import { matchOption, namedIn } from "../../parser/meaning";
import type { Problem } from "../../parser/problems";
import { deepest, newScope } from "../../parser/scope";
import {
  hasParameter,
  isNamed,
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

/** A word that is no option and no subcommand. */
export function isPositionalWord(token: Token | undefined): token is Token {
  if (token === undefined || isNamed(token) || token.kind === "subcommand") return false;
  return token.kind === "unknown"
    ? token.name === undefined
    : token.kind === "positional_word" || token.parameter.kind !== "remainder";
}

/** Moves an option, with each number of the words after it that could be its values. */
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

/** `open x`, where a required positional has taken the subcommand's name. */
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

/** `--tags a b notes.md`: an option's list has taken words that are a positional's. */
function movesOutOfList(
  matches: Matches,
  scope: Scope,
  tokens: readonly Token[],
  refused?: Token,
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
    const moved = spare.slice(
      refused === undefined ? -math.max(lacking, 1) : spare.findIndex((it) => it === refused),
    );
    if (moved.length === 0 || (refused ?? moved[0]) !== moved[0]) return [];
    const words = moved.map((it) => it.word);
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

/** `--by -r name`: a switch stands between an option and its value, which nothing else takes. */
function movesOutOfTheWay({ line, tokens }: Matches, before: OccurrenceToken): Fix[] {
  const index = tokens.indexOf(before) + before.valueCount;
  const option = tokens[index + 1];
  const isValueLeft =
    isPositionalWord(tokens[index + 2]) && tokens.some((it) => it.kind === "unknown");
  if (option?.kind !== "option" || !isValueLeft) return [];
  const edit = moveEdit(line.text, option.word.start, option.word.stop, startOfWord(line, before));
  return [{ kind: "move_option", option, before, edit, reach: line.text.length }];
}

/** `:Note add! x`. */
export function movesOfBang({ scope, word: refused }: Problem, context: MessageContext): Fix[] {
  const words = suspectsIn(scope, context)
    .map((it) => it.word)
    .concat(refused === undefined ? [] : [refused]);
  return words.flatMap((word): Fix[] => {
    const name = endsWith(word.text, "!") ? string.sub(word.text, 1, -2) : "";
    const found = scope.definition.subcommandNamed.get(name);
    const isWelcome = found && (found.wantsBang ?? deepest(newScope(found, name, scope), "bang"));
    const edit = { start: word.stop, stop: word.stop, text: "" };
    return isWelcome === true ? [{ kind: "move_bang", subcommand: name, edit }] : [];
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
