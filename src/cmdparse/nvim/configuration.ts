// Reads and checks `vim.g.cmdparse_configuration`. The variable is read at each use, so no
// `setup()` is needed.
//
//   { logging = { level = "debug" } }  ->  readSettings()("logging.level") is "debug"
import { notify } from "./notify";

interface Settings {
  "cmdparse.auto_complete.display.help_flag": boolean;
  "cmdparse.ask": string;
  "cmdparse.errors.display": string;
  "cmdparse.help.display": string;
  "cmdparse.hints.enabled": boolean | "auto";
  "logging.level": string | number;
  "logging.use_console": boolean;
  "logging.use_file": boolean;
  "logging.output_path": string | undefined;
}

interface Inspection {
  /** The valid values, by dotted path. */
  readonly settings: Partial<Record<string, unknown>>;
  /** A message for each invalid value. */
  readonly wrong: string[];
  /** The paths that are not settings, such as "loging". */
  readonly unknown: string[];
}

interface Rule {
  readonly default?: unknown;
  readonly expected: string;
  readonly accepts: (this: void, value: unknown) => boolean;
}

export const LOG_LEVELS: Readonly<Record<string, number>> = {
  trace: 0,
  debug: 1,
  info: 2,
  warn: 3,
  warning: 3,
  error: 4,
  fatal: 5,
};

function flag(byDefault: boolean): Rule {
  return {
    default: byDefault,
    expected: "true or false",
    accepts: (it) => typeof it === "boolean",
  };
}

export const RULES: Readonly<Record<string, Rule>> = {
  "cmdparse.auto_complete.display.help_flag": flag(true),
  "cmdparse.ask": {
    default: "auto",
    expected: '"auto", "always" or "never"',
    accepts: (it) => it === "auto" || it === "always" || it === "never",
  },
  "cmdparse.errors.display": {
    default: "auto",
    expected: '"auto" or "full"',
    accepts: (it) => it === "auto" || it === "full",
  },
  "cmdparse.help.display": {
    default: "auto",
    expected: '"auto", "window" or "notify"',
    accepts: (it) => it === "auto" || it === "window" || it === "notify",
  },
  "cmdparse.hints.enabled": {
    ...flag(false),
    default: "auto",
    accepts: (it) => typeof it === "boolean" || it === "auto",
  },
  "logging.level": {
    default: "info",
    expected: "trace, debug, info, warn, error, fatal or a vim.log.levels number",
    accepts: (it) =>
      typeof it === "number" ? it % 1 === 0 && it >= 0 && it <= 5 : (it as string) in LOG_LEVELS,
  },
  "logging.use_console": flag(false),
  "logging.use_file": flag(false),
  "logging.output_path": {
    expected: "a path",
    accepts: (it) => typeof it === "string" && it !== "",
  },
} satisfies Record<keyof Settings, Rule>;

const ROOT = "vim.g.cmdparse_configuration";

/** Whether a path has settings below it, as "logging" does. */
function isSection(path: string): boolean {
  for (const [known] of pairs(RULES))
    if (string.sub(known, 1, path.length + 1) === `${path}.`) return true;
  return false;
}

function noteWrong(inspection: Inspection, path: string, expected: string, value: unknown): void {
  const shown =
    typeof value === "string"
      ? `"${value}"`
      : type(value) === "table"
        ? "a table"
        : tostring(value);
  const byDefault = RULES[path]?.default;
  const which = typeof byDefault === "string" ? `, "${byDefault}",` : "";
  inspection.wrong.push(`${path} must be ${expected}, not ${shown}. The default${which} is used.`);
}

function inspectSection(inspection: Inspection, section: unknown, prefix: string): void {
  if (type(section) !== "table") {
    return noteWrong(
      inspection,
      prefix === "" ? ROOT : string.sub(prefix, 1, -2),
      "a table",
      section,
    );
  }
  for (const [key, value] of pairs(section as Record<string, unknown>)) {
    const path = prefix + tostring(key);
    const rule = RULES[path];
    if (rule?.accepts(value) === true) inspection.settings[path] = value;
    else if (rule !== undefined) noteWrong(inspection, path, rule.expected, value);
    else if (isSection(path)) inspectSection(inspection, value, `${path}.`);
    else inspection.unknown.push(path);
  }
}

/**
 * Sorts the configuration, a table or a function that returns one, into valid, wrong and unknown.
 */
export function inspectConfiguration(): Inspection {
  const inspection: Inspection = { settings: {}, wrong: [], unknown: [] };
  let given = vim.g.cmdparse_configuration;
  if (typeof given === "function") {
    const [succeeded, result] = pcall(given as () => unknown);
    if (!succeeded) inspection.wrong.push(`${ROOT} raised: ${tostring(result)}`);
    given = succeeded ? result : undefined;
  }
  if (given !== undefined) inspectSection(inspection, given, "");
  return inspection;
}

const reported = new LuaSet<string>();

/** Looks up a setting or its default, without reading the configuration again. */
export type Setting = <Path extends keyof Settings>(path: Path) => Settings[Path];

/** Reads the configuration. Warns once about each invalid value. */
export function readSettings(): Setting {
  const { settings, wrong } = inspectConfiguration();
  for (const message of wrong) {
    if (!reported.has(message)) {
      reported.add(message);
      notify(`cmdparse: ${message}`, "WARN");
    }
  }
  return (path) => (settings[path] ?? RULES[path]?.default) as Settings[typeof path];
}
