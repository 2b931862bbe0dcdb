// Keeps the hint in step with the command line, from entering the line to leaving it.
import { cmdline, forgetLine, quietly, withAnswerCache } from "../../nvim/cmdline";
import { argumentsOf, commandAt } from "../../nvim/find-command";
import { wantsHints } from "../../nvim/live-commands";
import { ownName } from "../../nvim/registry";
import type { Hint } from "../../util/host-types";
import { capture, contains, hasPattern } from "../../util/strings";
import { warningHint } from "./hint-for-line";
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
  /** What was around the hint when it was placed. */
  around?: Surroundings;
  isWatching?: boolean;
  /** The line and the cursor at the last update, so that a key that changes neither is free. */
  state?: string;
  /** Whether the last key recalled another line. */
  isInHistory?: boolean;
  /** Whether `:ls`, `<C-d>` or the like has listed something above the line. A redraw would wipe it. */
  isBelowListing?: boolean;
  /** Whether the line has pushed the screen up by its own length. */
  hasWrapped?: boolean;
  /** How often a preview must still be drawn for the window's last change to show. */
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
  // A word that the cursor is in counts whole, so that `--sp▮lit` is known for what it is.
  const front = string.sub(line, 1, cursor) + capture(line, "^[^ \t]*", cursor + 1);
  const [command, invocation] = commandAt(line, front);
  if (command === undefined || !wantsHints(command)) return undefined;
  // A backslash would keep the quote.
  const isCut =
    command.attributes.bar === true && hasPattern(string.sub(front, invocation.end), '[^\\]"');
  if (isCut) return warningHint(CUT_AT_QUOTE);
  return command
    .grammar()
    .hint(
      withAnswerCache(invocation),
      argumentsOf(invocation, front),
      argumentsOf(invocation, line),
    );
}

/** Returns whether the window changed. */
function place(follower: Follower): boolean {
  if (follower.hint === undefined) return hideHint();
  const around = lookAround();
  if (vim.deep_equal(around, follower.around)) return false;
  follower.around = around;
  const placed = placeHint(follower.hint, around);
  return placed === undefined ? hideHint() : showHint(placed);
}

/** Menus open and grow when they please, and few of them say so. */
function watchMenus(follower: Follower): void {
  const mayChange = follower.hint !== undefined || cmdline.isWaiting;
  if (!mayChange || follower.isWatching === true) return;
  follower.isWatching = true;
  vim.defer_fn(() => {
    follower.isWatching = false;
    if (active === follower) refresh();
  }, WATCH_MS);
}

/** Neovim says only that the screen has scrolled, which a long line also makes it do. */
function noteListing(follower: Follower): void {
  const hasScrolled = vim.fn.state("s") !== "";
  // With no rows of its own, the command line scrolls the screen as it opens.
  follower.hasWrapped ||= isLineWrapped() || vim.o.cmdheight === 0;
  follower.isBelowListing =
    hasScrolled && (follower.isBelowListing === true || follower.hasWrapped !== true);
}

function update(follower: Follower): void {
  // Keys from a macro, a mapping or a script come faster than anyone could read a hint.
  const isTyped = vim.fn.reg_executing() === "" && vim.fn.state("m") === "";
  if (!isTyped || cmdline.isWaiting || vim.fn.getcmdtype() !== ":") return;

  noteListing(follower);
  if (follower.isBelowListing === true) {
    quietly("hint", hideHint);
    follower.state = undefined;
    return;
  }

  const [line, cursor] = [vim.fn.getcmdline(), vim.fn.getcmdpos() - 1];
  const state = `${cursor} ${line}`;
  if (state !== follower.state) {
    [follower.state, follower.around] = [state, undefined];
    follower.hint = quietly("hint", () => hintAt(line, cursor));
  }
  if (quietly("hint", () => place(follower)) === true) {
    // Neovim 0.12 places a new window in one drawing, and fills it in the next.
    follower.owedDraws = 2;
    vim.cmd("redraw");
  }
}

/**
 * Neovim ignores `:redraw` under a preview, but draws both after an empty register is inserted.
 * That key would close a menu or end a walk through the history, so there it waits. It is fed only
 * in `SafeState`, when no mapping or plugin is waiting for a key.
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
  // Neovim 0.10 has no event for the cursor or the menu.
  vim.on_key((key) => {
    if (listsMatches(key)) follower.isBelowListing = true;
    follower.isInHistory = HISTORY_KEYS.includes(key);
    if (follower.isInHistory && !isMenuOpen()) {
      // If that line has a preview, its hint may come too late to be drawn; the old one must not stay.
      quietly("hint", hideHint);
      follower.state = undefined;
    }
    updateWhenIdle();
  }, keyListener);
}
