// The `host` object, through which the core reaches Neovim or plain Lua. Registering a command does
// not need the host, so the host is loaded only when one of its fields is first read.
import type { Host } from "./host-types";

export const host = {} as Host;

export function hasNeovim(): boolean {
  return (_G as { vim?: unknown }).vim !== undefined;
}

/**
 * Delays the choice of a host until `host` is first used. Then `choose` is called, and the fields
 * of its result are copied into `host`.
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
