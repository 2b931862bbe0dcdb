// The report of `:checkhealth cmdparse`.
import { parserAbove } from "../../definition/mistakes";
import type { Definition } from "../../definition/model";
import { subcommandKeysOf } from "../../definition/parser-keys";
import { inspectConfiguration, readSettings, RULES } from "../../nvim/configuration";
import { liveCommands } from "../../nvim/live-commands";
import { hasFeature } from "../../util/features";
import { nearest } from "../../util/nearest";
import { notes } from "../../util/notes";
import { capture, hasPattern, splitAt, startsWith } from "../../util/strings";
import { knowsCompletionType } from "../native-completion/getcompletion";
import { logPath, status } from "./log";

function reportEach(
  messages: readonly string[],
  report: (message: string) => void,
  otherwise: string,
): void {
  for (const message of messages) report(message);
  if (messages.length === 0) vim.health.ok(otherwise);
}

/** The known path, as deep as an unknown one, that it is closest to. */
function nearestPath(path: string): string | undefined {
  const depth = splitAt(path, ".").length;
  const paths = Object.keys(RULES).map((known) => splitAt(known, ".").slice(0, depth).join("."));
  table.sort(paths);
  // The user may also have left out the first level.
  const deeper = `cmdparse.${path}`;
  return Object.keys(RULES).some((known) => startsWith(known, deeper))
    ? deeper
    : nearest(path, paths);
}

function checkConfiguration(): void {
  vim.health.start("Configuration");
  const { settings, wrong, unknown } = inspectConfiguration();
  table.sort(wrong);
  table.sort(unknown);
  reportEach(wrong, vim.health.error, "No wrong values");
  const describe = (path: string): string => {
    const suggestion = nearestPath(path);
    return `Unknown key ${path}.${suggestion === undefined ? "" : ` Did you mean ${suggestion}?`}`;
  };
  reportEach(
    unknown.map((path) => describe(path)),
    vim.health.warn,
    "No unknown keys",
  );

  if (settings["logging.use_file"] !== true) return;
  const path = logPath(readSettings());
  if (status.error === undefined) vim.health.info(`The log goes to ${path}`);
  else vim.health.warn(`The log cannot be written to ${path}: ${status.error}`);
}

/** The attributes that a parser wants, and that its command was registered without. */
function lackingAttributes(parser: Definition, given: VimOptions): string[] {
  const lacks = (name: string): boolean => (given[name] ?? false) === false;
  const lacking: string[] = [];
  if (parser.wantsRange === true && lacks("range") && lacks("count")) lacking.push("range");
  if (parser.wantsBang === true && lacks("bang")) lacking.push("bang");
  if (parser.hasPreview === true && lacks("preview")) lacking.push("preview");
  return lacking;
}

/** Returns what the commands' parsers have that means nothing on a command. */
function checkCommands(): string[] {
  const idle: string[] = [];
  vim.health.start("Commands");
  const commands = liveCommands();
  table.sort(commands, (a, b) => (a.name === b.name ? a.buffer < b.buffer : a.name < b.name));
  for (const { name, buffer, grammar, parser: own, attributes } of commands) {
    const label = buffer === 0 ? `:${name}` : `:${name} (buffer ${buffer})`;
    // This calls a factory, which brings the unknown keys of its definition to light.
    const [succeeded, result] = pcall(grammar);
    if (succeeded) vim.health.ok(label);
    else vim.health.error(`${label} cannot be built: ${tostring(result)}`);
    if (succeeded && result.parser?.hints !== undefined && (own ?? attributes.hints) === undefined)
      idle.push(
        `The parser of ${label} has the key "hints", which has no effect in a factory. Pass it as an attribute.`,
      );
    const built = succeeded && own === undefined ? result.parser : undefined;
    for (const attribute of built === undefined ? [] : lackingAttributes(built, attributes))
      idle.push(
        `The parser of ${label} wants a ${attribute}, which a factory cannot add. Pass ${attribute} = true as an attribute.`,
      );
    const parser = succeeded && result.parser?.parent === undefined ? result.parser : undefined;
    for (const key of parser === undefined ? [] : subcommandKeysOf(parser)) {
      idle.push(
        `The parser of ${label} has the key "${key}", which has no effect outside a subcommand.`,
      );
    }
  }
  if (commands.length === 0) vim.health.info("None is registered");
  return idle;
}

/** Whether a parser belongs to a command that has been replaced or deleted. */
function isOutdated(owner?: object): boolean {
  const parser = owner as Definition | undefined;
  if (parser === undefined) return false;
  const { registeredAs } = parser;
  if (registeredAs === undefined) return isOutdated(parserAbove(parser));
  return !liveCommands().some((it) => it.grammar === registeredAs || it.parser === parser);
}

function unknownCompletionTypes(): string[] {
  const messages: string[] = [];
  if (!hasFeature("native-completion")) return messages;
  for (const [name, { parameter, owner }] of notes.completionTypes) {
    if (name !== "directory" && !isOutdated(owner) && !knowsCompletionType(name)) {
      messages.push(
        `parameter "${parameter}" has complete = "${name}", which has no effect: Neovim has no such type.`,
      );
    }
  }
  table.sort(messages);
  return messages;
}

type Modules = Record<string, unknown>;
interface BlinkConfiguration {
  readonly sources?: { readonly providers?: Record<string, { readonly module?: unknown }> };
}

const MENUS = [
  {
    name: "blink.cmp",
    module: "blink.cmp",
    file: "lua/blink/cmp/init.lua",
    source: "blink",
  },
  { name: "nvim-cmp", module: "cmp", file: "lua/cmp/init.lua", source: "cmp" },
];

/** The name that this copy of the library is required by, such as `myplugin.cmdparse`. */
function ownModule(): string {
  const folder = capture(
    debug.getinfo(1, "S")?.source ?? "",
    "^.*[/\\]lua[/\\](.*)[/\\]features[/\\]",
  );
  // A rock is in `lua/5.1/`.
  return hasPattern(folder, "^%D") ? string.gsub(folder, "[/\\]", ".")[0] : "cmdparse";
}

/** blink.cmp loads a source only when it first needs it. */
function hasSource(modules: Modules, source: string): boolean {
  const providers =
    (modules["blink.cmp.config"] as BlinkConfiguration | undefined)?.sources?.providers ?? {};
  const names = Object.keys(modules).concat(
    Object.values(providers).map((it) => tostring(it.module)),
  );
  return names.some((name) => name === source);
}

function checkMenus(): void {
  const modules = (_G as { package: { loaded: Modules } }).package.loaded;
  const present = MENUS.filter(
    ({ module, file }) =>
      modules[module] !== undefined || vim.api.nvim_get_runtime_file(file, false).length > 0,
  );
  if (present.length > 0) vim.health.start("Completion plugins");
  for (const { name, source: file } of present) {
    const source = `${ownModule()}.${file}`;
    if (hasSource(modules, source)) vim.health.ok(`${name} has the source "${source}"`);
    else
      vim.health.info(
        `For descriptions in ${name}, add the source "${source}". See :help cmdparse-menus`,
      );
  }
}

export function reportHealth(): void {
  checkConfiguration();
  checkMenus();
  const idle = checkCommands();
  vim.health.start("Definitions");
  reportEach(
    notes.idleKeys
      .filter((it) => !isOutdated(notes.owners.get(it)))
      .concat(idle, unknownCompletionTypes()),
    vim.health.warn,
    "Every key has an effect",
  );
  vim.health.start("Recent errors in plugins' functions");
  reportEach(notes.recentErrors, vim.health.warn, "None");
}
