// Joins the parts of a wording into sentences: the cause, the suggestion, what is expected, the
// advice.
import { host } from "../util/host";
import { quoted, sentence, shown, type Wording } from "../util/phrases";
import { contains, startsWith } from "../util/strings";

const SUGGESTION_COLUMN = 72;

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
