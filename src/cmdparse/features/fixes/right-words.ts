// Proposes fixes for the right word in the wrong place: `log --oneline` for `log --format=oneline`,
// `pop` for `stash pop`, or `push main origin` for `push origin main`.
import { type Definition, isAdvertised, type Parameter } from "../../definition/model";
import { asOneItem, separatorOf } from "../../definition/types";
import { namesIn } from "../../help/labels";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import { optionsIn } from "../../parser/scope";
import { subcommandsOf } from "../../parser/subcommands";
import { hasParameter, isNamed, type Token } from "../../parser/tokens";
import { choicesFor, type MessageContext, suspectsIn } from "../../suggestions/alternatives";
import { splitWords } from "../../tokenizer/split";
import { isShellOperator, type Word } from "../../tokenizer/word";
import { host } from "../../util/host";
import { isKeyName, nameWithoutSigns } from "../../util/names";
import { endsWith, startsWith } from "../../util/strings";
import { spellingsOfValue, startOfWord, valueOf } from "../../validator/dry-run";
import { type Fix, isAccepted, MAX_DRY_RUNS, tokenAt, type WorkingFix, workingFixes } from "./fix";
import { isPositionalWord } from "./moving";
import { partsOfChoices } from "./respelling";

function replacement(start: number, stop: number, text: string, achieves?: Fix["achieves"]): Fix {
  return { kind: "replace", meant: text, edit: { start, stop, text }, achieves };
}

function asTyped({ line }: Matches, { start, stop }: Word): string {
  return string.sub(line.text, start, stop);
}

/** The rejected word, if nothing takes it or a positional rejects it. */
function unknownWord(problem: Problem): Word | undefined {
  switch (problem.kind) {
    case "unknown_option":
    case "unknown_subcommand":
    case "unexpected_argument":
      return problem.word;
    case "invalid_choice":
    case "invalid_value":
      return problem.token.parameter.kind === "positional" ? problem.word : undefined;
    default:
      return undefined;
  }
}

/** `help stash pop` becomes `stash pop --help`. */
export function helpBeforePath(matches: Matches, problem: Problem): Fix[] {
  const word = unknownWord(problem);
  if (word?.text !== "help") return [];
  const path = splitWords(matches.line, word.stop + 1);
  const last = path[path.length - 1];
  if (last === undefined) return [];
  const text = `${string.sub(matches.line.text, path[0]?.start ?? 1, last.stop)} --help`;
  // `help commit x` becomes `commit x --help`, which shows the same help.
  const achieves = ({ helpScope }: Matches): boolean =>
    helpScope !== undefined && helpScope.definition !== problem.scope.definition;
  return [replacement(word.start, last.stop, text, achieves)];
}

/** Joins a token with the words after it, wherever a space is next to its `=` or its separator. */
function joinedWithNext(matches: Matches, index: number): Fix[] {
  const { line, tokens } = matches;
  const token = tokens[index] as Token;
  if (!hasParameter(token)) return [];
  const separator = separatorOf(token.parameter)?.text;
  const lacksValue = isNamed(token) && token.value === "" && token.valueCount === 0;
  if (!lacksValue && valueOf(token) === undefined) return [];

  const start = startOfWord(line, token);
  let { stop } = token.word;
  let text = string.sub(line.text, start, stop);
  for (const next of tokens.slice(index + 1)) {
    const isAfterEquals = lacksValue && stop === token.word.stop;
    const isAtSeparator =
      separator !== undefined &&
      (endsWith(text, separator) || startsWith(next.word.text, separator));
    if (!isPositionalWord(next) || !(isAfterEquals || isAtSeparator)) break;
    text += asTyped(matches, next.word);
    stop = next.word.stop;
  }
  const end = start + text.length - 1;
  const achieves = (dryRun: Matches): boolean => {
    const joined = tokenAt(dryRun, end);
    return joined?.parameter === token.parameter && joined.word.start <= token.word.start;
  };
  return stop === token.word.stop ? [] : [replacement(start, stop, text, achieves)];
}

/** `cwd= src` becomes `cwd=src`, and `--tags a, b` becomes `--tags a,b`. */
function withoutSpaces(matches: Matches, { word }: Problem): Fix[] {
  for (const [position, token] of ipairs(matches.tokens)) {
    if (word === undefined || token.word.start > word.start) break;
    const fixes = joinedWithNext(matches, position - 1);
    if (fixes.length > 0) return fixes;
  }
  return [];
}

/** The options that can be given once more, each with the name to type for it. */
function unusedOptions(matches: Matches, { scope }: Problem): [Parameter, string][] {
  return optionsIn(scope).flatMap((option): [Parameter, string][] => {
    const [name] = namesIn(scope, option);
    const hasRoom = (matches.occurrences.get(option) ?? 0) < option.maxCount;
    return name !== undefined && hasRoom && isAdvertised(option) ? [[option, name]] : [];
  });
}

