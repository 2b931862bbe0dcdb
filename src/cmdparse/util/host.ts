// The `host` object, through which the core reaches Neovim or plain Lua. Registering a command does
// not need the host, so the host is loaded only when one of its fields is first read.
import type { Host } from "./host-types";

export const host = {} as Host;

export function hasNeovim(): boolean {
  return (_G as { vim?: unknown }).vim !== undefined;
}

/**
 * Makes the first read of a field of `host` call `choose`, and copy in all the fields of the
 * result.
 */
export function installHost(choose: () => Host): void {
  const services = host as Record<keyof Host, unknown>;
  setmetatable(services, {
    __index(name: keyof Host) {
      for (const [key, service] of pairs(choose())) services[key] = service;
      return rawget(services, name);
    },
  });
}
