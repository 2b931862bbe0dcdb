// The parts that messages are made of. Whatever was typed goes through `shown`, to stay short.
import { clip, revealed } from "../display/fit-text";
import { host } from "../host/current-host";
import { contains, hasPattern, startsWith } from "../text/strings";

const SHOWN_WIDTH = 60;
const LISTED_WIDTH = 30;
export const MAX_LISTED = 8;
const SUGGESTION_COLUMN = 72;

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

function joined(sentences: readonly string[]): string {
  return sentences.filter((it) => it !== "").join(" ");
}

/** `expected a or b` as a sentence of its own. Any other reason may start with an author's word. */
export function reasonSentence(reason: string): string {
  return sentence(string.gsub(reason, "^expected", "Expected")[0]);
}

/** A suggestion in quotes, unless it has its own. */
export function suggested(suggestion: string): string {
  return contains(suggestion, '"') ? shown(suggestion) : quoted(suggestion);
}

export function questionOf(suggestion: string): string {
  return `Did you mean ${suggested(suggestion)}?`;
}

/** Each sentence on a line of its own, for a notification window that is narrow and does not wrap. */
export function sentenceLines({ cause, reason, remark, advice, suggestion }: Wording): string {
  const isExpectation = reason === undefined || startsWith(reason, "expected");
  const lines = [
    isExpectation ? sentence(cause) : `${cause}:\n${sentence(reason)}`,
    remark ?? "",
    suggestion === undefined ? "" : questionOf(suggestion),
    isExpectation && reason !== undefined ? reasonSentence(reason) : "",
    advice ?? "",
  ];
  return lines.filter((it) => it !== "").join("\n");
}

/** Notification plugins cut a line short, so all else gives way to the suggestion. */
export function firstLine({
  cause,
  reason,
  remark = "",
  advice = "",
  suggestion,
}: Wording): string {
  const opening = joined([sentence(reason === undefined ? cause : `${cause}: ${reason}`), remark]);
  if (suggestion === undefined) return joined([opening, advice]);

  const question = questionOf(suggestion);
  const fits = (front: string): boolean => host.width(`${front} ${question}`) <= SUGGESTION_COLUMN;
  if (fits(opening)) return joined([opening, question, advice]);
  const short = sentence(cause);
  const late = reason === undefined ? "" : reasonSentence(reason);
  return joined([
    fits(short) ? `${short} ${question}` : `${question} ${short}`,
    remark,
    late,
    advice,
  ]);
}
