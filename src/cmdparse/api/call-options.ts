// The types of the options that the public functions take after their main arguments, such as the
// attributes of `create_user_command()`.
import type { Integer } from "./data-types";

/** Which built-in candidates completion offers. */
export interface CompletionDisplay {
  /** If false, completion leaves out `--help`. The default comes from the user's configuration. */
  readonly help_flag?: boolean;
}

/** Options for `get_completion()` and `get_completion_items()`. */
export interface CompletionOptions {
  /** Which built-in candidates to offer. To leave out `--help`, pass `{ help_flag = false }`. */
  readonly display?: CompletionDisplay;
}

/** Options for `get_cmdline_completion()`. */
export interface CmdlineCompletionOptions {
  /**
   * If false, the items are not filtered by the keyword before the cursor, so that a completion
   * plugin can match the keyword itself.
   */
  readonly filter?: boolean;
}

/** The attributes of `nvim_create_user_command()`, plus `buffer` and `hints`. */
export interface CommandAttributes {
  /** Makes the command local to a buffer. Give a buffer number, or true for the current buffer. */
  readonly buffer?: boolean | Integer;
  /**
   * If true, previews are turned on. This attribute is needed only if the `preview` function comes
   * from a factory or from a `load` function.
   */
  readonly preview?: boolean;
  /**
   * If true, hints appear while the command is being typed. The default is the parser's `hints`. A
   * factory or a command tree must use this attribute.
   */
  readonly hints?: boolean;
  /** The command's description. The default is the parser's `help`. */
  readonly desc?: string;
  /** If true, the command accepts a `!` after its name. */
  readonly bang?: boolean;
  /**
   * Makes the command accept a range. With true, the default range is the current line. With `"%"`,
   * the default range is the whole buffer.
   */
  readonly range?: boolean | Integer | "%";
  /** Makes the command accept a count. A number is the default count. */
  readonly count?: boolean | Integer;
  /** What the addresses in a range refer to, such as `"buffers"`. See `:help :command-addr`. */
  readonly addr?: string;
  /** If true, the first argument may be the name of a register. */
  readonly register?: boolean;
  /** If true, `|` starts the next command, and `"` starts a comment. */
  readonly bar?: boolean;
  /** Whether to replace an existing command with the same name. The default is true. */
  readonly force?: boolean;
  /**
   * If true, verbose messages give the place where the command was run, instead of the place where
   * it was defined.
   */
  readonly keepscript?: boolean;
  /**
   * The number of arguments that Neovim itself accepts. The default is `"*"`. With 0, the command
   * has no completion.
   */
  readonly nargs?: 0 | 1 | "?" | "*" | "+";
}

/** Options for `vimdoc()` and `markdown()` in `cmdparse.doc`. */
export interface PageOptions {
  /**
   * The name of the help file, such as `"foo.txt"`. With this key, `vimdoc()` writes the title line
   * that `:help local-additions` needs.
   */
  readonly file?: string;
  /**
   * If false, no `choices` function is called. This keeps your own branches and buffers out of your
   * documentation.
   */
  readonly dynamic?: boolean;
}

/** The definition of a group of subcommands, for `add_subparsers()`. */
export interface SubparsersOptions {
  /** The same as `name`. */
  readonly 1?: string;
  /**
   * The placeholder that the help shows if the subcommands are too many to list. The default is
   * `"command"`.
   */
  readonly name?: string;
  /**
   * The same as `name`. The selected subcommand is stored in `data.path`, and not in the namespace.
   */
  readonly destination?: string;
  /** The group's description, for the help. */
  readonly help?: string;
  /** If true, a line must select a subcommand. */
  readonly required?: boolean;
}

/**
 * The definition of a group of mutually exclusive parameters, for `add_mutually_exclusive_group()`.
 */
export interface ExclusiveGroupOptions {
  /**
   * If true, a line must have exactly one member of the group. Otherwise, a line may have at most
   * one member.
   */
  readonly required?: boolean;
}
