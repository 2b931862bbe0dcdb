// What `%`, `~` and `$NAME` stand for in a path. Backticks and globs never mean anything.
// @door
import { host } from "../host/current";
import { matches } from "../text/strings";
import type { Quote } from "../words/word";

const ABSENT_FILES: Readonly<Record<string, string>> = {
  "%": "the current buffer has no file name",
  "#": "there is no alternate file",
  "<cfile>": "there is no file name under the cursor",
};

function expandVariables(text: string): string {
  const [expanded] = string.gsub(
    text,
    "%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
    (open, name, close) => {
      const value = open === "{" && close === "" ? undefined : os.getenv(name);
      if (value === undefined) return `$${open}${name}${close}`;
      return open === "" ? value + close : value;
    },
  );
  return expanded;
}

/** Splits `%:h/new.lua` into its symbol, its modifiers and the rest. `%20x` has no symbol. */
function splitSymbol(text: string): LuaMultiReturn<[string, string, string] | []> {
  const symbol: string | undefined =
    string.match(text, "^[%%#]")[0] ?? string.match(text, "^<cfile>")[0];
  if (symbol === undefined) return $multi();
  let end = symbol.length;
  while (string.find(text, "^:[phtre~.8S]", end + 1)[0] !== undefined) end += 2;
  const rest = string.sub(text, end + 1);
  const nameGoesOn = end === symbol.length ? "^[^/]" : "^[A-Za-z0-9:]";
  if (matches(rest, nameGoesOn)) return $multi();
  return $multi(symbol, string.sub(text, symbol.length + 1, end), rest);
}

/** Returns the path, or nil and the reason. `quote` is the one that the word had. */
export function expandPath(
  text: string,
  quote?: Quote,
): LuaMultiReturn<[string | undefined, string?]> {
  // The quick path, since completion asks this of each file in a folder.
  const [dollar] = string.find(text, "$", 1, true);
  if (dollar === undefined && !matches(text, "^[%%#<~]")) return $multi(text);

  const home = os.getenv("HOME") ?? os.getenv("USERPROFILE") ?? "~";
  if (quote !== undefined) {
    return $multi(quote === '"' && matches(text, "^~/") ? home + string.sub(text, 2) : text);
  }
  if (text === "~" || matches(text, "^~/"))
    return $multi(home + expandVariables(string.sub(text, 2)));

  const [symbol, modifiers, rest] = splitSymbol(text);
  if (symbol === undefined) return $multi(expandVariables(text));
  const file = host.editorFile(symbol, modifiers);
  if (file === undefined) return $multi(undefined, ABSENT_FILES[symbol]);
  return $multi(file + expandVariables(rest));
}
