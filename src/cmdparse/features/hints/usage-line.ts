// Fits a usage into the first line of a hint.
//
//   Git commit [--amend] [--author AUTHOR] --message MESSAGE [--help]
//   Git commit [--amend] … --message MESSAGE …                            in a narrower window
import type { UsagePart } from "../../help/usage";
import { clip, ELLIPSIS, printable } from "../../util/display";
import { host } from "../../util/host";
import type { Piece } from "../../util/host-types";

/** A list of choices is replaced by its name only if that saves this many columns. */
const MIN_SAVING = 4;

/**
 * The texts of the parts. Until they fit, `{left,right}` becomes `SIDE`: the longest list first, and
 * the list at the index `current` last. `briefParts` are the same parts without lists.
 */
export function withShorterLists(
  parts: readonly UsagePart[],
  briefParts: readonly UsagePart[],
  current: number | undefined,
  width: number,
): string[] {
  const texts = parts.map((part) => printable(part.text));
  const savings = briefParts
    .map((part, index) => {
      const text = printable(part.text);
      return { index, text, columns: host.width(texts[index] ?? "") - host.width(text) };
    })
    .filter(({ columns }) => columns >= MIN_SAVING);
  const rank = ({ index, columns }: (typeof savings)[number]): number =>
    index === current ? 0 : columns;
  table.sort(savings, (one, other) => rank(one) > rank(other));
  for (const { index, text } of savings)
    if (host.width(texts.join(" ")) > width) texts[index] = text;
  return texts;
}

/** The parts that are kept, with one ellipsis for each run of other parts. */
function piecesOf(texts: readonly string[], kept: LuaSet<number>, current?: number): Piece[] {
  const pieces: Piece[] = [];
  for (const index of $range(0, texts.length - 1)) {
    const isKept = kept.has(index);
    if (isKept || index === 0 || kept.has(index - 1)) {
      if (index > 0) pieces.push({ text: " " });
      const text = isKept ? (texts[index] as string) : ELLIPSIS;
      pieces.push({ text, style: index === current ? "HintCurrent" : "HintUsage" });
    }
  }
  return pieces;
}

/**
 * One line of the usage. If the usage is too long, the line keeps the current part, then the parts
 * at the indexes `lacking`, and then the neighbours of the current part.
 */
export function usageLine(
  wholeTexts: readonly string[],
  current: number | undefined,
  lacking: readonly number[],
  width: number,
): Piece[] {
  const fitsWhole = host.width(wholeTexts.join(" ")) <= width;
  // A single part must leave room for an ellipsis and a space on each side.
  const texts = fitsWhole ? wholeTexts : wholeTexts.map((it) => clip(it, width - 4));
  const anchor = current ?? 0;
  const kept = new LuaSet<number>();
  kept.add(anchor);
  const keepIfRoom = (index: number): boolean => {
    if (kept.has(index)) return true;
    kept.add(index);
    if (
      fitsWhole ||
      host.width(
        piecesOf(texts, kept)
          .map((it) => it.text)
          .join(""),
      ) <= width
    )
      return true;
    kept.delete(index);
    return false;
  };
  for (const index of lacking) keepIfRoom(index);
  for (const index of $range(anchor - 1, 0, -1)) if (!keepIfRoom(index)) break;
  for (const index of $range(anchor + 1, texts.length - 1)) if (!keepIfRoom(index)) break;
  return piecesOf(texts, kept, current);
}
