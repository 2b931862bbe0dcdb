// The parts that messages are made of. Whatever was typed goes through `shown`, to stay short.
import { clip, revealed } from "./display";
import { hasPattern } from "./strings";

const SHOWN_WIDTH = 60;
const LISTED_WIDTH = 30;
export const MAX_LISTED = 8;

export function shown(text: string | undefined): string {
  return clip(revealed(text ?? ""), SHOWN_WIDTH);
}

export function quoted(text: string | undefined): string {
  return `"${shown(text)}"`;
}

/** Ends a sentence whose last words may be an author's. */
export function sentence(text: string): string {
  return hasPattern(text, "[.!?]$") ? text : `${text}.`;
}

/** `a, b or c`, cut short if it is long. */
export function series(
  words: readonly string[],
  conjunction: "and" | "or",
  show: (word: string) => string,
): string {
  const listed = words.slice(0, MAX_LISTED).map((word) => show(word));
  if (words.length > MAX_LISTED) listed.push(`${words.length - MAX_LISTED} more`);
  const last = listed.pop() ?? "";
  return listed.length === 0 ? last : `${listed.join(", ")} ${conjunction} ${last}`;
}

export function oneOf(words: readonly string[]): string {
  return series(words, "or", (word) => {
    const text = clip(revealed(word), LISTED_WIDTH);
    return word === "" || hasPattern(word, "[ ,]") ? `"${text}"` : text;
  });
}

export function expecting(words: readonly string[]): string | undefined {
  return words.length > 0 ? `expected ${oneOf(words)}` : undefined;
}

/** The parts of a first line. */
export interface Wording {
  /** What is wrong, with no full stop. */
  readonly cause: string;
  /** What follows a colon, such as the alternatives. */
  readonly reason?: string;
  /** Whole sentences for before the suggestion, and for after it. */
  readonly remark?: string;
  readonly advice?: string;
  /** The same advice in fewer words, for a line that has no room for it. */
  readonly shortAdvice?: string;
  readonly suggestion?: string;
}
