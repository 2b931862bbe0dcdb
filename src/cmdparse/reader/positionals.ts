// Shares a parser's plain words among its positionals.
import { minWordsOf } from "../definition/assembly";
import type { Parameter } from "../definition/model";
import type { Scope, Token } from "./model";

/** How many of the available words a positional wants, in whole uses. */
function shareOf(positional: Parameter, available: number): number {
  const { minValues, maxValues } = positional;
  const most = math.min(available, maxValues * positional.maxUses);
  return math.max(
    minValues === maxValues ? most - (most % maxValues) : most,
    minWordsOf(positional),
  );
}

/** Whether the positionals after the one at `index` would use up exactly `count` words. */
function fitAfter(positionals: Parameter[], index: number, needed: number, count: number): boolean {
  for (const later of $range(index + 1, positionals.length)) {
    const positional = positionals[later - 1] as Parameter;
    needed -= minWordsOf(positional);
    count -= shareOf(positional, count - needed);
  }
  return count === 0;
}

/**
 * Gives each word its positional, supposing that `coming` more words follow. Returns the
 * positional that would take the first of those.
 */
export function assignPositionals(scope: Scope, coming: number): Parameter | undefined {
  const { values, definition } = scope;
  const total = values.length + coming;
  let reserved = definition.minWords;
  let next = 0;

  for (const [index, positional] of ipairs(definition.positionals)) {
    const { maxValues, maxUses } = positional;
    reserved -= minWordsOf(positional);
    // The last one also takes an unfinished use, so that the error can say what it lacks.
    const isLast = index === definition.positionals.length;
    const share = isLast ? maxValues * maxUses : shareOf(positional, total - next - reserved);
    const end = math.min(next + share, total);

    let use: Token | undefined;
    let uses = 0;
    while (next < end) {
      let startsUse = use === undefined || use.valueCount === maxValues;
      if (!startsUse && maxValues === Infinity) {
        const owed = positional.minUses - uses;
        const isAfterOption = (values[next - 1] as Token).isBeforeOption === true;
        startsUse = end - next <= owed;
        if (isAfterOption && uses < maxUses && positional.action === "append") startsUse = true;
        const mayEnd = isAfterOption && !startsUse && owed <= 0;
        if (mayEnd && fitAfter(definition.positionals, index, reserved, total - next)) break;
      }

      const token = values[next];
      if (token === undefined) return positional;
      token.parameter = positional;
      token.valueCount = undefined;
      if (startsUse || use === undefined) {
        use = token;
        uses++;
      }
      use.valueCount = (use.valueCount ?? 0) + 1;
      next++;
    }
  }
  for (const unused of $range(next + 1, values.length)) {
    (values[unused - 1] as Token).parameter = undefined;
  }
  return undefined;
}
