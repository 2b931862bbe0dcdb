// Whether a completion plugin gets a line's candidates from us. Its stock source asks our native
// completer as well, which must then leave the slow lists alone.
import type { Cancel } from "../../api/options";
import { startsWith } from "../../text/strings";
import { openLine } from "../cmdline/open-line";

/** Where no line is open, as in `q:`: the texts that are being answered. */
const served = new LuaSet<{ readonly front: string }>();

/** Returns a function to call when the request is over. */
export function markServed(front: string): Cancel {
  const line = openLine();
  const request = { front };
  if (line === undefined) served.add(request);
  else line.isServed = true;
  return () => served.delete(request);
}

export function isServed(front: string): boolean {
  const line = openLine();
  if (line !== undefined) return line.isServed === true;
  // A stock source leaves out the last keyword.
  for (const request of served) if (startsWith(request.front, front)) return true;
  return false;
}
