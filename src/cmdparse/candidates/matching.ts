// The one place that decides what matches the typed text: for names, values, paths and trees.
import type { Match } from "../api/key-types";
import { host } from "../util/host";
import type { MatchOptions } from "../util/host-types";
import { contains, startsWith } from "../util/strings";

export interface Matcher {
  readonly typed: string;
  readonly match: Match;
  readonly ignoresCase: boolean;
}

/** Joins what the author asked for with the user's options, which only the command line has. */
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

/** The items that match: in their own order, or for a fuzzy match the best first. */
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
