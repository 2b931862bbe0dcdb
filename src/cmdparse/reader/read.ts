// The one walk over a line's words. Parsing, completion, help, hints and previews all start here.
import type { Purpose } from "../definition/choices";
import type * as Lazy from "../definition/lazy";
import type { Definition, Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import type { Line } from "./line";
import type { Reading, Scope, Token } from "./model";
import { matchOptions } from "./options";
import { assignPositionals } from "./positionals";
import type * as Remainder from "./remainder";
import { deepest, hasSubcommands, HELP_OPTION, newScope } from "./scope";
import type * as Subcommands from "./subcommands";
import type { Word } from "./words";

const remainders = (): typeof Remainder => require("./remainder") as typeof Remainder;

function report(reading: Reading, problem: Problem): void {
  reading.problem ??= problem;
}

function reportUnknown(reading: Reading, kind: Problem["kind"], token: Token): void {
  reading.isLost = true;
  const isAmbiguous = token.meanings !== undefined;
  report(reading, { kind: isAmbiguous ? "ambiguous_name" : kind, scope: reading.scope, token });
}

function countUse(reading: Reading, parameter: Parameter): number {
  const uses = (reading.uses.get(parameter) ?? 0) + 1;
  reading.uses.set(parameter, uses);
  return uses;
}

/** Whether the use that starts at this token still lacks a value. */
export function lacksValue(use: Token): boolean {
  return (use.valueCount as number) < (use.parameter as Parameter).minValues;
}

function closeOption(reading: Reading, next?: Word): void {
  const token = reading.openOption;
  if (token === undefined) return;
  reading.openOption = undefined;
  if (lacksValue(token)) {
    report(reading, { kind: "missing_value", scope: reading.scope, token, found: next?.text });
  }
}

/** Ends a parser's part of the line: only now is it known which positional has which word. */
function closeScope(reading: Reading): void {
  closeOption(reading);
  const scope = reading.scope;
  assignPositionals(scope, 0);
  for (const token of scope.values) {
    if (token.parameter === undefined) {
      report(reading, { kind: "unexpected_argument", scope, token });
    } else if (token.valueCount !== undefined) {
      countUse(reading, token.parameter);
      if (lacksValue(token)) report(reading, { kind: "missing_value", scope, token });
    }
  }
}

function readOption(reading: Reading, token: Token): void {
  const { scope } = reading;
  const { parameter, value } = token;
  closeOption(reading, token.word);
  reading.tokens.push(token);
  const lastValue = scope.values[scope.values.length - 1];
  if (lastValue !== undefined) lastValue.isBeforeOption = true;

  if (parameter === undefined) return reportUnknown(reading, "unknown_option", token);
  if (countUse(reading, parameter) > parameter.maxUses) {
    report(reading, { kind: "too_many_uses", scope, token });
  }
  if (value === undefined) {
    if (parameter === HELP_OPTION) reading.helpScope ??= scope;
    if (parameter.maxValues > 0) reading.openOption = token;
  } else if (parameter.maxValues === 0) {
    report(reading, { kind: "unexpected_value", scope, token });
  } else {
    // A value in the option's own word is its only one. `--name=` has none; `--name=""` has.
    const hasValue = value !== "" || token.word.quoting !== undefined;
    if (hasValue) token.valueCount = 1;
    if (!hasValue || lacksValue(token)) report(reading, { kind: "missing_value", scope, token });
  }
}

/** Whether a word that names a subcommand would enter it here. */
export function mayEnterSubcommand(reading: Reading): boolean {
  const { scope, openOption } = reading;
  return (
    scope.values.length >= scope.definition.minWords &&
    hasSubcommands(scope.definition) &&
    (openOption === undefined || !lacksValue(openOption))
  );
}

function enter(reading: Reading, subcommand: Definition, token: Token, selector: string): void {
  closeScope(reading);
  const name = subcommand.choices === undefined ? subcommand.name : selector;
  reading.scope = newScope(subcommand, name, reading.scope);
  reading.scopes.push(reading.scope);
  reading.tokens.push(token);
  if (subcommand.load === undefined) return;

  const detail = (require("../definition/lazy") as typeof Lazy).loadSubcommand(subcommand);
  if (detail === undefined) return;
  reading.isLost = true;
  report(reading, { kind: "author_error", scope: reading.scope, token, detail });
}

function findSubcommands(reading: Reading, word: Word): Subcommands.Selector[] {
  const { definition, allowsAbbreviations } = reading.scope;
  const subcommand = definition.subcommandNamed.get(word.text);
  if (subcommand !== undefined) return [{ word: word.text, subcommand }];
  if (definition.dynamicSubcommands === undefined && allowsAbbreviations !== true) return [];
  return (require("./subcommands") as typeof Subcommands).searchSubcommands(reading, word);
}

/** Reads a word that is no option. Returns false if it starts the remainder instead. */
function readValue(reading: Reading, word: Word): boolean {
  const { scope, openOption } = reading;
  const token: Token = { word, value: word.text, parameter: undefined, valueCount: undefined };
  const selectors = mayEnterSubcommand(reading) ? findSubcommands(reading, word) : undefined;

  if (selectors?.length === 1) {
    const selector = selectors[0] as Subcommands.Selector;
    enter(reading, selector.subcommand, token, selector.word);
    return true;
  }
  if (selectors !== undefined && selectors.length > 1) {
    token.meanings = [];
    for (const selector of selectors) token.meanings.push(selector.word);
    reportUnknown(reading, "unknown_subcommand", token);
  } else if (openOption !== undefined) {
    const option = openOption.parameter as Parameter;
    token.parameter = option;
    openOption.valueCount = (openOption.valueCount as number) + 1;
    if (openOption.valueCount === option.maxValues) reading.openOption = undefined;
  } else if (scope.values.length < scope.definition.maxWords) {
    scope.values.push(token);
  } else if (selectors !== undefined) {
    reportUnknown(reading, "unknown_subcommand", token);
  } else if (scope.definition.remainder !== undefined && reading.isLost !== true) {
    // After an unknown option this may be its value, and a `--help` may yet come.
    return false;
  } else {
    report(reading, { kind: "unexpected_argument", scope, token });
  }
  reading.tokens.push(token);
  return true;
}

function readRemainder(reading: Reading, parameter: Parameter, words: Word[], first: number): void {
  const token = remainders().remainderToken(reading.line, words, first);
  reading.remainder = token;
  if (token.value === "") return;
  token.parameter = parameter;
  reading.tokens.push(token);
  countUse(reading, parameter);
}

/** Reads words, and leaves the reading open for more, as completion needs it. */
export function readWords(scope: Scope, line: Line, words: Word[], purpose: Purpose): Reading {
  const reading: Reading = {
    line,
    purpose,
    tokens: [],
    scopes: [scope],
    scope,
    uses: new LuaMap(),
    openOption: undefined,
  };
  for (const [index, word] of ipairs(words)) {
    const takesOptions = reading.hasEndedOptions !== true;
    if (takesOptions && word.text === "--" && word.quoting === undefined) {
      closeOption(reading, word);
      reading.hasEndedOptions = true;
      const remainder = deepest(reading.scope, "remainder");
      if (remainder !== undefined) readRemainder(reading, remainder, words, index + 1);
    } else {
      const options = takesOptions ? matchOptions(reading.scope, word) : undefined;
      if (options !== undefined) {
        for (const token of options) readOption(reading, token);
      } else if (!readValue(reading, word)) {
        readRemainder(reading, reading.scope.definition.remainder as Parameter, words, index);
      }
    }
    if (reading.remainder !== undefined) break;
  }
  return reading;
}

/** Reads a whole line. */
export function readLine(scope: Scope, line: Line, words: Word[], purpose: Purpose): Reading {
  let reading = readWords(scope, line, words, purpose);
  closeScope(reading);

  const stranded = reading.problem && remainders().strandedWord(reading);
  if (stranded !== undefined) {
    const before: Word[] = [];
    for (const word of words) if (word.start < stranded.start) before.push(word);
    reading = readWords(
      newScope(scope.definition, scope.name, scope.parent),
      line,
      before,
      purpose,
    );
    readRemainder(
      reading,
      reading.scope.definition.remainder as Parameter,
      words,
      before.length + 1,
    );
    closeScope(reading);
  }

  // An open quote runs to the end of the line, and explains whatever is wrong with its word.
  const word = words[words.length - 1];
  if (word?.quoting?.isClosed === false && reading.remainder === undefined) {
    const blamed = reading.problem?.token?.word;
    if (blamed === undefined || blamed.start >= word.start) {
      reading.problem = { kind: "unclosed_quote", scope: reading.scope, token: { word } };
    }
  }
  return reading;
}
