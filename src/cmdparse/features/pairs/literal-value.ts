// Connects the type "literal" to the core: converts a value, decides how to quote a candidate, and
// gives the wording of each problem. read-literal.ts does the parsing.
import type { Resolver } from "../../api/key-types";
import type { Slot, Verdict } from "../../candidates/spelling";
import type { Spelling, Word } from "../../tokenizer/word";
import type { ProtectedCall } from "../../util/lua-values";
import { messageOf } from "../../util/notes";
import { quoted, shown } from "../../util/phrases";
import { startsWith } from "../../util/strings";
import type { Span } from "./lexemes";
import { type Literal, type LiteralProblem, readLiteral, type Resolve } from "./read-literal";
import { leafTables, MAX_DEPTH } from "./tables";

/**
 * Decides how to insert a candidate that starts with `{`. The table `{ a = 1 }` is inserted as it
 * is. `{a` is quoted, since an open table would take the words after it.
 */
export function literalSlot(slot: Slot, word: Word): Slot {
  const judge = (text: string): Verdict => {
    const verdict = slot.judge(text);
    const value = string.sub(text, slot.head.length + 1);
    if (verdict === "never" || !startsWith(value, "{")) return verdict;
    const isTable =
      verdict === "unquoted" &&
      word.quoting === undefined &&
      readLiteral(value).problem === undefined;
    return isTable ? "verbatim" : "quoted";
  };
  return { ...slot, judge };
}

export const LITERAL_PROBLEMS: Readonly<
  Record<Exclude<LiteralProblem["kind"], "unresolved">, (text: string) => string>
> = {
  unexpected: (text) => `unexpected ${quoted(text)}`,
  unclosed: () => 'the closing "}" is missing',
  open_string: () => "a string is not closed",
  escape: (text) => `unknown escape ${quoted(text)}`,
  deep: () => `a table can be only ${MAX_DEPTH} deep`,
  nil: () => "a list cannot hold nil",
  twice: (text) => `the key ${shown(text)} is given twice`,
};

/**
 * Wraps the author's `resolve`. The values of declared keys are skipped, since those keys have
 * their own `type` and `resolve`.
 */
function resolverOf(resolve: Resolver, declared: readonly Span[]): Resolve {
  return (word, start) => {
    if (declared.some((it) => it.start <= start && start <= it.stop)) return $multi(word);
    const [succeeded, value, reason] = (pcall as ProtectedCall)(resolve, word);
    if (!succeeded) return $multi(undefined, messageOf(value));
    if (type(value) === "table") leafTables.add(value as object);
    // Nil with no reason keeps the word as a string.
    if (value === undefined && reason === undefined) return $multi(word);
    return $multi(value, messageOf(reason));
  };
}

/** Converts a value. Quoted text is a string: `"true"` gives "true". */
export function literalOf(
  text: string,
  { quote, marks = "", declared = [] }: Spelling,
  resolve?: Resolver,
): Literal {
  // Under shell quoting, `\{a}` is a string too.
  const isEscapedBrace = startsWith(marks, "\\") && startsWith(text, "{");
  if (quote !== undefined || isEscapedBrace) return { value: text };
  return readLiteral(text, false, resolve && resolverOf(resolve, declared));
}
