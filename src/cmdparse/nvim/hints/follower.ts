// Keeps the hint in step with the command line, from entering the line to leaving it.
// @door
import { quietly } from "../../diagnostics/notes";
import { warningHint } from "../../hints/layout";
import type { Piece } from "../../text/pieces";
import { capture, matches } from "../../text/strings";
import { MAX_LINE_BYTES } from "../../words/line";
import { argumentsOf } from "../cmdline/arguments";
import { findInvocation } from "../cmdline/ex-syntax";
import { findCommand } from "../cmdline/lookup";
import { lastPreview } from "../cmdline/state";
import "../host/install";
import { ownName } from "../live";
import { hideHint, showHint } from "../windows/hint";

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

const keyListener = vim.api.nvim_create_namespace(ownName("hints"));

interface Follower {
  readonly group: number;
  /** The line and the cursor at the last update, so that a key that changes neither is free. */
  state?: string;
  /** Whether the last key recalled another line. */
  isInHistory?: boolean;
  /** How often a preview must still be drawn for the window's last change to show. */
  owedDraws: number;
}

let active: Follower | undefined;

function isMenuOpen(): boolean {
  return vim.fn.wildmenumode() !== 0 || vim.fn.pumvisible() !== 0;
}

function linesFor(line: string, cursor: number): Piece[][] | undefined {
  // A word that the cursor is in counts whole, so that `--sp▮lit` is known for what it is.
  const front = string.sub(line, 1, cursor) + capture(line, "^[^ \t]*", cursor + 1);
  const invocation = front.length > MAX_LINE_BYTES ? undefined : findInvocation(front);
  if (invocation === undefined || !matches(string.sub(line, invocation.end), "^[ \t]"))
    return undefined;
  const command = findCommand(invocation.name);
  // A backslash would keep the quote.
  const isCut =
    command?.attributes.bar === true && matches(string.sub(front, invocation.end), '[^\\]"');
  if (isCut) return warningHint(CUT_AT_QUOTE)(vim.o.columns);
  return command?.grammar().hint(invocation, argumentsOf(invocation, front))(vim.o.columns);
}

function update(follower: Follower): void {
  // Keys from a macro, a mapping or a script come faster than anyone could read a hint.
  const isTyped = vim.fn.reg_executing() === "" && vim.fn.state("m") === "";
  if (!isTyped || vim.fn.getcmdtype() !== ":") return;
  const [line, cursor, hasMenu] = [vim.fn.getcmdline(), vim.fn.getcmdpos() - 1, isMenuOpen()];
  const state = `${vim.o.columns} ${vim.o.lines} ${hasMenu ? "menu" : cursor} ${line}`;
  if (state === follower.state) return;
  follower.state = state;

  const lines = hasMenu ? undefined : quietly("hint", () => linesFor(line, cursor));
  if (quietly("hint", () => (lines === undefined ? hideHint() : showHint(lines))) === true) {
    // Neovim 0.12 places a new window in one drawing, and fills it in the next.
    follower.owedDraws = 2;
    vim.cmd("redraw");
  }
}

/**
 * Neovim ignores `:redraw` under a preview, but draws both after an empty register is inserted.
 * That key would close a menu or end a walk through the history, so there it waits.
 */
function drawUnderPreview(follower: Follower): void {
  if (follower.owedDraws === 0 || isMenuOpen() || follower.isInHistory === true) return;
  follower.owedDraws = lastPreview.isShown ? follower.owedDraws - 1 : 0;
  if (lastPreview.isShown) vim.api.nvim_feedkeys(vim.keycode("<C-R><C-R>_"), "in", false);
}

function stop(): void {
  if (active !== undefined) vim.api.nvim_del_augroup_by_id(active.group);
  active = undefined;
  vim.on_key(undefined, keyListener);
  quietly("hint", hideHint);
}

function updateWhenIdle(): void {
  vim.schedule(() => {
    // Some ways out of the command line send no event.
    if (active === undefined || vim.fn.getcmdtype() === "") return stop();
    update(active);
    if (vim.fn.getcmdtype() === ":") drawUnderPreview(active);
  });
}

export function followCmdline(): void {
  stop();
  const group = vim.api.nvim_create_augroup(ownName("hints.line"), { clear: true });
  const follower: Follower = { group, owedDraws: 0 };
  active = follower;
  lastPreview.isShown = false;

  vim.api.nvim_create_autocmd("CmdlineLeave", { group, pattern: ":", callback: stop });
  vim.api.nvim_create_autocmd("CmdlineChanged", {
    group,
    pattern: ":",
    callback: () => update(follower),
  });
  vim.api.nvim_create_autocmd("VimResized", { group, callback: updateWhenIdle });
  // Neovim 0.10 has no event for the cursor or the menu.
  vim.on_key((key) => {
    follower.isInHistory = HISTORY_KEYS.includes(key);
    if (follower.isInHistory && !isMenuOpen()) {
      // If that line has a preview, its hint may come too late to be drawn; the old one must not stay.
      quietly("hint", hideHint);
      follower.state = undefined;
    }
    updateWhenIdle();
  }, keyListener);
}
