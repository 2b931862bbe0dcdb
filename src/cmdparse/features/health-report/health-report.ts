// Writes the report of `:checkhealth cmdparse`: the user's configuration, completion plugins, the
// registered commands, keys that have no effect, and recent errors in plugins' functions.
import { parserAbove } from "../../definition/mistakes";
import type { Definition } from "../../definition/model";
import { subcommandKeysOf } from "../../definition/parser-keys";
import { inspectConfiguration, readSettings, RULES } from "../../nvim/configuration";
import { liveCommands } from "../../nvim/live-commands";
import type { Registration } from "../../nvim/registry";
import { hasFeature } from "../../util/features";
import { nearest } from "../../util/nearest";
import { notes } from "../../util/notes";
import { capture, hasPattern, splitAt, startsWith } from "../../util/strings";
import { knowsCompletionType } from "../native-completion/getcompletion";
import { logPath, status } from "./log";

/** Reports each message, or reports `otherwise` as OK if there are no messages. */
function reportEach(
  messages: readonly string[],
  report: (message: string) => void,
  otherwise: string,
): void {
  for (const message of messages) report(message);
  if (messages.length === 0) vim.health.ok(otherwise);
}

/** The setting that an unknown key probably means: `logging.levl` gives `logging.level`. */
function nearestPath(path: string): string | undefined {
  const depth = splitAt(path, ".").length;
  const paths = Object.keys(RULES).map((known) => splitAt(known, ".").slice(0, depth).join("."));
  table.sort(paths);
  // The user may have written `hints` for `cmdparse.hints`.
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

/**
 * Describes the keys of a command's parser that have no effect. A factory runs after its command is
 * registered, so the factory's parser cannot turn on hints or a preview.
 */
function idleKeysOf(parser: Definition, { name, isFactory, attributes }: Registration): string[] {
  const lacking: VimOptions = {};
  if (isFactory && attributes.hints === undefined) lacking.hints = parser.hints;
  if (isFactory && attributes.preview === undefined) lacking.preview = parser.hasPreview;
  const table = vim.inspect({ ...attributes, ...lacking }, { newline: " ", indent: "" });
  const call = `create_user_command(factory, "${name}", ${table})`;
  const found = Object.keys(lacking)
    .sort()
    .map(
      (key) =>
        `has the key "${key}", which has no effect in a factory. Pass it as an attribute: ${call}`,
    );
  for (const key of parser.parent === undefined ? subcommandKeysOf(parser) : [])
    found.push(`has the key "${key}", which has no effect outside a subcommand.`);
  return found;
}

/** Reports whether each command can be built. Returns warnings for the section "Definitions". */
function checkCommands(): string[] {
  const idle: string[] = [];
  vim.health.start("Commands");
  const commands = liveCommands();
  table.sort(commands, (a, b) => (a.name === b.name ? a.buffer < b.buffer : a.name < b.name));
  for (const command of commands) {
    const { name, buffer, grammar } = command;
    const label = buffer === 0 ? `:${name}` : `:${name} (buffer ${buffer})`;
    // This calls the command's factory, if any, which adds its unknown keys to `notes`.
    const [succeeded, result] = pcall(grammar);
    if (succeeded) vim.health.ok(label);
    else vim.health.error(`${label} cannot be built: ${tostring(result)}`);
    if (succeeded && result.parser !== undefined)
      for (const text of idleKeysOf(result.parser, command))
        idle.push(`The parser of ${label} ${text}`);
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

/** Warnings for keys such as `complete = "colour"`, which `checkCompletionType` has left to us. */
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
  // LuaRocks installs into `lua/5.1/cmdparse/`, where `5.1` is not part of the module's name.
  return hasPattern(folder, "^%D") ? string.gsub(folder, "[/\\]", ".")[0] : "cmdparse";
}

/**
 * Whether the module `source` is loaded, or is among blink.cmp's providers. blink.cmp does not load
 * a provider before its first use.
 */
function hasSource(modules: Modules, source: string): boolean {
  const providers =
    (modules["blink.cmp.config"] as BlinkConfiguration | undefined)?.sources?.providers ?? {};
  for (const [, provider] of pairs(providers)) if (provider.module === source) return true;
  return modules[source] !== undefined;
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
    "No command's definition has an unknown or ignored key",
  );
  vim.health.start("Recent errors in plugins' functions");
  reportEach(notes.recentErrors, vim.health.warn, "None");
}
