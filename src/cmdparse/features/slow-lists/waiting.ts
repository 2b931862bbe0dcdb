// Waits up to a second for a slow list, since Neovim's own completion needs its candidates at once.
// If a plugin asked, and not the user's <Tab>, the next key ends the wait.
import type { Candidates } from "../../candidates/candidates";
import type { PendingList } from "../../candidates/choice-functions";
import { cmdline } from "../../nvim/cmdline";
import { lastKey } from "../../nvim/last-key";
import { areKeysScripted } from "../../nvim/pending-keys";
import { Byte, KeyByte } from "../../util/bytes";
import { hasNeovim } from "../../util/host";
import { listen, noteLateness, PATIENCE_MS } from "./slow-lists";

/** The second result of `vim.wait` after a timeout. After <C-c>, that result is -2. */
const TIMED_OUT = -1;

function isCompletionKey(key = ""): boolean {
  const { wildchar, wildcharm } = vim.o;
  const keys = ["<Tab>", "<S-Tab>", "<C-A>", "<C-D>", "<C-L>", "<C-Z>"].map((it) =>
    vim.keycode(it),
  );
  // 'wildchar' and 'wildcharm' hold a special key, such as <F2>, as two bytes in a negative number.
  const keyOf = (code: number): string =>
    code < 0
      ? string.char(KeyByte.Special, -code % 256, math.floor(-code / 256))
      : vim.fn.nr2char(code);
  return key !== "" && keys.concat([keyOf(wildchar), keyOf(wildcharm)]).includes(key);
}

/**
 * Whether an automatic menu triggered this completion while the user types, and not a key like
 * <Tab>.
 */
function isUnasked(): boolean {
  const { key, typed } = lastKey;
  if (key === undefined || vim.fn.getcmdtype() === "") return false;
  // Users do not press <C-z> or 'wildcharm' to complete, but plugins feed those keys as if typed.
  const isFedAsTyped =
    typed === key && key !== "\t" && [Byte.ControlZ, vim.o.wildcharm].includes(string.byte(key));
  const isAsked = !isFedAsTyped && (isCompletionKey(key) || isCompletionKey(typed));
  const isUnaskedNow = !isAsked && !areKeysScripted();
  // `areKeysScripted` may have fed a key of its own, which must not count as the last key.
  [lastKey.key, lastKey.typed] = [key, typed];
  return isUnaskedNow;
}

/** "late" is a timeout, "typed_on" is another key, and "given_up" is <C-c> or no way to wait. */
type Outcome = "done" | "late" | "typed_on" | "given_up";

/** Runs Neovim's event loop until the list has answered, or the request's deadline has passed. */
function wait(candidates: Candidates, pending: PendingList): Outcome {
  const isDone = (): boolean => pending.list !== undefined;
  if (isDone()) return "done";
  if (!hasNeovim() || vim.in_fast_event()) return "given_up";

  const now = vim.uv.hrtime() / 1e6;
  candidates.deadline ??= now + PATIENCE_MS;
  const yieldsToKeys = isUnasked();
  // `getcharstr(1)` only peeks, so the key still reaches the command line.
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

/** Starts a list and waits for it. `isRemembered` means that the open line caches the answer. */
export function waitFor(candidates: Candidates, pending: PendingList, isRemembered: boolean): void {
  const stop = listen(pending, () => undefined);
  const outcome = wait(candidates, pending);
  if (outcome === "late") noteLateness(pending);
  if (outcome !== "done") candidates.lacksList = true;
  // On an open line the list keeps running, so that the next <Tab> may find the answer.
  if (outcome === "given_up" || !isRemembered) stop();
}
