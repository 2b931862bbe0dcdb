// Gets the list behind `choices` or `complete`, from an author's function if need be.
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

// The manual promises `data.options` everywhere, but released plugins' tests compare the whole table
// that a parse gives. So with no command, the key is there only for one who asks for it.
const WITHOUT_COMMAND = {
  __index: (_: unknown, key: string) => (key === "options" ? { bang: false, range: 0 } : undefined),
};

function wordContext(owner: ChoicesOwner): ChoicesContext {
  if (!("kind" in owner)) return "parameter_names";
  return owner.kind === "option" ? "value_matching" : "position_matching";
}

function dataFor(
  owner: ChoicesOwner,
  purpose: Purpose,
  partial: PartialParse,
  currentValue?: string,
): ChoicesData {
  // A copy, so that the function can keep it. Copying its lists too would take quadratic time.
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

/** Tells owners apart by where they stand, since a factory makes new ones for each key. */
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

/** The line up to the owner's word, and that word. With no word, all of the line that was read. */
function lineFor(owner: ChoicesOwner, { line, tokens, word }: PartialParse): string {
  const own = word ?? tokens.find((it) => hasParameter(it) && it.parameter === owner)?.word;
  if (own !== undefined) return string.sub(line.text, 1, own.start - 1) + own.text;
  return string.sub(line.text, 1, tokens[tokens.length - 1]?.word.stop ?? 0);
}

function answersOf(owner: ChoicesOwner, scope: Scope): LuaMap<string | false, Answer> {
  const all = (topOf(scope).answers ??= new LuaMap());
  const answers = all.get(owner) ?? new LuaMap();
  all.set(owner, answers);
  return answers;
}

// A bare option's function has an answer for each word, and searching all of them would take quadratic time.
const MAX_SEARCHED_ANSWERS = 8;

/** The answer that was given for this text, or else any that lists it. */
function earlierAnswer(answers: LuaMap<string | false, Answer>, text = ""): Answer | undefined {
  if (answers.has(text)) return answers.get(text);
  let count = 0;
  for (const [, answer] of answers) {
    if (hasChoice(answer.list ?? [], text)) return answer;
    if (++count === MAX_SEARCHED_ANSWERS) break;
  }
  return undefined;
}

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

/** Returns the list. If its function raised an error, returns an empty list and that error. */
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
  const earlier =
    answers && scope.isDryRun === true ? earlierAnswer(answers, currentValue) : undefined;
  const answer = earlier ?? askForChoices(choices, owner, purpose, partial, currentValue);
  answers?.set(currentValue ?? false, answer);
  return $multi(answer.list ?? [], answer.error);
}
