// `cmdparse.get_cmdline_completion`: the candidates for a raw command line, with their descriptions.
import type { CmdlineCallback, CmdlineCompletion, CmdlineItem } from "../../api/data-types";
import type { Cancel, CmdlineCompletionOptions } from "../../api/key-types";
import { newOffers, withoutKeyword, type Offers } from "../../completion/offers";
import type { AnswerCache } from "../../definition/choices";
import { listen, type PendingList } from "../../definition/slow-lists";
import { quietly } from "../../diagnostics/health-notes";
import { checkNoColon } from "../../diagnostics/wrong-calls";
import { hasControlCharacter, startsWith } from "../../text/strings";
import { argumentsOf, commandAt, escapeBars } from "../cmdline/arguments";
import { cmdline, markServed, withAnswerCache } from "../cmdline/cmdline-state";
import type { Invocation } from "../cmdline/find-command";
import { userMatchOptions } from "../host/matching";
import { whenSafe } from "../notify";
import type { Registration } from "../registry";

/** A cursor in the arguments of a command of ours. */
interface Place {
  readonly command: Registration;
  readonly invocation: Invocation;
  readonly front: string;
  readonly after: string;
  readonly leavesKeyword: boolean;
}

function placeAt(
  line: string,
  column = line.length,
  options?: CmdlineCompletionOptions,
): Place | undefined {
  if (typeof line !== "string") {
    checkNoColon(line, "get_cmdline_completion");
    throw `cmdparse: get_cmdline_completion needs a line, not a ${type(line)}`;
  }
  const cursor = column > 0 ? math.floor(math.min(column, line.length)) : 0;
  const front = string.sub(line, 1, cursor);
  const [command, invocation] = commandAt(front, front);
  if (command === undefined || command.attributes.nargs === 0) return undefined;
  return {
    command,
    invocation,
    front,
    after: string.sub(line, cursor + 1),
    leavesKeyword: options?.filter === false,
  };
}

/** What a plugin should match the keyword against: the part of a candidate that is yet to be typed. */
function filterTextOf(offers: Offers, word: string, typed: string): string {
  const front = withoutKeyword(typed);
  if (offers.chosen?.has(word) === true && front !== typed)
    return string.sub(typed, front.length + 1);
  return startsWith(word, front) ? string.sub(word, front.length + 1) : word;
}

function completeAt(
  place: Place,
  cache?: AnswerCache,
  unanswered?: PendingList[],
): CmdlineCompletion {
  const { command, invocation, front, after, leavesKeyword } = place;
  const before = argumentsOf(invocation, front);
  const matchOptions = leavesKeyword
    ? { ignoresCase: true, hasSmartCase: false, isFuzzy: false }
    : userMatchOptions();
  const request = { before, after, matchOptions, wantsItems: true, leavesKeyword, unanswered };
  const offers =
    quietly("completion", () =>
      command.grammar().complete(withAnswerCache(invocation, cache), request),
    ) ?? newOffers(request);

  const typed = string.sub(before, offers.word.start);
  const hasBar = command.attributes.bar === true;
  const raw = (text: string): string => (hasBar ? escapeBars(text) : text);
  const items = (offers.items ?? [])
    .filter(({ word }) => !(hasBar && hasControlCharacter(word)))
    .map(({ word, kind, help }): CmdlineItem => ({
      word: raw(word),
      kind,
      help,
      filter_text: leavesKeyword ? filterTextOf(offers, word, typed) : undefined,
    }));
  const keyword_column = leavesKeyword ? withoutKeyword(front).length + 1 : undefined;
  return { start_column: front.length - raw(typed).length + 1, keyword_column, items };
}

/** Answers once every slow list has. */
function completeLater(place: Place, done: CmdlineCallback): Cancel {
  const release = markServed(place.front);
  // With no open line, the lists must still be found again when they have answered.
  const cache: AnswerCache = new LuaMap();
  const unanswered: PendingList[] = [];
  const first = completeAt(place, cache, unanswered);

  let isOver = false;
  const finish = (): void => {
    if (isOver || unanswered.some((it) => it.list === undefined)) return;
    isOver = true;
    // A stock source may be asked straight after this answer.
    vim.schedule(release);
    done(unanswered.length === 0 ? first : completeAt(place, cache, []));
  };
  const stops = unanswered.map((pending) =>
    listen(pending, () => (cmdline.isWaiting ? vim.schedule(finish) : whenSafe(finish))),
  );
  finish();
  return () => {
    isOver = true;
    release();
    for (const stop of stops) stop();
  };
}

export function completeCmdline(
  line: string,
  column?: number,
  options?: CmdlineCompletionOptions,
): CmdlineCompletion | undefined {
  const place = placeAt(line, column, options);
  return place && completeAt(place);
}

export function completeCmdlineLater(
  line: string,
  column: number | undefined,
  done: CmdlineCallback,
  options?: CmdlineCompletionOptions,
): Cancel {
  const place = placeAt(line, column, options);
  if (place !== undefined) return completeLater(place, done);
  done(undefined);
  return () => undefined;
}
