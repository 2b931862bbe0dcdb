// Time, on Neovim's event loop.
import type { Clock } from "../../host/host-interface";
import { plainClock } from "../../host/plain-host";
import { Byte, KeyByte } from "../../text/bytes";
import { cmdline } from "../cmdline/cmdline-state";
import { areKeysScripted } from "../pending-keys";
import { lastKey } from "../registry";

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

export const neovimClock: Clock = {
  now: () => vim.uv.hrtime() / 1e6,
  later: (milliseconds, work) => vim.defer_fn(work, milliseconds),
  wait(milliseconds, isDone) {
    if (isDone() || vim.in_fast_event()) return plainClock.wait(milliseconds, isDone);
    const yieldsToKeys = isUnasked();
    // This only peeks: the key stays for the command line.
    const isOver = (): boolean =>
      isDone() || (yieldsToKeys && pcall(vim.fn.getcharstr, 1)[1] !== "");
    cmdline.isWaiting = true;
    const [hasEnded, reason] = vim.wait(math.max(math.floor(milliseconds), 0), isOver, 5);
    cmdline.isWaiting = false;
    if (hasEnded) return isDone() ? "done" : "typed_on";
    return reason === TIMED_OUT ? "late" : "given_up";
  },
};
