// Updates the hint after each change of the command line or the cursor, until the user leaves the line.
import { cmdline, forgetLine, quietly, withAnswerCache } from "../../nvim/cmdline";
import { argumentsOf, commandAt } from "../../nvim/find-command";
import { wantsHints } from "../../nvim/live-commands";
import { ownName } from "../../nvim/registry";
import type { Hint } from "../../util/host-types";
import { capture, contains, hasPattern } from "../../util/strings";
import { warningHint } from "./hint-text";
import {
  hideHint,
  isLineWrapped,
  lookAround,
  placeHint,
  showHint,
  type Surroundings,
} from "./hint-window";

const HISTORY_KEYS = [
  "<Up>",
  "<Down>",
  "<S-Up>",
  "<S-Down>",
  "<PageUp>",
  "<PageDown>",
  "<C-P>",
  "<C-N>",
].map((name) => vim.keycode(name));

const CUT_AT_QUOTE = `Neovim ends this command at ". Quote with ' instead, or type \\".`;

const WATCH_MS = 40;

const keyListener = vim.api.nvim_create_namespace(ownName("hints"));

interface Follower {
  readonly group: number;
  hint?: Hint;
  /** The positions of the command line and the menus when the hint was placed. */
  surroundings?: Surroundings;
  isWatching?: boolean;
  /** The line and the cursor at the last update, so that other keys cost nothing. */
  lastLine?: string;
  /** Whether the last key recalled another line. */
  isInHistory?: boolean;
  /** Whether `:ls`, `<C-d>` or the like has listed something above the line. A redraw would wipe it. */
  isBelowListing?: boolean;
  /** Whether the line has scrolled the screen by itself: it is long, or 'cmdheight' is 0. */
  scrollsByItself?: boolean;
  /** How many more times a preview must be drawn before the last change of the hint is visible. */
  owedDraws: number;
}

let active: Follower | undefined;

function isMenuOpen(): boolean {
  return vim.fn.wildmenumode() !== 0 || vim.fn.pumvisible() !== 0;
}

function listsMatches(key: string): boolean {
  return key === vim.keycode("<C-D>") || (key === "\t" && contains(vim.o.wildmode, "list"));
}

function hintAt(line: string, cursor: number): Hint | undefined {
  // The whole word at the cursor counts, so that `--sp▮lit` gets the hint for `--split`.
  const front = string.sub(line, 1, cursor) + capture(line, "^[^ \t]*", cursor + 1);
  const [command, invocation] = commandAt(line, front);
  if (command === undefined || !wantsHints(command)) return undefined;
  // With `bar`, Neovim ends the command at `"`, but not at `\"`.
  const isCut =
    command.attributes.bar === true && hasPattern(string.sub(front, invocation.end), '[^\\]"');
  if (isCut) return warningHint(CUT_AT_QUOTE);
  // A grammar is the command's parser or tree. For a factory, this calls the factory.
  return command
    .grammar()
    .hint(
      withAnswerCache(invocation),
      argumentsOf(invocation, front),
      argumentsOf(invocation, line),
      cursor === line.length,
    );
}

/** Returns whether the window changed. */
function place(follower: Follower): boolean {
  if (follower.hint === undefined) return hideHint();
  const around = lookAround();
  if (vim.deep_equal(around, follower.surroundings)) return false;
  follower.surroundings = around;
  const placed = placeHint(follower.hint, around);
  return placed === undefined ? hideHint() : showHint(placed);
}

/** Polls, because most completion menus send no event when they open or grow. */
function watchMenus(follower: Follower): void {
  const mayChange = follower.hint !== undefined || cmdline.isWaiting;
  if (!mayChange || follower.isWatching === true) return;
  follower.isWatching = true;
  vim.defer_fn(() => {
    follower.isWatching = false;
    if (active === follower) refresh();
  }, WATCH_MS);
}

/** Detects output such as that of `:ls`. Neovim only reports scrolling, which a long line also causes. */
function noteListing(follower: Follower): void {
  // "s" means that messages have scrolled the screen.
  const hasScrolled = vim.fn.state("s") !== "";
  follower.scrollsByItself ||= isLineWrapped() || vim.o.cmdheight === 0;
  follower.isBelowListing =
    hasScrolled && (follower.isBelowListing === true || follower.scrollsByItself !== true);
}

