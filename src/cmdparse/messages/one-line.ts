// Fits a message into one line, so that Neovim does not ask the user to press Enter. The advice is
// kept first, then the cause, and then the valid values and the usage.
import type { Problem } from "../parser/problems";
import { clip, clipMiddle, ELLIPSIS, revealed } from "../util/display";
import { host } from "../util/host";
import { sentence, shown, type Wording } from "../util/phrases";
import { capture, contains } from "../util/strings";
import { isExpectation, questionOf, reasonSentence, suggested } from "./sentences";

const MIN_WORD_WIDTH = 5;
// With less room than this, a cause that is cut short no longer says what is wrong.
const MIN_CAUSE_WIDTH = 24;
const MIN_REASON_WIDTH = 16;

/** The widest typed text that a cause quotes. That text is shortened first. */
function typedTextIn(cause: string, problem: Problem): string | undefined {
  const { word, found, name, next, key, token } = problem as Problem &
    Partial<
      Record<"found" | "name" | "next" | "key", string> & {
        token: { name?: string; value?: string };
      }
    >;
  let widest: string | undefined;
  const texts = {
    whole: word?.text,
    typed: word?.typed,
    found,
    name,
    next,
    key,
    option: token?.name,
    value: token?.value,
  };
  for (const [, text] of pairs(texts)) {
    const isWider = host.width(shown(text)) > host.width(shown(widest));
    if (isWider && contains(cause, shown(text))) widest = text;
  }
  return widest;
}

/** The cause as a sentence. To fit `width`, the middle of the typed text is left out. */
function shortened(cause: string, typed: string | undefined, width: number): string {
  const whole = sentence(cause);
  const [start, stop] = string.find(whole, shown(typed), 1, true);
  const excess = host.width(whole) - width;
  if (excess <= 0 || typed === undefined || start === undefined) return whole;
  const word = clipMiddle(
    revealed(typed),
    math.max(host.width(shown(typed)) - excess, MIN_WORD_WIDTH),
  );
  return string.sub(whole, 1, start - 1) + word + string.sub(whole, stop + 1);
}

/** The first words of a cause that is too wide even with its word shortened. */
function firstWords(cause: string, width: number): string {
  const words = capture(clip(sentence(cause), width + 1), "^(.*%S) ");
  return words === "" ? clip(cause, width) : clip(words + ELLIPSIS, width);
}

/** The cause followed by an ending, if at least `leastWidth` columns are left for the cause. */
function withEnding(
  cause: string,
  typed: string | undefined,
  ending: string,
  width: number,
  leastWidth: number,
): string | undefined {
  const room = width - host.width(ending) - 1;
  const front = shortened(cause, typed, room);
  if (host.width(front) <= room) return `${front} ${ending}`;
  return room >= leastWidth ? `${firstWords(cause, room)} ${ending}` : undefined;
}

/** The cause with the suggestion or the advice, in the longest form that fits. */
function withAdvice(
  cause: string,
  typed: string | undefined,
  { suggestion, advice = [] }: Wording,
  width: number,
): string | undefined {
  if (suggestion !== undefined)
    return (
      withEnding(cause, typed, questionOf(suggestion), width, MIN_CAUSE_WIDTH) ??
      withEnding(cause, typed, `Try ${suggested(suggestion)}.`, width, MIN_REASON_WIDTH / 2)
    );
  const whole = advice
    .map((it) => `${sentence(cause)} ${it}`)
    .find((it) => host.width(it) <= width);
  const shortest = advice[advice.length - 1];
  if (whole !== undefined || shortest === undefined) return whole;
  return withEnding(cause, typed, shortest, width, MIN_CAUSE_WIDTH);
}

/** Adds each part that fits whole. */
function withParts(line: string, parts: readonly string[], width: number): string {
  for (const part of parts)
    if (part !== "" && host.width(`${line} ${part}`) <= width) line += ` ${part}`;
  return line;
}

/** The start of the line, if the wording has advice. A reason that explains the problem stays if it can. */
function opening(wording: Wording, typed: string | undefined, width: number): string | undefined {
  const { cause, reason, remark, suggestion } = wording;
  // In `cdw=src notes.md`, the cause is about `notes.md`, but the suggestion is for `cdw=src`.
  if (wording.isRemarkNeeded === true)
    return withAdvice(remark ?? cause, undefined, wording, width);
  if (suggestion !== undefined && wording.isReasonNeeded === true)
    return withAdvice(`${cause}: ${reason ?? ""}`, undefined, wording, width);
  return withAdvice(cause, typed, wording, width);
}

export function oneLine(wording: Wording, problem: Problem, usage: string, width: number): string {
  const { cause, reason = "", remark = "" } = wording;
  const typed = typedTextIn(cause, problem);
  const expected = isExpectation(reason) ? reasonSentence(reason) : "";
  const advised = opening(wording, typed, width);
  if (advised !== undefined) {
    const isNew = (part: string): boolean => !contains(string.lower(advised), string.lower(part));
    return withParts(
      advised,
      [expected, remark, usage].filter((it) => isNew(it)),
      width,
    );
  }

  const alone = clip(shortened(cause, typed, width), width);
  if (reason === "" || alone !== sentence(cause))
    return withParts(alone, [expected, remark, usage], width);
  const explained = sentence(`${cause}: ${reason}`);
  if (host.width(explained) <= width) return withParts(explained, [remark, usage], width);
  // An author's reason is the only thing that says why the value is wrong, so its start is kept.
  const keepsReason = expected === "" && width - host.width(cause) >= MIN_REASON_WIDTH;
  return keepsReason ? clip(explained, width) : withParts(alone, [remark, usage], width);
}

/** For `cmdparse.fail()`, whose message is never cut. `marked` is the word that the message is about. */
export function oneLineReport(
  message: string,
  marked: string | undefined,
  usage: string,
  width: number,
): string {
  if (contains(message, "\n")) return message;
  return withParts(message, [marked === undefined ? "" : `(${suggested(marked)})`, usage], width);
}
