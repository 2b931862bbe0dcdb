// The host that the core talks to. Registering a command needs none, so it is chosen at its first use.
import type { Host } from "./host-types";

export const host = {} as Host;

export function hasNeovim(): boolean {
  return (_G as { vim?: unknown }).vim !== undefined;
}

export function installHost(choose: () => Host): void {
  const services = host as Record<keyof Host, unknown>;
  setmetatable(services, {
    __index(name: keyof Host) {
      for (const [key, service] of pairs(choose())) services[key] = service;
      return rawget(services, name);
    },
  });
}
