// A message in one line, so that Neovim does not ask for a key.
import type { Problem } from "../parser/problems";
import { clip, clipMiddle, ELLIPSIS, revealed } from "../util/display";
import { host } from "../util/host";
import { sentence, shown, type Wording } from "../util/phrases";
import { capture, contains, startsWith } from "../util/strings";
import { questionOf, reasonSentence, suggested } from "./sentences";

const MIN_WORD_WIDTH = 5;
// With less room than this, a cause that is cut short no longer says what is wrong.
const MIN_CAUSE_WIDTH = 24;
const MIN_REASON_WIDTH = 16;

/** The widest of the user's own texts that a cause shows. */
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

/** A cause as a sentence, with the user's word shortened as far as a width needs and allows. */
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

/** The cause and the suggestion, in the longest form that fits. */
function withSuggestion(
  cause: string,
  typed: string | undefined,
  suggestion: string,
  width: number,
): string | undefined {
  const forms: [ending: string, leastWidth: number][] = [
    [questionOf(suggestion), MIN_CAUSE_WIDTH],
    [`Try ${suggested(suggestion)}.`, MIN_REASON_WIDTH / 2],
  ];
  for (const [ending, leastWidth] of forms) {
    const room = width - host.width(ending) - 1;
    const front = shortened(cause, typed, room);
    if (host.width(front) <= room) return `${front} ${ending}`;
    if (room >= leastWidth) return `${firstWords(cause, room)} ${ending}`;
  }
  return undefined;
}

/** Adds each part that fits whole. */
function withParts(line: string, parts: readonly string[], width: number): string {
  for (const part of parts)
    if (part !== "" && host.width(`${line} ${part}`) <= width) line += ` ${part}`;
  return line;
}

/** The cause; the suggestion or the advice; what is expected; and the usage. */
export function oneLine(wording: Wording, problem: Problem, usage: string, width: number): string {
  const { cause, reason, remark = "", advice = "", shortAdvice = "", suggestion } = wording;
  const typed = typedTextIn(cause, problem);
  const alone = clip(shortened(cause, typed, width), width);
  const opening =
    suggestion === undefined
      ? withParts(alone, [host.width(`${alone} ${advice}`) <= width ? advice : shortAdvice], width)
      : (withSuggestion(cause, typed, suggestion, width) ?? alone);
  if (reason === undefined) return withParts(opening, [remark, usage], width);
  if (opening !== sentence(cause)) {
    return withParts(
      opening,
      [startsWith(reason, "expected") ? reasonSentence(reason) : "", remark, usage],
      width,
    );
  }

  const explained = sentence(`${cause}: ${reason}`);
  if (host.width(explained) <= width) return withParts(explained, [remark, usage], width);
  // Any other reason, such as an author's, is the only thing that says why, so its start is kept.
  const keepsReason =
    !startsWith(reason, "expected") && width - host.width(cause) >= MIN_REASON_WIDTH;
  return keepsReason ? clip(explained, width) : withParts(opening, [remark, usage], width);
}

/** What a callback has said is never cut. `marked` is the word that it is about. */
export function oneLineReport(
  message: string,
  marked: string | undefined,
  usage: string,
  width: number,
): string {
  if (contains(message, "\n")) return message;
  return withParts(message, [marked === undefined ? "" : `(${suggested(marked)})`, usage], width);
}
