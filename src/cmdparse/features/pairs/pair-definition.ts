// Finds an author's mistakes in PAIRS and in `bare`, such as two options with the bare word `left`.
import { raiseMistake } from "../../definition/mistakes";
import { type Definition, isBare, type Parameter } from "../../definition/model";
import { fixedBareWordsOf } from "./bare-words";

/** Raises if a new parameter would be a second PAIRS, or would share a destination with PAIRS. */
export function checkPairs(parser: Definition, parameter: Parameter): void {
  const subject = { noun: "parameter", name: parameter.names[0], parser };
  if (parameter.kind === "pairs" && parser.pairs !== undefined)
    raiseMistake(subject, "a parser can have only one PAIRS");
  for (const other of parameter.kind === "pairs" ? parser.parameters : [parser.pairs]) {
    if (other?.destination === parameter.destination)
      raiseMistake(subject, `PAIRS cannot share its destination, "${other.destination}"`);
  }
}

/** Raises if a new option has a bare word that another option of the parser already has. */
export function checkBareWords(parser: Definition, parameter: Parameter): void {
  const name = parameter.names[0];

  const words = new LuaSet<string>();
  for (const { word } of fixedBareWordsOf(parameter)) words.add(word);
  for (const other of parser.parameters) {
    for (const { word } of isBare(other) ? fixedBareWordsOf(other) : []) {
      if (words.has(word))
        raiseMistake(
          { noun: "parameter", name, parser },
          `the bare word "${word}" is already that of ${other.names[0]}`,
        );
    }
  }
}

/** The `mistake` rule of the key `bare`. Returns false if the parameter can be bare. */
export function bareMistake(it: Parameter): string | false {
  if (it.kind !== "option") return "only an option can be bare";
  if (it.bare === "only" && (it.greedy === true || it.attached === true))
    return 'with bare = "only" its name is never typed, so it cannot be greedy or attached';
  if (it.maxValues > 0 && it.choices === undefined && it.type !== "boolean")
    return 'bare needs choices, a flag or type = "boolean"';
  return it.minValues > 1 && "a bare word gives one value, and nargs asks for more";
}
