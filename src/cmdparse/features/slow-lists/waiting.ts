// Waits for a slow list while Neovim asks for candidates.
import type { Candidates } from "../../candidates/candidates";
import type { PendingList } from "../../candidates/choice-functions";
import { cmdline } from "../../nvim/cmdline";
import { lastKey } from "../../nvim/last-key";
import { areKeysScripted } from "../../nvim/pending-keys";
import { Byte, KeyByte } from "../../util/bytes";
import { hasNeovim } from "../../util/host";
import { listen, noteLateness, PATIENCE_MS } from "./slow-lists";

const TIMED_OUT = -1;

function isCompletionKey(key = ""): boolean {
  const { wildchar, wildcharm } = vim.o;
  const keys = ["<Tab>", "<S-Tab>", "<C-A>", "<C-D>", "<C-L>", "<C-Z>"].map((it) =>
    vim.keycode(it),
  );
  // The options hold a special key, such as <F2>, as its two bytes in one negative number.
  const keyOf = (code: number): string =>
    code < 0
      ? string.char(KeyByte.Special, -code % 256, math.floor(-code / 256))
      : vim.fn.nr2char(code);
  return key !== "" && keys.concat([keyOf(wildchar), keyOf(wildcharm)]).includes(key);
}

/** Whether a menu wants the list by itself, while the user is typing. */
function isUnasked(): boolean {
  const { key, typed } = lastKey;
  if (key === undefined || vim.fn.getcmdtype() === "") return false;
  // Nobody presses <C-z> or 'wildcharm' for completion; a plugin feeds it as if they had.
  const isFedAsTyped =
    typed === key && key !== "\t" && [Byte.ControlZ, vim.o.wildcharm].includes(string.byte(key));
  const isAsked = !isFedAsTyped && (isCompletionKey(key) || isCompletionKey(typed));
  const isUnaskedNow = !isAsked && !areKeysScripted();
  // `areKeysScripted` has fed a key of its own, which must not count as the last.
  [lastKey.key, lastKey.typed] = [key, typed];
  return isUnaskedNow;
}

/** `typed_on` means that the user has pressed another key. */
type Outcome = "done" | "late" | "typed_on" | "given_up";

/** Lets Neovim's event loop go on until the list has answered, or the request's time is up. */
function wait(candidates: Candidates, pending: PendingList): Outcome {
  const isDone = (): boolean => pending.list !== undefined;
  if (isDone() || !hasNeovim() || vim.in_fast_event()) return isDone() ? "done" : "given_up";

  const now = vim.uv.hrtime() / 1e6;
  candidates.deadline ??= now + PATIENCE_MS;
  const yieldsToKeys = isUnasked();
  // This only peeks: the key stays for the command line.
  const isOver = (): boolean => isDone() || (yieldsToKeys && pcall(vim.fn.getcharstr, 1)[1] !== "");
  cmdline.isWaiting = true;
  const [hasEnded, reason] = vim.wait(
    math.max(math.floor(candidates.deadline - now), 0),
    isOver,
    5,
  );
  cmdline.isWaiting = false;
  if (hasEnded) return isDone() ? "done" : "typed_on";
  return reason === TIMED_OUT ? "late" : "given_up";
}

/** Starts a list and waits for it. `isRemembered` says that the open command line keeps its answer. */
export function waitFor(candidates: Candidates, pending: PendingList, isRemembered: boolean): void {
  const stop = listen(pending, () => undefined);
  const outcome = wait(candidates, pending);
  if (outcome === "late") noteLateness(pending);
  if (outcome !== "done") candidates.lacksList = true;
  // On an open line the list goes on, so that the next <Tab> may find it done.
  if (outcome === "given_up" || !isRemembered) stop();
}
