// Time, on Neovim's event loop.
// @door
import type { Clock } from "../../host/model";
import { plainClock } from "../../host/plain-clock";
import { completer } from "../cmdline/state";

const TIMED_OUT = -1;

export const neovimClock: Clock = {
  now: () => vim.uv.hrtime() / 1e6,
  later: (milliseconds, work) => vim.defer_fn(work, milliseconds),
  wait(milliseconds, isDone) {
    if (isDone() || vim.in_fast_event()) return plainClock.wait(milliseconds, isDone);
    completer.isWaiting = true;
    const [hasEnded, reason] = vim.wait(math.max(math.floor(milliseconds), 0), isDone, 5);
    completer.isWaiting = false;
    return hasEnded ? "done" : reason === TIMED_OUT ? "late" : "given_up";
  },
};
