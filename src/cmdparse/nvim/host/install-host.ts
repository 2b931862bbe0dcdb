// Importing this makes Neovim the host, or plain Lua if Neovim is not there.
import { installHost } from "../../host/current-host";
import { plainHost } from "../../host/plain-host";
import { neovimHost } from "./neovim-host";

installHost(() => ((_G as { vim?: unknown }).vim === undefined ? plainHost : neovimHost));
