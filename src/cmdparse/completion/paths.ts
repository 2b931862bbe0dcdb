// Offers the entries of the folder that is being typed.
// @door
import { host } from "../host/current";
import { expandPath } from "../paths/expand";
import { capture, startsWith } from "../text/strings";
import type { Quote } from "../words/word";
import { offer, spellEscaped, spellQuoted, type Offers, type Slot } from "./offers";

export interface PathRules {
  readonly foldersOnly: boolean;
  /** Whether the parser will expand the path, so that a name like `%` needs quotes. */
  readonly isExpanded: boolean;
}

type Style = Quote | "bare";

const quoteOf = (style: Style): Quote | undefined => (style === "bare" ? undefined : style);

/** Writes a path as it was begun if that leads to the same file, else in the next style that does. */
function spellPath(
  offers: Offers,
  slot: Slot,
  rules: PathRules,
  typed: string,
  full: string,
): string | undefined {
  if (slot.judge(slot.head + typed) === "never") return undefined;
  const styles: Style[] = [offers.word.quoting?.quote ?? "bare", '"', "'"];
  for (const style of styles) {
    const quote = quoteOf(style);
    for (const path of [typed, full]) {
      if (!rules.isExpanded || expandPath(path, quote)[0] === full) {
        const text = slot.head + path;
        const word =
          quote === undefined ? spellEscaped(slot, text) : spellQuoted(offers, slot, text, quote);
        if (word !== undefined) return word;
      }
    }
  }
  return undefined;
}

export function offerPaths(offers: Offers, slot: Slot, rules: PathRules, prefix: string): void {
  const typedFolder = capture(prefix, "^.*/");
  const start = string.sub(prefix, typedFolder.length + 1);
  const [folder] = expandPath(typedFolder, offers.word.quoting?.quote);
  if (folder === undefined) return;

  const entries = host.listFolder(folder === "" ? "." : folder, start);
  if (start === "..") entries.push({ name: "..", isFolder: true });
  table.sort(entries, (one, other) => one.name < other.name);
  for (const { name, isFolder } of entries) {
    if ((isFolder || !rules.foldersOnly) && (start !== "" || !startsWith(name, "."))) {
      const entry = isFolder ? `${name}/` : name;
      offer(offers, spellPath(offers, slot, rules, typedFolder + entry, folder + entry), "value");
    }
  }
}
