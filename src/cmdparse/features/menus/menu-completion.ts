// The candidates for a raw command line, with descriptions. `get_cmdline_completion` returns them
// directly, and blink.cmp and nvim-cmp get them as LSP completion items.
//
//   `Foo --li`  ->  { start_column = 5, items = { { word = "--limit=", kind = "option", … } } }
import type { CmdlineCallback, CmdlineCompletion, CmdlineItem } from "../../api/data-types";
import type { CmdlineCompletionOptions } from "../../api/call-options";
import type { Cancel } from "../../api/key-types";
import { type Candidates, newCandidates, withoutKeyword } from "../../candidates/candidates";
import type { AnswerCache, PendingList } from "../../candidates/choice-functions";
import {
  cmdline,
  inTargetWindow,
  isInCmdlineWindow,
  openLine,
  quietly,
  userMatchOptions,
  withAnswerCache,
} from "../../nvim/cmdline";
import { argumentsOf, commandAt, escapeBars, type Invocation } from "../../nvim/find-command";
import { whenSafe } from "../../nvim/notify";
import type { Registration } from "../../nvim/registry";
import { printable } from "../../util/display";
import { capture, charactersOf, hasControlCharacter, startsWith } from "../../util/strings";
import { checkNoColon } from "../../util/wrong-calls";
import { listen } from "../slow-lists/slow-lists";

/** A cursor in the arguments of one of our commands. */
interface Place {
  readonly command: Registration;
  readonly invocation: Invocation;
  /** The line before and after the cursor. */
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

/** The text that a plugin matches its keyword against: `lua` for the candidate `--only=lua`. */
function filterTextOf(candidates: Candidates, word: string, typed: string): string {
  const front = withoutKeyword(typed);
  // This candidate has been matched already, so return the typed keyword, which always matches.
  if (candidates.chosen?.has(word) === true && front !== typed)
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
  const candidates =
    inTargetWindow(() =>
      quietly("completion", () =>
        command.grammar().complete(withAnswerCache(invocation, cache), request),
      ),
    ) ?? newCandidates(request);

  const typed = string.sub(before, candidates.word.start);
  const hasBar = command.attributes.bar === true;
  const raw = (text: string): string => (hasBar ? escapeBars(text) : text);
  const items = (candidates.items ?? [])
    .filter(({ word }) => !(hasBar && hasControlCharacter(word)))
    .map(({ word, kind, help }): CmdlineItem => ({
      word: raw(word),
      kind,
      help,
      filter_text: leavesKeyword ? filterTextOf(candidates, word, typed) : undefined,
    }));
  const keyword_column = leavesKeyword ? withoutKeyword(front).length + 1 : undefined;
  return { start_column: front.length - raw(typed).length + 1, keyword_column, items };
}

/**
 * Records that a completion plugin gets this line's candidates from us. The plugin's stock source
 * also calls our native completer, which must then not wait for slow lists. Returns a function that
 * removes the record; on an open line, the record stays until the line closes.
 */
function markServed(front: string): Cancel {
  const line = openLine();
  const request = { front };
  if (line === undefined) cmdline.served.add(request);
  else line.isServed = true;
  return () => cmdline.served.delete(request);
}

/** Calls `done` when every slow list has answered. Returns a function that cancels the request. */
function completeLater(place: Place, done: CmdlineCallback): Cancel {
  const release = markServed(place.front);
  // With no open line, this cache lets the second `completeAt` find the lists' answers.
  const cache: AnswerCache = new LuaMap();
  const unanswered: PendingList[] = [];
  const first = completeAt(place, cache, unanswered);

  let isOver = false;
  const finish = (): void => {
    if (isOver || unanswered.some((it) => it.list === undefined)) return;
    isOver = true;
    // The plugin may call its stock source straight after this answer, so release later.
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

export interface MenuItem {
  readonly label: string;
  readonly kind: number;
  readonly filterText: string;
  readonly sortText: string;
  readonly labelDetails?: { readonly description: string };
  readonly textEdit: {
    readonly newText: string;
    readonly range: Record<"start" | "end", { line: number; character: number }>;
  };
}

/** Where a plugin's cursor is. `row` and `column` count from 0, and the column is in bytes. */
interface MenuCursor {
  readonly line: string;
  readonly row: number;
  readonly column: number;
}

/** Converts an item for one plugin. `front` is the typed part of the word before its keyword. */
type ItemAdapter<Item> = (item: MenuItem, kindName: string, front: string) => Item;

// The LSP kinds Value, Keyword and Operator. nvim-cmp sorts by these numbers before `sortText`.
const KINDS = {
  value: [12, "Value"],
  subcommand: [14, "Subcommand"],
  option: [24, "Option"],
} as const;

function menuItems<Item>(
  { line, row, column }: MenuCursor,
  completion: CmdlineCompletion,
  adapt: ItemAdapter<Item>,
): Item[] {
  const { start_column: start, keyword_column: keyword = start, items } = completion;
  const front = string.sub(line, start, keyword - 1);
  return items.map(({ word, kind, help, filter_text }, index) => {
    const range = {
      start: { line: row, character: start - 1 },
      end: { line: row, character: column },
    };
    const item: MenuItem = {
      label: word,
      kind: KINDS[kind][0],
      filterText: filter_text ?? word,
      sortText: string.format("%07d", index),
      labelDetails:
        help === undefined ? undefined : { description: printable(capture(help, "[^\n]*")) },
      textEdit: { newText: word, range },
    };
    return adapt(item, KINDS[kind][1], front);
  });
}

function typedLine(): string {
  return vim.fn.getcmdtype() === "" ? vim.api.nvim_get_current_line() : vim.fn.getcmdline();
}

/**
 * Answers a plugin's request. `done` gets no items if the command is not ours, or if the line has
 * changed in the meantime.
 */
export function serveMenu<Item>(
  cursor: MenuCursor,
  adapt: ItemAdapter<Item>,
  done: (items: Item[]) => void,
): Cancel {
  const typed = typedLine();
  const earlier = cmdline.cancelMenu;
  const answer: CmdlineCallback = (completion) =>
    done(
      completion === undefined || typedLine() !== typed ? [] : menuItems(cursor, completion, adapt),
    );
  const cancel = completeCmdlineLater(cursor.line, cursor.column, answer, { filter: false });
  // Cancel the earlier request only now, so that a slow list that both need keeps running.
  earlier?.();
  cmdline.cancelMenu = cancel;
  return cancel;
}

/** Whether the user is typing an Ex command, after `:` or in `q:`. */
export function isOnExLine(): boolean {
  const typing = vim.fn.getcmdtype();
  return (typing === "" && isInCmdlineWindow() ? vim.fn.getcmdwintype() : typing) === ":";
}

/** The characters after which a plugin must ask again, since a new keyword starts there. */
export function triggerSigns(): string[] {
  return charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~");
}
