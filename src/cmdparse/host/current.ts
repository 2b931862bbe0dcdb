import type * as Neovim from "../nvim/host";
import type { Host } from "./model";
import type * as Plain from "./plain";

const isInNeovim = (_G as { vim?: unknown }).vim !== undefined;

export const host: Host = isInNeovim
  ? (require("../nvim/host") as typeof Neovim).neovimHost
  : (require("./plain") as typeof Plain).plainHost;
