// What to ask for a line that lacks a subcommand or a required value.
import { complete } from "../completion/complete";
import { literalSlot } from "../completion/literal-slot";
import { newOffers } from "../completion/offers";
import { wordSlot } from "../completion/slots";
import { spell, spellEscaped, type Slot } from "../completion/spelling";
import { isAdvertised, type Parameter } from "../definition/model";
import { asOneItem, isPath, wordsOfType } from "../definition/value-types";
import { pathWords } from "../help/usage";
import type { Question } from "../host/model";
import { endOfPart } from "../mends/move";
import { listsAtCursor, parseSoFar, valuesSoFar } from "../namespace/so-far";
import { listChoices } from "../reader/listing";
import { meaningOf, type Meaning } from "../reader/meaning";
import type { Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import { suits } from "../reader/range-and-bang";
import { readToCursor } from "../reader/read";
import type { Reading } from "../reader/reading";
import { newScope, topOf } from "../reader/scope";
import { selectorsIn } from "../reader/subcommands";
import { matches } from "../text/strings";
import { escapeWithBackslashes } from "../words/spell";
import { wordFrom } from "../words/split";
import { emptyWordAfter } from "../words/word";
import { gapForParameter, gapForValue, type Gap } from "./gaps";
import { described, frontAt, insertWords, promptFor } from "./prompts";

/** Reads the line up to a gap, as completion would. */
function readTo(root: Scope, front: string): Reading {
  return readToCursor(root, front, "auto_completing", valuesSoFar)[0];
}

/** Writes an answer so that it reads back as that one value. */
function spellAnswer(
  root: Scope,
  { parameter, front, head }: Gap,
  answer: string,
): string | undefined {
  const reading = readTo(root, front);
  const offers = newOffers({ before: front, after: "" }, undefined, reading.line.hasShellQuoting);
  const isValue = ({ kind }: Meaning): boolean => ["plain", "value", "remainder"].includes(kind);
  let slot: Slot =
    head === ""
      ? wordSlot(reading, listsAtCursor(reading, offers.word), isValue)
      : { head, quoteOffset: head.length, judge: () => "plain" };
  if (parameter.type === "literal") slot = literalSlot(slot, offers.word);
  // In quotes, `%` and `$HOME` would not expand.
  return (
    (isPath(parameter) ? spellEscaped(offers, slot, head + answer) : undefined) ??
    spell(offers, slot, head + answer)
  );
}

function completeAnswer(root: Scope, { front, head, isOpen }: Gap, text: string): string[] {
  const hasShellQuoting = topOf(root).definition.shell_quoting;
  const before = front + head + (isOpen ? text : escapeWithBackslashes(text, hasShellQuoting));
  const { word, items = [], lacksList } = complete(root, { before, after: "", wantsItems: true });
  if (lacksList === true) return [];
  return items
    .filter(({ kind }) => kind === "value" || isOpen)
    .map((item) =>
      isOpen
        ? string.sub(string.sub(before, 1, word.start - 1) + item.word, (front + head).length + 1)
        : string.sub(
            wordFrom({ text: item.word, hasShellQuoting }, 1)?.text ?? "",
            head.length + 1,
          ),
    );
}

function startsRemainder(reading: Reading, parameter: Parameter): boolean {
  const meaning = meaningOf(reading, emptyWordAfter(reading.line.text));
  return meaning.kind === "remainder" && meaning.parameter === parameter;
}

/** After a spaced `key=` that stands for its `const`, an answer would become the key's value. */
function endsInKey(root: Scope, front: string): boolean {
  return readToCursor(root, front, "auto_completing", valuesSoFar)[1].spacedValue !== undefined;
}

function valueQuestion(root: Scope, gap: Gap | undefined): Question | undefined {
  if (gap === undefined) return undefined;
  const { parameter, scope, front, back, head, isOpen } = gap;
  // The answer must reach the parameter that was asked for, and a remainder cannot start everywhere.
  if (parameter.kind === "remainder" && !startsRemainder(readTo(root, front), parameter))
    return undefined;
  if ((parameter.greedy === true && back !== "") || (head === "" && endsInKey(root, front)))
    return undefined;
  const words = wordsOfType(parameter);
  const source = parameter.choices ?? (words.length > 0 ? words : undefined);
  const isChosen = source !== undefined && (parameter.kind !== "pairs" || head !== "");
  const choices = isChosen
    ? listChoices(source, parameter, "auto_completing", parseSoFar(readTo(root, front)), "")[0]
    : undefined;
  if (choices?.length === 0) return undefined;
  const name = parameter.kind === "pairs" && head !== "" ? head : parameter.names[0];
  return {
    prompt: promptFor(pathWords(scope), name, parameter.help),
    choices: choices && described(choices),
    complete: (text) => completeAnswer(root, gap, text),
    lineWith(answer) {
      if (isOpen && !matches(answer, "%S")) return undefined;
      // A choice is one item, whatever it holds.
      const value = choices === undefined ? answer : asOneItem(parameter, answer);
      const words = isOpen ? head + answer : spellAnswer(root, gap, value);
      return words === undefined ? undefined : { front, words, back };
    },
  };
}

/** A question whose answer is a name. */
function nameQuestion(
  reading: Reading,
  scope: Scope,
  choices: NonNullable<Question["choices"]>,
): Question | undefined {
  if (choices.length === 0) return undefined;
  return {
    prompt: promptFor(pathWords(scope)),
    choices,
    complete: () => [],
    lineWith: (answer) =>
      insertWords(
        reading.line,
        endOfPart(reading, scope),
        escapeWithBackslashes(answer, reading.line.hasShellQuoting),
      ),
  };
}

function subcommandQuestion(root: Scope, reading: Reading): Question | undefined {
  const { scope } = reading;
  // The subcommand goes before a greedy option, which it must then know.
  const greedy = reading.remainder?.parameter;
  const front = frontAt(reading.line, endOfPart(reading, scope));
  if ((greedy?.kind === "option" && greedy.inherited !== true) || endsInKey(root, front))
    return undefined;
  const choices = selectorsIn(listsAtCursor(reading)).filter(
    ({ subcommand, word }) => isAdvertised(subcommand) && suits(newScope(subcommand, word, scope)),
  );
  table.sort(choices, (one, other) => one.word < other.word);
  return nameQuestion(reading, scope, choices);
}

export function questionFor(root: Scope, reading: Reading, problem: Problem): Question | undefined {
  if (reading.isLost === true) return undefined;
  switch (problem.kind) {
    case "missing_subcommand":
      return subcommandQuestion(root, reading);
    case "missing_parameter":
      return valueQuestion(root, gapForParameter(reading, problem.scope, problem.parameter));
    case "missing_value":
      return valueQuestion(root, gapForValue(reading, problem.token));
    case "missing_member": {
      const options = problem.members.filter((it) => it.kind === "option" && isAdvertised(it));
      return nameQuestion(
        reading,
        problem.scope,
        options.map(({ names, help }) => ({ word: names[0], help })),
      );
    }
    default:
      return undefined;
  }
}
