// The phrases that messages are made of, such as `expected a, b or c`. Typed text always goes through
// `shown`, which shortens the text and makes its control characters visible.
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

/** Adds a full stop, unless the text has its own ending. An author's reason may have either form. */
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
    // `warm\ white` is escaped already.
    return word === "" || hasPattern(` ${word}`, "[^\\][ ,]") ? `"${text}"` : text;
  });
}

export function expecting(words: readonly string[]): string | undefined {
  return words.length > 0 ? `expected ${oneOf(words)}` : undefined;
}

/** The parts of a message's first line. */
export interface Wording {
  /** What is wrong, with no full stop: `Invalid value "x" for --by`. */
  readonly cause: string;
  /** What follows a colon: `expected name or size`. */
  readonly reason?: string;
  /** Whether the reason alone says why the value is wrong, so that it stays in front of a suggestion. */
  readonly isReasonNeeded?: boolean;
  /** A sentence that comes before the suggestion: `"cdw=src" was taken as file.` */
  readonly remark?: string;
  /** Whether the suggestion is for the word in the remark, and not for the word in the cause. */
  readonly isRemarkNeeded?: boolean;
  /** The word for "Did you mean". */
  readonly suggestion?: string;
  /** A sentence that describes a fix, followed by shorter forms of that sentence. */
  readonly advice?: readonly string[];
}
