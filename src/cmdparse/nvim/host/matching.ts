// Neovim's own case and fuzzy matching, and the user's options for them.
import { plainHost } from "../../host/current-host";
import type { MatchOptions } from "../../host/host-interface";
import { contains, isAscii } from "../../text/strings";

/** Vimscript's functions take a text with a NUL for a Blob. */
function isForVim(text: string): boolean {
  return !contains(text, "\0") && !vim.in_fast_event();
}

export function neovimLower(text: string): string {
  if (isAscii(text)) return string.lower(text);
  return isForVim(text) ? vim.fn.tolower(text) : plainHost.lower(text);
}

export function neovimFuzzy(texts: readonly string[], typed: string): string[] {
  // As on the command line, a space is a character like any other.
  return isForVim(typed)
    ? vim.fn.matchfuzzy(texts, typed, { matchseq: 1 })
    : plainHost.fuzzy(texts, typed);
}

export function userMatchOptions(): MatchOptions {
  const { ignorecase, smartcase, wildoptions } = vim.o;
  return {
    ignoresCase: ignorecase,
    hasSmartCase: smartcase,
    isFuzzy: contains(wildoptions, "fuzzy"),
  };
}
