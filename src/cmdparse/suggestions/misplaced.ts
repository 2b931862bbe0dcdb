// Finds the parser that an option belongs to: in `delete --dry-run`, the one before `delete`.
import { isAdvertised, isNameless, type Parameter } from "../definition/model";
import type { Matches } from "../parser/matches";
import { matchOption, namedIn } from "../parser/meaning";
import type { Problem } from "../parser/problems";
import { findOption, HELP_OPTION } from "../parser/scope";
import { subcommandsOf } from "../parser/subcommands";
import type { Scope } from "../parser/tokens";
import type { Word } from "../tokenizer/word";
import { type MessageContext, suspectsIn } from "./alternatives";

/** Where a misplaced option belongs: before or after a subcommand. */
export interface Home {
  readonly word: Word;
  readonly name: string;
  readonly option: Parameter;
  readonly side: "before" | "after";
  readonly subcommand?: string;
  /** The option's own parser, if the line goes through it. */
  readonly scope?: Scope;
}

/** The option that a word would be in a parser, and the name that it is typed by. */
function optionIn(
  scope: Scope,
  word: Word,
  name: string,
): Pick<Home, "word" | "name" | "option"> | undefined {
  const match = matchOption(scope, word);
  const token = match && namedIn(match);
  const option = findOption(scope, name) ?? token?.parameter;
  if (option === undefined || option.hidden === true || option === HELP_OPTION) return undefined;
  return { word, option, name: match?.kind === "option" ? match.name : name };
}

/** Looks for the option in the other parsers that the line enters: first above, then below. */
function homeOnLine(scope: Scope, word: Word, name: string, matches?: Matches): Home | undefined {
  if (word.startsQuoted === true || matchOption(scope, word)?.kind === "option") return undefined;

  for (let below = scope; below.parent !== undefined; below = below.parent) {
    const found = optionIn(below.parent, word, name);
    if (found !== undefined)
      return { ...found, side: "before", subcommand: below.name, scope: below.parent };
  }
  const scopes = matches?.scopes ?? [];
  for (const later of scopes.slice(scopes.indexOf(scope) + 1)) {
    const found = optionIn(later, word, name);
    if (found !== undefined)
      return { ...found, side: "after", subcommand: later.name, scope: later };
  }
  return undefined;
}

export function homeOf(problem: Problem, context: MessageContext): Home | undefined {
  const { kind, scope, word } = problem;
  if (kind === "unknown_option") {
    const { name } = problem;
    const found = homeOnLine(scope, problem.word, name, context.matches);
    // Then try the subcommands that the line did not enter. One that has not loaded has no options.
    for (const subcommand of found === undefined ? subcommandsOf(scope.definition) : []) {
      const option = subcommand.parameterNamed.get(name);
      if (
        option !== undefined &&
        isAdvertised(option) &&
        !isNameless(option) &&
        isAdvertised(subcommand)
      )
        return { word: problem.word, name, option, side: "after", subcommand: subcommand.name };
    }
    return found;
  }
  // A key such as `cwd=src` looks like a positional word, so a positional may have taken it.
  const isUnknown = kind === "unknown_subcommand" || kind === "unexpected_argument";
  const isValue =
    (kind === "invalid_choice" || kind === "invalid_value") &&
    problem.token.parameter.kind === "positional";
  if (word === undefined || !(isUnknown || isValue)) return undefined;
  for (const suspect of [word].concat(suspectsIn(scope, context).map((it) => it.word))) {
    const found = homeOnLine(scope, suspect, suspect.text, context.matches);
    if (found !== undefined) return found;
  }
  return undefined;
}
