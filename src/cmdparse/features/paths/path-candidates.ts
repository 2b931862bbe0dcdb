// Adds paths as candidates, each written so that the parser reads it back as the same file.
//
//   `my`, where the folder "my notes" exists  ->  `my\ notes/`
import { addCandidate, type Candidates } from "../../candidates/candidates";
import { filterMatching, matcherFor } from "../../candidates/matching";
import { type Slot, spellEscaped, spellQuoted, textWith } from "../../candidates/spelling";
import { spellingFrom } from "../../tokenizer/line";
import { wordFrom } from "../../tokenizer/split";
import type { Quote, Spelling, Word } from "../../tokenizer/word";
import { endsWith, hasControlCharacter, hasPattern, startsWith } from "../../util/strings";
import { expandPath } from "./expand-path";
import { fileSystem } from "./file-system";
import { findPaths, withSlashes } from "./path-search";

export interface PathRules {
  readonly foldersOnly: boolean;
  /** Whether the parser will expand the path, so that a name like `%` needs quotes. */
  readonly isExpanded: boolean;
}

const MAX_PATH_BYTES = 4096;

/** On Windows a folder ends in a backslash, which needs no quotes at the end of the line. */
function spellUnquoted(candidates: Candidates, slot: Slot, text: string): string | undefined {
  const isOpenFolder =
    endsWith(text, "\\") &&
    candidates.request.after === "" &&
    candidates.dialect === undefined &&
    fileSystem().isWindows();
  const word = spellEscaped(candidates, slot, isOpenFolder ? string.sub(text, 1, -2) : text);
  return word !== undefined && isOpenFolder ? `${word}\\` : word;
}

/**
 * Tries each form of a path in the user's quoting style, and then in double and single quotes.
 * Returns the first word that reads back as the same file.
 */
function spellPath(
  candidates: Candidates,
  slot: Slot,
  forms: readonly [asTyped: string, ...others: string[]],
  readsBack: (word: string, path: string) => boolean,
): string | undefined {
  if (slot.judge(textWith(slot, forms[0])) === "never") return undefined;
  const styles: (Quote | "unquoted")[] = [candidates.word.quoting?.quote ?? "unquoted", '"', "'"];
  for (const style of styles) {
    for (const path of forms) {
      const text = textWith(slot, path);
      const word =
        style === "unquoted"
          ? spellUnquoted(candidates, slot, text)
          : spellQuoted(candidates, slot, text, style);
      if (word !== undefined && readsBack(word, path)) return word;
    }
  }
  return undefined;
}

export interface PathCandidate {
  readonly path: string;
  /** The path with its folder as it was typed: `~/notes` instead of `/home/me/notes`. */
  readonly short: string;
}

/** The paths that `typed` could become, without quotes or escapes. */
export function pathCandidates(
  rules: PathRules,
  typed: string,
  spelling: Spelling,
): PathCandidate[] {
  if (typed.length > MAX_PATH_BYTES) return [];
  const files = fileSystem();
  const pathOptions = files.pathOptions();
  const { paths, typedFolder, folder } = findPaths(
    typed,
    spelling,
    rules.isExpanded,
    files,
    pathOptions,
  );
  // If the parser will not expand `%:h` or `$HOME`, they are written out, as for a native command.
  const keepsFolder = rules.isExpanded || hasPattern(typedFolder, "^~[^$\\]*$");
  return paths
    .filter((path) => (!rules.foldersOnly || endsWith(path, "/")) && !hasControlCharacter(path))
    .map((path) => {
      const isShort = keepsFolder && startsWith(path, folder);
      const short = isShort ? typedFolder + string.sub(path, folder.length + 1) : path;
      return {
        path: withSlashes(path, pathOptions.slash, files),
        short: withSlashes(short, pathOptions.slash, files),
      };
    });
}

/**
 * Completes `$HO` to `$HOME`, unless a file's name starts with `$HO`. Returns whether the word was
 * taken as a variable, in which case the caller adds no paths.
 */
export function addVariables(candidates: Candidates, slot: Slot, typed: string): boolean {
  if (candidates.word.quoting !== undefined || !hasPattern(typed, "^%$[%w_]*$")) return false;
  const files = fileSystem();
  if (files.list(".").some(({ name }) => startsWith(name, typed))) return false;
  const names = files.variableNames().map((name) => `$${name}`);
  table.sort(names);
  for (const name of filterMatching(
    matcherFor(typed, candidates.request.matchOptions),
    names,
    (it) => it,
  )) {
    addCandidate(candidates, spellEscaped(candidates, slot, slot.head + name), "value");
  }
  return true;
}

/** Whether the parser would expand `text` to `path`. */
function readsAs(text: string, spelling: Spelling, path: string): boolean {
  const files = fileSystem();
  const [read = ""] = expandPath(text, spelling);
  return withSlashes(read, "/", files) === withSlashes(path, "/", files);
}

/** Whether `validate` accepts the value that a path would give. In single quotes, `%` is a plain name. */
function isValid(slot: Slot, rules: PathRules, { path, short }: PathCandidate): boolean {
  return slot.accepts?.(rules.isExpanded ? path : short, { quote: "'" }) !== false;
}

export function addPaths(
  candidates: Candidates,
  slot: Slot,
  rules: PathRules,
  typed: string,
): void {
  if (addVariables(candidates, slot, typed)) return;
  const line = { text: "", dialect: candidates.dialect, isUnfinished: true };
  const spellingOf = (word: Word, text: string): Spelling =>
    spellingFrom(line, word, slot.head.length + 1, text.length);
  const paths = pathCandidates(rules, typed, spellingOf(candidates.word, typed));
  for (const { path, short } of paths.filter((it) => isValid(slot, rules, it))) {
    const readsBack = (candidate: string, text: string): boolean => {
      const word = rules.isExpanded ? wordFrom({ ...line, text: candidate }, 1) : undefined;
      return word === undefined || readsAs(text, spellingOf(word, text), path);
    };
    // The "fargs" dialect has no quotes, so only a backslash can keep `%` from being expanded.
    const escaped = candidates.dialect === "fargs" ? [string.gsub(path, "[%%#$<]", "\\%0")[0]] : [];
    addCandidate(
      candidates,
      spellPath(candidates, slot, [short, path, ...escaped], readsBack),
      "value",
    );
  }
}

/** For raw text that is a single path, with no escapes. In `my notes/to`, `front` is `my `. */
export function addRawPaths(
  candidates: Candidates,
  slot: Slot,
  rules: PathRules,
  front: string,
  typed: string,
): void {
  if (front === "" && addVariables(candidates, slot, typed)) return;
  const paths = pathCandidates(rules, front + typed, {});
  for (const { path, short } of paths.filter((it) => isValid(slot, rules, it))) {
    const text = [short, path].find((it) => startsWith(it, front) && readsAs(it, {}, path));
    // Raw text cannot keep white space at either of its ends.
    if (text !== undefined && !hasPattern(text, "^%s") && !hasPattern(text, "%s$")) {
      const end = string.sub(text, front.length + 1);
      if (slot.judge(end) === "verbatim") addCandidate(candidates, end, "value");
    }
  }
}
