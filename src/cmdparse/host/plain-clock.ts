// Plain Lua has no event loop, so nothing can happen later.
import type { Clock } from "./host-interface";

export const plainClock: Clock = {
  now: () => 0,
  later: () => undefined,
  wait: (_, isDone) => (isDone() ? "done" : "given_up"),
};
