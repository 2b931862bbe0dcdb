// Gets the list behind `choices` or `complete`. If that is a function, this file builds its `data`
// argument, calls it, and keeps the answer for completion and for dry runs.
import type { ChoicesContext, ChoicesData, Namespace } from "../api/data-types";
import type { Choice, Choices, CompleteFunction } from "../api/key-types";
import { type Answer, callForChoices, recall } from "../candidates/choice-functions";
import { hasChoice, listOf } from "../candidates/choices";
import type { Definition, Parameter } from "../definition/model";
import { MAX_DRY_RUN_BYTES } from "../tokenizer/line";
import { topOf } from "./scope";
import { hasParameter, type PartialParse, type Purpose, type Scope } from "./tokens";

/** What has choices: a parameter's values, or the names of a subcommand. */
type ChoicesOwner = Parameter | Definition;

// The manual promises `data.options` everywhere, but released plugins' tests compare the whole
// `data` table. So when there is no command, `options` comes from a metatable.
const WITHOUT_COMMAND = {
  __index: (_: unknown, key: string) => (key === "options" ? { bang: false, range: 0 } : undefined),
};

function wordContext(owner: ChoicesOwner): ChoicesContext {
  if (!("kind" in owner)) return "parameter_names";
  return owner.kind === "option" ? "value_matching" : "position_matching";
}

/** The argument of a `choices` or `complete` function. */
function dataFor(
  owner: ChoicesOwner,
  purpose: Purpose,
  partial: PartialParse,
  currentValue?: string,
): ChoicesData {
  // A shallow copy, so that the function can keep it. A deep copy would take quadratic time.
  const namespace: Namespace = {};
  for (const [key, value] of pairs(partial.values())) namespace[key] = value;
  const { command } = partial.scope;
  const data = {
    current_value: currentValue,
    contexts: [purpose, wordContext(owner)],
    namespace,
    options: command && { bang: command.bang === true, range: command.range ?? 0 },
  } as ChoicesData;
  return command === undefined
    ? setmetatable(data, WITHOUT_COMMAND as LuaMetatable<ChoicesData>)
    : data;
}

/**
 * Identifies an owner by its index and its subcommand path, for a cache key. The owner itself is no
 * use as a key, since a parser factory makes new parameters on each keystroke.
 */
function placeOf(owner: ChoicesOwner, scope: Scope | undefined): string {
  if (scope === undefined) return "";
  const { parameters, dynamicSubcommands = [] } = scope.definition;
  const index = "kind" in owner ? parameters.indexOf(owner) : dynamicSubcommands.indexOf(owner);
  if (index < 0) return placeOf(owner, scope.parent);
  let place = tostring(index);
  for (let at: Scope | undefined = scope; at !== undefined; at = at.parent)
    place += ` ${at.name ?? ""}`;
  return place;
}

/** The line up to and including the owner's word. If there is no such word, all the parsed text. */
function lineFor(owner: ChoicesOwner, { line, tokens, word }: PartialParse): string {
  const own = word ?? tokens.find((it) => hasParameter(it) && it.parameter === owner)?.word;
  if (own !== undefined) return string.sub(line.text, 1, own.start - 1) + own.text;
  return string.sub(line.text, 1, tokens[tokens.length - 1]?.word.stop ?? 0);
}

/** The answers that an owner's function gave on this line, by `current_value` (false for nil). */
function answersOf(owner: ChoicesOwner, scope: Scope): LuaMap<string | false, Answer> {
  const all = (topOf(scope).answers ??= new LuaMap());
  const answers = all.get(owner) ?? new LuaMap();
  all.set(owner, answers);
  return answers;
}

// A bare option's function has one answer for each word, so a full search would be quadratic.
const MAX_SEARCHED_ANSWERS = 8;

/** The answer that was given for `text`, or else any answer that lists `text`. */
function earlierAnswer(answers: LuaMap<string | false, Answer>, text = ""): Answer | undefined {
  if (answers.has(text)) return answers.get(text);
  let count = 0;
  for (const [, answer] of answers) {
    if (hasChoice(answer.list ?? [], text)) return answer;
    if (++count === MAX_SEARCHED_ANSWERS) break;
  }
  return undefined;
}

/** Calls a `choices` or `complete` function, unless the command's cache has the answer. */
export function askForChoices(
  completer: CompleteFunction,
  owner: ChoicesOwner,
  purpose: Purpose,
  partial: PartialParse,
  currentValue?: string,
): Answer {
  const isParameter = "kind" in owner;
  const question = (): string => {
    const place = `${wordContext(owner)} ${placeOf(owner, partial.scope)}`;
    return table.concat(
      [
        purpose,
        place,
        tostring(completer === owner.choices),
        tostring(currentValue),
        lineFor(owner, partial),
      ],
      "\0",
    );
  };
  return recall(partial.scope.command?.cache, question, () =>
    callForChoices(
      completer,
      dataFor(owner, purpose, partial, currentValue),
      isParameter ? owner.names[0] : owner.name,
      completer !== owner.choices,
    ),
  );
}

/** Returns the choices. If their function raised an error, returns an empty list and that error. */
export function listChoices(
  choices: Choices,
  owner: ChoicesOwner,
  purpose: Purpose,
  partial: PartialParse,
  currentValue?: string,
): LuaMultiReturn<[readonly Choice[], string | undefined]> {
  if (typeof choices !== "function") return $multi(listOf(choices), undefined);
  const { scope, line } = partial;
  const answers = line.text.length > MAX_DRY_RUN_BYTES ? undefined : answersOf(owner, scope);
  // A dry run reuses what the function answered for the real line.
  const earlier =
    answers && scope.isDryRun === true ? earlierAnswer(answers, currentValue) : undefined;
  const fromHelp = topOf(scope).reusesHelpLists === true ? answers?.get(false) : undefined;
  const answer =
    earlier ?? fromHelp ?? askForChoices(choices, owner, purpose, partial, currentValue);
  answers?.set(currentValue ?? false, answer);
  return $multi(answer.list ?? [], answer.error);
}
