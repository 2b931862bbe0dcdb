// The type "literal", with an author's `resolve`.

import { messageOf } from "../diagnostics/raised";
import type { Span } from "../literals/lexemes";
import { readLiteral, type Resolve } from "../literals/read-literal";
import { leafTables } from "../literals/tables";
import { startsWith } from "../text/strings";
import type { Spelling } from "../words/line-and-word";
import type { Converted, ProtectedCall } from "./converters";
import type { Parameter } from "./definition-model";

/** Asks the author's `resolve`, but not about the leaves that are the values of declared keys. */
function resolverOf({ resolve }: Parameter, declared: readonly Span[]): Resolve {
  return (word, start) => {
    if (declared.some((it) => it.start <= start && start <= it.stop)) return $multi(word);
    const [succeeded, value, reason] = (pcall as ProtectedCall)(resolve, word);
    if (!succeeded) return $multi(undefined, messageOf(value));
    if (type(value) === "table") leafTables.add(value as object);
    if (value === undefined && reason === undefined) return $multi(word);
    return $multi(value, messageOf(reason));
  };
}

export function toLiteral(
  text: string,
  { quote, marks = "", declared = [] }: Spelling,
  parameter: Parameter,
): Converted {
  const isEscapedBrace = startsWith(marks, "\\") && startsWith(text, "{");
  if (quote !== undefined || isEscapedBrace) return $multi(text);
  const { value, fault } = readLiteral(
    text,
    false,
    parameter.resolve && resolverOf(parameter, declared),
  );
  return $multi(value, fault && { fault });
}