/** Does nothing while our completer waits for a slow list, since no window may change then. */
function update(follower: Follower): void {
  // Keys from a macro, a mapping or a script come faster than anyone could read a hint.
  const isTyped = vim.fn.reg_executing() === "" && vim.fn.state("m") === "";
  if (!isTyped || cmdline.isWaiting || vim.fn.getcmdtype() !== ":") return;

  noteListing(follower);
  if (follower.isBelowListing === true) {
    quietly("hint", hideHint);
    follower.lastLine = undefined;
    return;
  }

  const [line, cursor] = [vim.fn.getcmdline(), vim.fn.getcmdpos() - 1];
  const current = `${cursor} ${line}`;
  if (current !== follower.lastLine) {
    [follower.lastLine, follower.surroundings] = [current, undefined];
    follower.hint = quietly("hint", () => hintAt(line, cursor));
  }
  if (quietly("hint", () => place(follower)) === true) {
    // Neovim 0.12 places a new window in one drawing, and fills it in the next.
    follower.owedDraws = 2;
    vim.cmd("redraw");
  }
}

/**
 * While a preview is shown, Neovim ignores `:redraw`. So this feeds keys that insert an empty
 * register, after which Neovim draws the preview and the hint. Those keys would close a menu, or
 * disturb <Up> and <Down>, so they wait. They are fed only in `SafeState`, when no mapping or plugin
 * is waiting for a key.
 */
function drawUnderPreview(follower: Follower): void {
  if (vim.fn.getcmdtype() !== ":" || follower.isBelowListing === true) return;
  if (follower.owedDraws === 0 || isMenuOpen() || follower.isInHistory === true) return;
  follower.owedDraws = cmdline.hasPreview ? follower.owedDraws - 1 : 0;
  if (cmdline.hasPreview) vim.api.nvim_feedkeys(vim.keycode("<C-R><C-R>_"), "in", false);
}

function stop(): void {
  if (active !== undefined) vim.api.nvim_del_augroup_by_id(active.group);
  active = undefined;
  vim.on_key(undefined, keyListener);
  quietly("hint", hideHint);
  forgetLine();
}

function refresh(): void {
  const follower = active;
  // Some ways out of the command line send no event.
  if (follower === undefined || vim.fn.getcmdtype() === "") return stop();
  update(follower);
  watchMenus(follower);
}

function updateWhenIdle(): void {
  vim.schedule(refresh);
}

export function followCmdline(): void {
  stop();
  // The line may have text already, from a mapping or from before the plugin was loaded.
  updateWhenIdle();
  const group = vim.api.nvim_create_augroup(ownName("hints.line"), { clear: true });
  const isBelowListing = vim.fn.state("s") !== "" && vim.o.cmdheight > 0;
  const follower: Follower = { group, owedDraws: 0, isBelowListing };
  active = follower;
  cmdline.hasPreview = false;

  vim.api.nvim_create_autocmd("CmdlineLeave", { group, pattern: ":", callback: stop });
  vim.api.nvim_create_autocmd("CmdlineChanged", {
    group,
    pattern: ":",
    callback: () => update(follower),
  });
  vim.api.nvim_create_autocmd("SafeState", { group, callback: () => drawUnderPreview(follower) });
  vim.api.nvim_create_autocmd("VimResized", { group, callback: updateWhenIdle });
  // Neovim 0.10 has no event for a moved cursor or an opened menu, so any key triggers an update.
  // This listener changes no key, and is removed when the command line closes.
  vim.on_key((key) => {
    if (listsMatches(key)) follower.isBelowListing = true;
    follower.isInHistory = HISTORY_KEYS.includes(key);
    if (follower.isInHistory && !isMenuOpen()) {
      // If the recalled line has a preview, its hint may be drawn late. The old hint must not stay.
      quietly("hint", hideHint);
      follower.lastLine = undefined;
    }
    updateWhenIdle();
  }, keyListener);
}
