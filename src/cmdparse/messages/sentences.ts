// Joins the parts of a wording into sentences.
//
//   Invalid value "nmae" for --by: expected name or size. Did you mean "name"?
import { host } from "../util/host";
import { quoted, sentence, shown, type Wording } from "../util/phrases";
import { contains, startsWith } from "../util/strings";

const SUGGESTION_COLUMN = 72;

function joined(sentences: readonly string[]): string {
  return sentences.filter((it) => it !== "").join(" ");
}

/** Whether a reason only lists the valid values. Any other reason explains the problem. */
export function isExpectation(reason: string): boolean {
  return startsWith(reason, "expected");
}

/** `Expected a or b.` Any other reason keeps its case, since it may start with an author's word. */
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
  const explains = reason !== undefined && !isExpectation(reason);
  const lines = [
    explains ? `${cause}:\n${sentence(reason)}` : sentence(cause),
    remark ?? "",
    suggestion === undefined ? "" : questionOf(suggestion),
    explains || reason === undefined ? "" : reasonSentence(reason),
    advice?.[0] ?? "",
  ];
  return lines.filter((it) => it !== "").join("\n");
}

/** A long line may be cut short, so the suggestion moves in front of a long list of valid values. */
export function firstLine(wording: Wording): string {
  const { cause, reason, remark = "", suggestion } = wording;
  const advice = wording.advice?.[0] ?? "";
  const opening = joined([sentence(reason === undefined ? cause : `${cause}: ${reason}`), remark]);
  if (suggestion === undefined) return joined([opening, advice]);

  const question = questionOf(suggestion);
  const fits = (front: string): boolean => host.width(`${front} ${question}`) <= SUGGESTION_COLUMN;
  if (wording.isReasonNeeded === true || fits(opening)) return joined([opening, question, advice]);
  const short = sentence(cause);
  const late = reason === undefined ? "" : reasonSentence(reason);
  return joined([
    fits(short) ? `${short} ${question}` : `${question} ${short}`,
    remark,
    late,
    advice,
  ]);
}
