// Offers the commands and the files of a shell line. No shell is asked.
import type { Parameter } from "../definition/model";
import { host } from "../host/current";
import { capture, contains, matches, startsWith } from "../text/strings";
import { newOffers, offer, type Offers } from "./offers";
import { offerPaths } from "./paths";
import { offerChoices, type Slot } from "./spelling";
import { listEditorWords } from "./values";

const SHELL_SIGNS = "[()&;|<>`*?!#%[%]{}]";
// Enough to see past the white space after a sign.
const LOOK_BACK_BYTES = 100;

/** `front` is the part of the remainder before the word being typed. */
export function offerShellWords(
  offers: Offers,
  wordSlot: Slot,
  parameter: Parameter,
  front: string,
): void {
  const { quoting } = offers.word;
  // As in `>notes.md` and `ls|sort`.
  const head =
    quoting === undefined ? string.sub(capture(` ${offers.word.text}`, "^.*[^\\][<>|;&(]"), 2) : "";
  const text = string.sub(offers.word.text, head.length + 1);
  const slot = head === "" ? wordSlot : { head, judge: wordSlot.judge };
  if (
    matches(`|${string.sub(front + head, -LOOK_BACK_BYTES)}`, "[|;&(]%s*$") &&
    !contains(text, "/")
  ) {
    return offerChoices(offers, slot, listEditorWords(parameter, "shellcmd", text));
  }
  const rules = { foldersOnly: false, isExpanded: false };
  if (quoting !== undefined || parameter.isSplit === true || host.files().isWindows())
    return offerPaths(offers, slot, rules, text);

  // The shell is to read raw text, and gives more signs a meaning than we do.
  const paths = newOffers(offers.request, offers.word);
  offerPaths(paths, slot, rules, string.gsub(text, `\\(${SHELL_SIGNS})`, "%1")[0]);
  for (const path of paths.words) {
    const [escaped] = string.gsub(string.sub(path, head.length + 1), SHELL_SIGNS, "\\%0");
    offer(offers, startsWith(path, '"') ? path : head + escaped, "value");
  }
}
