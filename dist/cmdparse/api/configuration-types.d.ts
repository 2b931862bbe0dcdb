/** @noSelfInFile */
import type { Integer } from "./data-types";
import type { CompletionDisplay } from "./key-types";
/** How completion behaves. */
export interface CompletionConfiguration {
    /** With `help_flag = false`, `--help` is left out of completion and help. It still works. */
    readonly display?: CompletionDisplay;
}
/** How `--help` is shown. */
export interface HelpConfiguration {
    /** The default, `"auto"`, is a window when a UI is attached and `vim.notify` otherwise. */
    readonly display?: "auto" | "window" | "notify";
}
/** How the message for a wrong line is shown. */
export interface ErrorsConfiguration {
    /** With `"auto"`, the default, a plain Neovim shows one line. `"full"` adds the marked line and the usage. */
    readonly display?: "auto" | "full";
}
/** Hints above the command line. */
export interface HintsConfiguration {
    /** True and false hold for all commands. With `"auto"`, the default, each command decides. */
    readonly enabled?: boolean | "auto";
}
/** What the person at the command line sees. */
export interface InterfaceConfiguration {
    /** How completion behaves. */
    readonly auto_complete?: CompletionConfiguration;
    /** Whether a line that lacks something asks for it. With `"auto"`, the default, its plugin decides. */
    readonly ask?: "auto" | "always" | "never";
    /** How `--help` is shown. */
    readonly help?: HelpConfiguration;
    /** How the message for a wrong line is shown. */
    readonly errors?: ErrorsConfiguration;
    /** Hints above the command line. */
    readonly hints?: HintsConfiguration;
}
/** The names of the log's levels. */
export type LogLevel = "trace" | "debug" | "info" | "warn" | "warning" | "error" | "fatal";
/** Where the log goes. */
export interface LoggingConfiguration {
    /** The least level to log: a name or a `vim.log.levels` number. The default is `"info"`. */
    readonly level?: LogLevel | Integer;
    /** Whether to log to `:messages`. The default is false. */
    readonly use_console?: boolean;
    /** Whether to log to a file. The default is false. */
    readonly use_file?: boolean;
    /** The file. The default is `cmdparse.log` under `stdpath("log")`. */
    readonly output_path?: string;
}
/** The table in `vim.g.cmdparse_configuration`, which may also be a function that returns it. */
export interface Configuration {
    /** What the person at the command line sees. */
    readonly cmdparse?: InterfaceConfiguration;
    /** Where the log goes. */
    readonly logging?: LoggingConfiguration;
}
