// The host is plain Lua until a better one is installed from above.
import type { Host } from "./host-interface";
import { plainHost } from "./plain";

export const host = {} as Host;

export function installHost(given: Host): void {
  for (const [name, service] of pairs(given)) (host as Record<keyof Host, unknown>)[name] = service;
}

installHost(plainHost);
