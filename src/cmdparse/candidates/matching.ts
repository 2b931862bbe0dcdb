// Decides which candidates match the typed text. Names, values, paths and trees all match here.
//
//   "remote" matches `re` as a prefix, `mot` as a substring, and `rmt` fuzzily.
import type { Match } from "../api/key-types";
import { host } from "../util/host";
import type { MatchOptions } from "../util/host-types";
import { contains, startsWith } from "../util/strings";

export interface Matcher {
  /** Already in lower case if `ignoresCase` is set. */
  readonly typed: string;
  readonly match: Match;
  readonly ignoresCase: boolean;
}

/**
 * Combines the author's `match` and `ignore_case` with the user's options. `matchOptions` is nil
 * outside the command line.
 */
export function matcherFor(
  typed: string,
  matchOptions: MatchOptions | undefined,
  match: Match = "prefix",
  ignoresCase = false,
): Matcher {
  if (typed === "" || match === "none") return { typed, match: "none", ignoresCase };
  if (match === "fuzzy") return { typed: host.lower(typed), match, ignoresCase: true };
  if (matchOptions !== undefined) {
    if (matchOptions.isFuzzy)
      return { typed: ignoresCase ? host.lower(typed) : typed, match: "fuzzy", ignoresCase };
    ignoresCase ||=
      matchOptions.ignoresCase && (!matchOptions.hasSmartCase || host.lower(typed) === typed);
  }
  return { typed: ignoresCase ? host.lower(typed) : typed, match, ignoresCase };
}

export function isMatch(matcher: Matcher, text: string): boolean {
  const { typed, match } = matcher;
  if (match === "none") return true;
  if (match === "fuzzy") return host.fuzzy([text], typed).length > 0;
  if (matcher.ignoresCase) text = host.lower(text);
  return match === "prefix" ? startsWith(text, typed) : contains(text, typed);
}

function fuzzyMatches<Item>(
  typed: string,
  items: readonly Item[],
  textOf: (item: Item) => string,
): Item[] {
  const texts: string[] = [];
  for (const item of items) texts.push(textOf(item));
  const found = host.fuzzy(texts, typed);

  // The host ranks texts, and several items may have the same text.
  const itemsWith = new LuaMap<string, Item[]>();
  for (const text of found) itemsWith.set(text, []);
  for (const [position, item] of ipairs(items))
    itemsWith.get(texts[position - 1] ?? "")?.push(item);
  const ranked: Item[] = [];
  for (const text of found) {
    for (const item of itemsWith.get(text) ?? []) ranked.push(item);
    itemsWith.delete(text);
  }
  return ranked;
}

/** The items that match, in their original order. A fuzzy match puts the best first instead. */
export function filterMatching<Item>(
  matcher: Matcher,
  items: readonly Item[],
  textOf: (item: Item) => string,
): readonly Item[] {
  if (matcher.match === "none") return items;
  if (matcher.match === "fuzzy") return fuzzyMatches(matcher.typed, items, textOf);
  const found: Item[] = [];
  for (const item of items) if (isMatch(matcher, textOf(item))) found.push(item);
  return found;
}
