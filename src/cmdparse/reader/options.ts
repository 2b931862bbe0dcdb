// Decides whether a word is an option, and which.
import { isWordByte } from "../definition/names";
import type * as Compressed from "./compressed-options";
import type { Scope, Token } from "./model";
import { findOption } from "./scope";
import type { Word } from "./words";

/** Whether an option was typed in its `--no-` form. */
export function isNegation(token: Token): boolean {
  const negations = token.parameter?.negations;
  if (negations !== undefined) for (const name of negations) if (name === token.name) return true;
  return false;
}

/**
 * The options that a word stands for, or nil if it is a value. A cluster gives several; an
 * unknown option gives one with no parameter.
 */
export function matchOptions(scope: Scope, word: Word): Token[] | undefined {
  const text = word.text;
  if (text === "" || word.quoting?.isLiteral === true) return undefined;

  const [equals] = string.find(text, "=", 1, true);
  if (equals === undefined) {
    const parameter = findOption(scope, text);
    if (parameter !== undefined) return [{ word, name: text, parameter, valueCount: 0 }];
  } else {
    let name = string.sub(text, 1, equals - 1);
    let parameter = findOption(scope, name);
    if (parameter === undefined) {
      name += "=";
      parameter = findOption(scope, name);
    }
    const value = string.sub(text, equals + 1);
    if (parameter !== undefined) return [{ word, name, value, parameter, valueCount: 0 }];
  }

  if (isWordByte(string.byte(text))) return undefined;
  return (require("./compressed-options") as typeof Compressed).matchCompressed(scope, word);
}
