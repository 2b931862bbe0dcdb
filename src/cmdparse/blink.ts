// The completion source for blink.cmp, which calls `new()` and then the methods of the result.
//
//   providers = { cmdparse = { module = "cmdparse.blink" } }
import type { Cancel } from "./api/key-types";
import {
  isOnExLine,
  type MenuItem,
  serveMenu,
  triggerSigns,
} from "./features/menus/menu-completion";
import { needFeature } from "./util/features";

needFeature('require("cmdparse.blink")', "menus");

interface Context {
  readonly line: string;
  readonly cursor: readonly [row: number, column: number];
}

interface Response {
  readonly items: MenuItem[];
  readonly is_incomplete_forward: boolean;
  readonly is_incomplete_backward: boolean;
}

interface Source {
  enabled(): boolean;
  get_trigger_characters(): string[];
  get_completions(context: Context, done: (this: void, response: Response) => void): Cancel;
}

const source: Source = {
  enabled: () => isOnExLine(),

  // blink.cmp closes its menu at a character that is neither a trigger nor part of a keyword.
  get_trigger_characters: () => triggerSigns(),

  get_completions({ line, cursor }, done) {
    return serveMenu(
      { line, row: cursor[0] - 1, column: cursor[1] },
      (item, kind_name) => ({ ...item, kind_name }),
      (items) => done({ items, is_incomplete_forward: true, is_incomplete_backward: true }),
    );
  },
};

function create(this: void): Source {
  return setmetatable({}, { __index: source });
}

export { create as new };