/** `--oneline` or `oneline` becomes `--format=oneline`. */
function asChoiceOfOption(matches: Matches, problem: Problem, context: MessageContext): Fix[] {
  const rejected = unknownWord(problem);
  if (rejected === undefined) return [];
  // In `log oneline HEAD`, a positional takes `oneline`, and `HEAD` is the word that is rejected.
  const taken = problem.kind === "unexpected_argument" ? suspectsIn(problem.scope, context) : [];
  const fixes: Fix[] = [];
  for (const { text, start, stop } of [rejected].concat(taken.map((it) => it.word))) {
    const wanted = [host.lower(text), host.lower(nameWithoutSigns(text))];
    for (const [option, name] of unusedOptions(matches, problem)) {
      const choice = choicesFor(option, context).find((it) => wanted.includes(host.lower(it)));
      if (choice !== undefined) {
        const [value] = spellingsOfValue(matches.line, asOneItem(option, choice));
        fixes.push(replacement(start, stop, `${name}${isKeyName(name) ? "" : "="}${value ?? ""}`));
      }
    }
  }
  return fixes;
}

/** The subcommand paths below a parser that lead to a parser with the subcommand `name`. */
function pathsTo(name: string, definition: Definition): string[] {
  return subcommandsOf(definition).flatMap((child) => {
    if (!isAdvertised(child) || child.name === undefined || child.choices !== undefined) return [];
    const found = child.subcommandNamed.get(name);
    const paths = pathsTo(name, child).map((rest) => `${child.name as string} ${rest}`);
    return found !== undefined && isAdvertised(found) ? paths.concat([child.name]) : paths;
  });
}

/** `pop` becomes `stash pop`. */
function asDeeperSubcommand(matches: Matches, problem: Problem): Fix[] {
  const word = unknownWord(problem);
  if (word === undefined) return [];
  return pathsTo(word.text, problem.scope.definition).map((path) =>
    replacement(word.start, word.stop, `${path} ${asTyped(matches, word)}`),
  );
}

/** Puts the name of a missing required option before a word, if the line then lacks nothing. */
function withRequiredName(matches: Matches, problem: Problem, word: Word): Fix[] {
  if (isShellOperator(word)) return [];
  return unusedOptions(matches, problem).flatMap(([option, name]) => {
    if (!option.required || option.maxValues === 0 || matches.occurrences.has(option)) return [];
    const gap = isKeyName(name) ? "" : option.attached === true ? "=" : " ";
    return [replacement(word.start, word.stop, name + gap + asTyped(matches, word), isAccepted)];
  });
}

/** `commit "a fix"` becomes `commit --message "a fix"`. */
function asRequiredOption(matches: Matches, problem: Problem): Fix[] {
  const word = problem.kind === "unknown_option" ? undefined : unknownWord(problem);
  return word === undefined ? [] : withRequiredName(matches, problem, word);
}

/** `note "a fix" 4` becomes `note --text "a fix" 4`: a positional has taken the option's value. */
function takenAsRequiredOption(matches: Matches, problem: Problem, context: MessageContext): Fix[] {
  const taken = problem.kind === "unexpected_argument" ? suspectsIn(problem.scope, context) : [];
  return taken.flatMap(({ word }) => withRequiredName(matches, problem, word));
}

/** `push main origin` becomes `push origin main`. The rejected word may be either of the two. */
function swapped(matches: Matches, problem: Problem, context: MessageContext): Fix[] {
  if (problem.kind !== "invalid_choice" && problem.kind !== "invalid_value") return [];
  const positionals = context.tokens
    .filter((it) => hasParameter(it))
    .filter((it) => it.scope === problem.token.scope && it.parameter.kind === "positional");
  const rejected = positionals.findIndex((it) => it.word === problem.word);
  return [rejected - 1, rejected].flatMap((index) => {
    const [first, second] = [positionals[index]?.word, positionals[index + 1]?.word];
    if (first === undefined || second === undefined) return [];
    const between = string.sub(matches.line.text, first.stop + 1, second.start - 1);
    const text = asTyped(matches, second) + between + asTyped(matches, first);
    return [replacement(first.start, second.stop, text)];
  });
}

/** `checkout login` becomes `checkout feature/login`. */
function asPartOfChoice(matches: Matches, problem: Problem, context: MessageContext): Fix[] {
  return problem.kind === "unknown_subcommand" ? [] : partsOfChoices(matches, problem, context);
}

/** The fix from the first of these rules that has exactly one correction. */
export function rightWordFix(
  matches: Matches,
  problem: Problem,
  context: MessageContext,
): WorkingFix | undefined {
  const rules = [
    withoutSpaces,
    asChoiceOfOption,
    asDeeperSubcommand,
    asRequiredOption,
    takenAsRequiredOption,
    swapped,
    asPartOfChoice,
  ];
  for (const propose of rules) {
    const fixes = propose(matches, problem, context);
    const working = fixes.length > MAX_DRY_RUNS ? [] : workingFixes(matches, problem, fixes);
    if (working.length === 1) return working[0];
  }
  return undefined;
}
