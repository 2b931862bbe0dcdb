/** @noSelfInFile */
import type { CompletionDisplay } from "./call-options";
import type { Integer } from "./data-types";
/** Settings for completion. */
export interface CompletionConfiguration {
    /**
     * With `{ help_flag = false }`, completion and the help leave out `--help`. The option still
     * works.
     */
    readonly display?: CompletionDisplay;
}
/** Settings for the output of `--help`. */
export interface HelpConfiguration {
    /**
     * `"window"` shows help in a window, and `"notify"` shows plain help through `vim.notify()`. The
     * default, `"auto"`, normally uses a window if a UI is attached.
     */
    readonly display?: "auto" | "window" | "notify";
}
/** Settings for error messages. */
export interface ErrorsConfiguration {
    /**
     * With `"auto"`, the default, an error message is normally one line. With `"full"`, the message
     * also shows the typed line with a marker, and the usage.
     */
    readonly display?: "auto" | "full";
}
/** Settings for hints, which show the usage above the command line while the user types. */
export interface HintsConfiguration {
    /**
     * True or false turns hints on or off for all commands. With `"auto"`, the default, each command
     * decides.
     */
    readonly enabled?: boolean | "auto";
}
/** Settings for what the user sees: completion, questions, help, error messages and hints. */
export interface InterfaceConfiguration {
    /** Settings for completion. */
    readonly auto_complete?: CompletionConfiguration;
    /**
     * Whether commands ask for missing arguments. `"always"` and `"never"` apply to all commands.
     * With `"auto"`, the default, each plugin decides.
     */
    readonly ask?: "auto" | "always" | "never";
    /** Settings for the output of `--help`. */
    readonly help?: HelpConfiguration;
    /** Settings for error messages. */
    readonly errors?: ErrorsConfiguration;
    /** Settings for the hints above the command line. */
    readonly hints?: HintsConfiguration;
}
/** The name of a log level. */
export type LogLevel = "trace" | "debug" | "info" | "warn" | "warning" | "error" | "fatal";
/** Settings for the log. */
export interface LoggingConfiguration {
    /**
     * The lowest level that is logged: a name, or a number from `vim.log.levels`. The default is
     * `"info"`.
     */
    readonly level?: LogLevel | Integer;
    /** If true, the log is written to `:messages`. The default is false. */
    readonly use_console?: boolean;
    /** If true, the log is written to the file `output_path`. The default is false. */
    readonly use_file?: boolean;
    /** The path of the log file. The default is `cmdparse.log` in `stdpath("log")`. */
    readonly output_path?: string;
}
/**
 * The table in `vim.g.cmdparse_configuration`. That variable may also be a function that returns
 * the table.
 */
export interface Configuration {
    /** Settings for completion, questions, help, error messages and hints. */
    readonly cmdparse?: InterfaceConfiguration;
    /** Settings for the log. */
    readonly logging?: LoggingConfiguration;
}
