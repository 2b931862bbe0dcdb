---@meta cmdparse
-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

---A choice with a description, such as `{ value = "fast", help = "Skip the checks." }`.
---@class cmdparse.DescribedChoice
---@field value string|number # The text that the user types.
---@field help? string # The description, which appears in the help and in completion menus.

---An item of a `choices` or `complete` list.
---@alias cmdparse.Choice string|number|cmdparse.DescribedChoice

---A function that returns the allowed values. The values may depend on the earlier arguments, which are in `data.namespace`.
---@alias cmdparse.ChoicesFunction fun(data: cmdparse.ChoicesData): cmdparse.Choice[]|nil

---The allowed values: a list, one string, or a function that returns a list.
---@alias cmdparse.Choices string|cmdparse.Choice[]|cmdparse.ChoicesFunction

---A function that starts computing a list of candidates, and must call `done` once with the list. The function may return another function, which cancels the work. See `:help cmdparse-slow-lists`.
---@alias cmdparse.SlowList fun(done: fun(list?: cmdparse.Choice[])): cmdparse.Cancel|nil

---A function that cancels a request whose result is no longer needed.
---@alias cmdparse.Cancel fun()

---A function that returns the values to suggest. If the list takes time to compute, return a `SlowList` function instead.
---@alias cmdparse.CompleteFunction fun(data: cmdparse.ChoicesData): cmdparse.Choice[]|cmdparse.SlowList|nil

---The values to suggest: a list, a function, or a type of `getcompletion()` such as `"color"`.
---@alias cmdparse.Suggestions string|cmdparse.Choice[]|cmdparse.CompleteFunction

---A function that converts the typed text to a value. To reject the text, raise an error, or return nil and an optional reason.
---@alias cmdparse.Converter fun(text: string): any, string?

---A function that checks a converted value. To reject the value, return false or nil and an optional reason, or raise an error. Any other result accepts the value, including 0.
---@alias cmdparse.Validator fun(value: any): any, string?

---A function that returns the value of an unquoted word in a literal. To keep the word as a string, return nil. To reject the line, raise an error, or return nil and a reason.
---@alias cmdparse.Resolver fun(word: string): any, string?

---A function that stores one occurrence of a parameter by modifying `data.namespace`.
---@alias cmdparse.CustomAction fun(data: cmdparse.ActionData)

---The function that runs a command. The parsed values are in `data.namespace`.
---@alias cmdparse.Callback fun(data: cmdparse.CallbackData)

---A function that shows a command's effect while the command is being typed. Return 0 for no preview, 1 for a preview in the buffer, or 2 to open the preview window as well. See `:help :command-preview`.
---@alias cmdparse.Preview fun(data: cmdparse.PreviewData): 0|1|2

---Any value that can be stored in the namespace. A function that is stored under `execute` becomes the callback.
---@alias cmdparse.Stored any

---The values that each namespace starts with. See `set_defaults()`.
---@class cmdparse.Defaults
---@field execute? cmdparse.Stored # The callback. Setting this key is the same as calling `set_execute()`.
---@field [string] any # Any other value, stored under its key in the namespace.

---The name of a built-in `type`.
---@alias cmdparse.TypeName "string"|"number"|"integer"|"boolean"|"file"|"directory"|"literal"

---The name of a built-in `action`.
---@alias cmdparse.ActionName "store"|"store_true"|"store_false"|"store_const"|"count"|"append"|"extend"

---How completion matches candidates against the typed text. `"none"` keeps all candidates, which suits a function that filters its own list.
---@alias cmdparse.Match "prefix"|"substring"|"fuzzy"|"none"

---The type of `cmdparse.REMAINDER`.
---@alias cmdparse.Remainder "..."

---The type of `cmdparse.PAIRS`.
---@alias cmdparse.Pairs "key=value"

---The definition of a positional or an option, such as `{ "--days", type = "integer" }`. See `:help cmdparse-parameters`.
---@class cmdparse.ParameterOptions
---@field [1]? string|string[] # The same as `name`: `{ "title" }` is short for `{ name = "title" }`.
---@field [2]? string # A second name, as in `{ "--all", "-a" }`. A parser that is not strict ignores this name.
---@field [3]? string # A third name. A parser that is not strict ignores this name.
---@field name? string|string[] # One name, or a list of names. `title` is a positional. A name with a prefix (`--split`, `-s`, `++enc`) or a final `=` (`cwd=`) is an option.
---@field names? string|string[] # The same as `name`.
---@field destination? string # The key under which the value is stored in the namespace. The default is the first name. A prefix and a final `=` are removed, so `--dry-run` gives `"dry-run"`.
---@field nargs? integer|"?"|"*"|"+"|cmdparse.Remainder|cmdparse.Pairs # How many values one occurrence takes: a number, `"?"` (one or none), `"*"` (any number), `"+"` (one or more), `cmdparse.REMAINDER` or `cmdparse.PAIRS`. The default is 1, or 0 for an action that takes no value.
---@field count? integer|"*"|"+" # How many occurrences a line may have: a number, or `"*"` or `"+"` for no limit. The default is 1. For an option with the action `"append"`, `"extend"` or `"count"`, the default is `"*"`.
---@field action? cmdparse.ActionName|cmdparse.CustomAction # What each occurrence does to the namespace: the name of a built-in action, or a function. The default is `"store"`. For a flag, use `"store_true"`.
---@field type? cmdparse.TypeName|cmdparse.Converter # How the typed text is converted to a value: the name of a built-in type, or a function. The default is `"string"`.
---@field validate? cmdparse.Validator # Checks each typed value after `type` has converted it. For example: `function(n) return n > 0, "expected a positive number" end`.
---@field choices? cmdparse.Choices # The only values that are allowed: a list, one string, or a function that returns a list. The typed text is compared with the choices before `type` converts the text.
---@field complete? cmdparse.Suggestions # Values to suggest: a list, a function, or a type of `getcompletion()` such as `"color"`. Other values are still accepted.
---@field match? cmdparse.Match # How completion matches this parameter's values against the typed text. The default is the parser's `match`, or `"prefix"`.
---@field ignore_case? boolean # If true, choices are accepted and completed in upper or lower case. The callback gets the spelling that you declared.
---@field required? boolean # Whether a line must have the parameter. By default, an option is not required. A positional is required, unless it has a `default`, `count = "*"`, or an `nargs` of `"?"`, `"*"` or `REMAINDER`.
---@field default? any # The value when the parameter is absent. The default is not converted, so write `5` and not `"5"` for an integer.
---@field const? cmdparse.Stored # The value to store when an option is typed without a value. `const` applies to `PAIRS`, and to an option with `action = "store_const"`, `nargs = 0` or `nargs = "?"`.
---@field help? string # A one-line description for the help, hints and completion menus.
---@field value_hint? string # The placeholder for the value in the help, such as `FILE` in `--out FILE`.
---@field negatable? boolean # If true, a `"store_true"` option also has a form that stores false: `--wrap` gets `--no-wrap`.
---@field separator? string # Splits a word into a list of items. With `separator = ","`, the word `a,b` gives `{ "a", "b" }`.
---@field bare? boolean|"only" # If true, the user can type a choice without the option's name (`left` for `--side=left`), or a flag without its prefix (`reveal` for `--reveal`). With `"only"`, only these bare words are accepted.
---@field attached? boolean # For an option with `nargs = "?"`. If true, the option takes a value only from its own word: `-uno` has a value, but `-u no` does not.
---@field split? boolean # If true, a remainder is a list of words instead of raw text: `a 'b c'` gives `{ "a", "b c" }`.
---@field greedy? boolean # A greedy remainder starts at the first word that nothing else takes, even an unknown option. A greedy option takes the rest of the line as its value.
---@field dashes? "keep"|"require" # How a remainder treats the `--` that starts it. By default, the `--` is dropped. With `"keep"`, the `--` stays in the value. With `"require"`, only `--` can start the remainder.
---@field spaced? boolean # For `PAIRS`. If true, white space is allowed on either side of the `=`, as in `width = 80`.
---@field resolve? cmdparse.Resolver # For `type = "literal"`. This function is called with each unquoted word that would otherwise become a string, and its result replaces the word.
---@field conflicts? string[] # The names of the parameters that a line must not have together with this parameter.
---@field requires? string[] # The names of the parameters that a line must also have if it has this parameter.
---@field inherited? boolean # If true, the option is also accepted after a subcommand, at any depth.
---@field hidden? boolean # If true, completion and the help leave the parameter out. The parameter still works.
---@field deprecated? string # A warning to show when the command runs with this parameter, such as `"use --new"`. Completion leaves out a deprecated parameter.

---The definition of a command or a subcommand. See `:help cmdparse-subcommands`.
---@class cmdparse.ParserOptions
---@field [1]? string # The same as `name`: `{ "open" }` is short for `{ name = "open" }`.
---@field name? string # The name of the command or subcommand.
---@field help? string # The description of the command or subcommand, for the help.
---@field choices? cmdparse.Choices # The words that select this subcommand, instead of its name. `data.path` has the word that was typed.
---@field aliases? string[] # More names for a subcommand, such as `{ "rm" }` for `remove`. `data.path` always has the main name.
---@field hidden? boolean # If true, completion and the help leave the subcommand out. The subcommand still works.
---@field deprecated? string # A warning to show when the subcommand runs. Completion leaves out a deprecated subcommand.
---@field allow_abbreviations? boolean # If true, the user can abbreviate a long option or a subcommand, as in `st` for `status`. An ambiguous abbreviation is rejected. Subcommands inherit this key.
---@field allow_repeats? boolean # If true, the user can repeat an option, a bare word or a pair, and the last occurrence wins. Subcommands inherit this key.
---@field allow_unknown? boolean|"warn" # If true, unknown options and extra words are ignored, and `data.unknown` lists them. With `"warn"`, running the command also shows a warning. Subcommands inherit this key.
---@field match? cmdparse.Match # How completion matches names and values against the typed text. The default is `"prefix"`. Subcommands inherit this key.
---@field ignore_case? boolean # If true, choices and subcommand names are accepted and completed in upper or lower case. Subcommands inherit this key.
---@field range? boolean|"required" # If true, the parser accepts a range. If false, a range is an error. With `"required"`, a line without a range is an error. Subcommands inherit this key.
---@field bang? boolean # If true, the parser accepts a `!`. If false, a `!` is an error. Subcommands inherit this key.
---@field shell_quoting? boolean # If true, quotes and backslashes work as in a POSIX shell, so `a"b c"` is the word `ab c`. Set this key on the top-level parser.
---@field quotes? boolean # If false, words are split as Neovim splits `fargs`, so `"a b"` is two words. Set this key on the top-level parser.
---@field hints? boolean # If true, the usage appears above the command line while the user types, unless the user has turned hints off. Set this key on the top-level parser.
---@field strict? boolean # If true, a key that is unknown or has no effect raises an error. The default is false for `ParameterParser.new()`, and true for a table that is passed to any other function. Subcommands inherit this key.
---@field add_help? boolean|"anywhere" # If false, the parser has no `--help` or `-h` option. With `"anywhere"`, a `--help` at the end of the line shows the help even inside a remainder. Subcommands inherit this key.
---@field ask? boolean # If true, the command asks for a missing subcommand or required value, instead of rejecting the line. Subcommands inherit this key.
---@field load? fun(parser: cmdparse.Parser) # A function that finishes the definition of a subcommand. The function is called with the subcommand's parser, the first time that a line selects the subcommand.
---@field parameters? cmdparse.ParameterOptions[] # The positionals and options. Each item is passed to `add_parameter()`.
---@field subcommand_required? boolean # If true, a line without a subcommand is rejected.
---@field subcommands? (cmdparse.ParserOptions|cmdparse.Parser)[] # The subcommands. Each item is a table with these same keys, or a parser.
---@field execute? cmdparse.Callback # The callback, which runs only if the whole line is correct. If a command and its subcommand both have a callback, only the subcommand's callback runs.
---@field preview? cmdparse.Preview # A function that shows the command's effect while the command is being typed. See `:help 'inccommand'`.
---@field examples? string[] # Example lines for the help, such as `{ ":Git origin" }`.

---Which built-in candidates completion offers.
---@class cmdparse.CompletionDisplay
---@field help_flag? boolean # If false, completion leaves out `--help`. The default comes from the user's configuration.

---Options for `get_completion()` and `get_completion_items()`.
---@class cmdparse.CompletionOptions
---@field display? cmdparse.CompletionDisplay # Which built-in candidates to offer. To leave out `--help`, pass `{ help_flag = false }`.

---Options for `get_cmdline_completion()`.
---@class cmdparse.CmdlineCompletionOptions
---@field filter? boolean # If false, the items are not filtered by the keyword before the cursor, so that a completion plugin can match the keyword itself.

---The attributes of `nvim_create_user_command()`, plus `buffer` and `hints`.
---@class cmdparse.CommandAttributes
---@field buffer? boolean|integer # Makes the command local to a buffer. Give a buffer number, or true for the current buffer.
---@field preview? boolean # If true, previews are turned on. This attribute is needed only if the `preview` function comes from a factory or from a `load` function.
---@field hints? boolean # If true, hints appear while the command is being typed. The default is the parser's `hints`. A factory or a command tree must use this attribute.
---@field desc? string # The command's description. The default is the parser's `help`.
---@field bang? boolean # If true, the command accepts a `!` after its name.
---@field range? boolean|integer|"%" # Makes the command accept a range. With true, the default range is the current line. With `"%"`, the default range is the whole buffer.
---@field count? boolean|integer # Makes the command accept a count. A number is the default count.
---@field addr? string # What the addresses in a range refer to, such as `"buffers"`. See `:help :command-addr`.
---@field register? boolean # If true, the first argument may be the name of a register.
---@field bar? boolean # If true, `|` starts the next command, and `"` starts a comment.
---@field force? boolean # Whether to replace an existing command with the same name. The default is true.
---@field keepscript? boolean # If true, verbose messages give the place where the command was run, instead of the place where it was defined.
---@field nargs? 0|1|"?"|"*"|"+" # The number of arguments that Neovim itself accepts. The default is `"*"`. With 0, the command has no completion.

---Options for `vimdoc()` and `markdown()` in `cmdparse.doc`.
---@class cmdparse.PageOptions
---@field file? string # The name of the help file, such as `"foo.txt"`. With this key, `vimdoc()` writes the title line that `:help local-additions` needs.
---@field dynamic? boolean # If false, no `choices` function is called. This keeps your own branches and buffers out of your documentation.

---The definition of a group of subcommands, for `add_subparsers()`.
---@class cmdparse.SubparsersOptions
---@field [1]? string # The same as `name`.
---@field name? string # The placeholder that the help shows if the subcommands are too many to list. The default is `"command"`.
---@field destination? string # The same as `name`. The selected subcommand is stored in `data.path`, and not in the namespace.
---@field help? string # The group's description, for the help.
---@field required? boolean # If true, a line must select a subcommand.

---The definition of a group of mutually exclusive parameters, for `add_mutually_exclusive_group()`.
---@class cmdparse.ExclusiveGroupOptions
---@field required? boolean # If true, a line must have exactly one member of the group. Otherwise, a line may have at most one member.

---The parsed values, each stored under its parameter's destination. For example, `--title x` gives `{ title = "x" }`. The namespace also contains the callback, under `execute`.
---@alias cmdparse.Namespace table<string, any>

---A span of the argument text. Columns count bytes from 1, and both ends are included.
---@class cmdparse.Range
---@field start_column integer # The column of the first byte.
---@field end_column integer # The column of the last byte.

---One argument as it was typed. `-abc` gives three flags, and `--name x` gives a flag and a positional word.
---@class cmdparse.Argument
---@field argument_type "__position"|"__flag"|"__named" # `"__position"` for a positional word, `"__flag"` for an option's name alone, and `"__named"` for a word such as `--name=x`.
---@field name? string # The option's name, such as `--name`. A positional word has no name.
---@field value? string # The positional word or the option's value, without its quotes.
---@field range cmdparse.Range # The position of the argument in `input.text`.

---The remainder of a line, as raw text.
---@class cmdparse.InputRemainder
---@field value string # The text of the remainder, or `""` if the line has no remainder.

---A line as it was typed. A callback gets this table as `data.input`.
---@class cmdparse.Input
---@field text string # All the text after the command's name.
---@field arguments cmdparse.Argument[] # The arguments that appear before the remainder.
---@field remainder cmdparse.InputRemainder # The remainder of the line, as raw text.

---The arguments to parse: a string, a list of words such as a script's `arg`, or a callback's `data.input`. The words in a list are used as they are, and their quotes are not read.
---@alias cmdparse.ParserInput string|string[]|cmdparse.Input

---The table that Neovim passes to the callback of a user command. See `:help nvim_create_user_command()`.
---@class cmdparse.CommandOptions: vim.api.keyset.create_user_command.command_args
---@field name string # The command's name.
---@field args string # The arguments, as one string of raw text.
---@field fargs string[] # The arguments, split at unescaped white space. Quotes have no special meaning here.
---@field bang boolean # True if the command's name was followed by `!`.
---@field line1 integer # The first line of the range.
---@field line2 integer # The last line of the range.
---@field range integer # The number of addresses in the range: 0, 1 or 2. For example, `:1,5Foo` has 2.
---@field count integer # The count, or -1 if there is no count.
---@field reg string # The name of the register, or `""` if there is no register.
---@field mods string # The command modifiers as text, such as `"vertical"`.
---@field smods table<string, any> # The command modifiers as a table, such as `{ vertical = true, … }`.

---Overrides for the fields of the callback's `data.options`, when a line is run with `cmdparse.run()`.
---@class cmdparse.RunOptions
---@field bang? boolean # Whether the command has a `!`. The default is false.
---@field line1? integer # The first line of the range. The default is the cursor's line.
---@field line2? integer # The last line of the range. The default is `line1`.
---@field range? integer # The number of addresses in the range: 0, 1 or 2. The default is 0.
---@field count? integer # The count. The default is -1.
---@field reg? string # The name of the register. The default is `""`.
---@field mods? string # The command modifiers as text. The default is `""`.
---@field smods? table<string, any> # The command modifiers as a table, such as `{ vertical = true }`. Omitted modifiers keep their defaults.

---The result of parsing a correct line.
---@class cmdparse.ParseResult
---@field namespace cmdparse.Namespace # The parsed values, each stored under its parameter's destination.
---@field path string[] # The names of the subcommands that the line selected, such as `{ "remote", "add" }`.
---@field unknown? string[] # The words that were ignored because of `allow_unknown`, or nil if no word was ignored.

---The argument of a command's callback.
---@class cmdparse.CallbackData: cmdparse.ParseResult
---@field options cmdparse.CommandOptions # Neovim's table for the command, with `bang`, `line1`, `range`, `smods` and so on.
---@field input cmdparse.Input # The line as it was typed.

---The argument of a preview function. The line may be incomplete, so the namespace has only the values that are already valid.
---@class cmdparse.PreviewData: cmdparse.CallbackData
---@field preview_namespace integer # The ID of the highlight namespace to use for the preview's highlights.
---@field preview_buffer? integer # The buffer of the preview window, or nil unless 'inccommand' is `split`.

---An item of `data.contexts`. The first item says why a `choices` function is called. The second item says what the list is for: `"value_matching"` for an option, `"position_matching"` for a positional, or `"parameter_names"` for a subcommand.
---@alias cmdparse.ChoicesContext "parsing"|"auto_completing"|"help_message"|"error_message"|"value_matching"|"position_matching"|"parameter_names"

---The bang and the range of the command that is being run or completed.
---@class cmdparse.LineOptions
---@field bang boolean # True if the command's name was followed by `!`.
---@field range integer # The number of addresses in the range: 0, 1 or 2.

---The argument of a `choices` or `complete` function.
---@class cmdparse.ChoicesData
---@field current_value? string # The text that is being checked or completed, or nil if the list is needed for help or for an error message.
---@field contexts cmdparse.ChoicesContext[] # Why the function is called, and what the list is for. For example, `{ "auto_completing", "value_matching" }` means that an option's value is being completed.
---@field namespace cmdparse.Namespace # The defaults, and the converted values that appear earlier on the line.
---@field options cmdparse.LineOptions # The command's bang and range. If there is no command, as in `parse()`, they are false and 0.

---The argument of an `action` function.
---@class cmdparse.ActionData
---@field name string # The parameter's destination, which is its key in the namespace.
---@field namespace cmdparse.Namespace # The namespace, which the function should modify.
---@field value any # The converted value of this occurrence, or the list of its values. For an option with `nargs = 0`, the value is true.

---The reason why a line was rejected, as a string that programs can compare.
---@alias cmdparse.ErrorKind "line_too_long"|"unclosed_quote"|"unknown_option"|"unknown_subcommand"|"ambiguous_name"|"unexpected_argument"|"unexpected_value"|"missing_value"|"missing_parameter"|"missing_subcommand"|"too_many_uses"|"invalid_choice"|"invalid_value"|"conflict"|"missing_requirement"|"author_error"

---The failure that `parse()` returns for a wrong line.
---@class cmdparse.ParseError
---@field kind cmdparse.ErrorKind # The reason, as a string that programs can compare, such as `"invalid_choice"`.
---@field message string # The message for the user: the cause, the typed line with a marker, and the usage.
---@field range cmdparse.Range # The position of the wrong word. If something is missing, this is the column after the end of the line.
---@field fix? string # The whole corrected text, if the message advises a fix that works. For example, the fix for `my day` may be `"my day"`, with the quotes.

---A completion candidate.
---@class cmdparse.CompletionItem
---@field word string # The text that replaces the word before the cursor.
---@field kind "value"|"subcommand"|"option" # Whether the candidate is a value, a subcommand or an option.
---@field help? string # The candidate's description.

---A completion candidate from `get_cmdline_completion()`.
---@class cmdparse.CmdlineItem: cmdparse.CompletionItem
---@field filter_text? string # The text to match the keyword against. This field is set only with `filter = false`.

---The result of `get_cmdline_completion()`.
---@class cmdparse.CmdlineCompletion
---@field start_column integer # Each item's `word` replaces the text from this column to the cursor. Columns count bytes from 1.
---@field keyword_column? integer # The column where the keyword before the cursor starts. This field is set only with `filter = false`.
---@field items cmdparse.CmdlineItem[] # The candidates, with the best match first.

---Receives the result of `get_cmdline_completion()`. The result is nil unless the cursor is in the arguments of a cmdparse command.
---@alias cmdparse.CmdlineCallback fun(completion?: cmdparse.CmdlineCompletion)

---A positional or an option that was added to a parser.
---@class cmdparse.Parameter
---@field names string[] # The parameter's names, as they were declared.
---@field required boolean # Whether a line must have the parameter.
---@field default? any # The value when the parameter is absent.
---@field help? string # The parameter's description.

---A group of subcommands, from `add_subparsers()`.
---@class cmdparse.Subparsers
---@field required boolean # Whether a line must select a subcommand. You may assign this field at any time.
local Subparsers = {}

---Adds a subcommand, from a table or a parser, and returns the subcommand's parser.
---@param parser cmdparse.ParserOptions|cmdparse.Parser
---@return cmdparse.Parser
function Subparsers:add_parser(parser) end

---A group of mutually exclusive parameters. A line may have at most one member of the group.
---@class cmdparse.ExclusiveGroup
local ExclusiveGroup = {}

---Adds a parameter to the group and to the group's parser, and returns the parameter.
---@param options cmdparse.ParameterOptions
---@return cmdparse.Parameter
function ExclusiveGroup:add_parameter(options) end

---The object for one command or subcommand. See `:help cmdparse.Parser`.
---@class cmdparse.Parser
---@field name? string # The name of the command or subcommand.
---@field help? string # The description of the command or subcommand.
local Parser = {}

---Adds a positional or an option, and returns the parameter. For example: `parser:add_parameter({ name = "--days", type = "integer" })`.
---@param options cmdparse.ParameterOptions
---@return cmdparse.Parameter
function Parser:add_parameter(options) end

---Returns a new group of subcommands. Call the group's `add_parser()` to add each subcommand.
---@param options? cmdparse.SubparsersOptions
---@return cmdparse.Subparsers
function Parser:add_subparsers(options) end

---Returns a new group that has its own `add_parameter()` method. A line may have at most one member of the group, or exactly one if the group is `required`.
---@param options? cmdparse.ExclusiveGroupOptions
---@return cmdparse.ExclusiveGroup
function Parser:add_mutually_exclusive_group(options) end

---Sets the callback. If a command and its subcommand both have a callback, only the subcommand's callback runs.
---@param callback cmdparse.Callback
function Parser:set_execute(callback) end

---Sets the function that shows the command's effect while the command is being typed. See `:help 'inccommand'`.
---@param preview cmdparse.Preview
function Parser:set_preview(preview) end

---Sets the values that each namespace starts with. A subcommand's value overrides its parent's value.
---@param defaults cmdparse.Defaults
function Parser:set_defaults(defaults) end

---Like `parse()`, but returns only the namespace. For a wrong line, raises the message as a string.
---@param input cmdparse.ParserInput
---@return cmdparse.Namespace
function Parser:parse_arguments(input) end

---Parses a line without running its callback. For a correct line, returns `{ namespace, path, unknown }`. For a wrong line, returns nil and `{ kind, message, range, fix }`. Bad input never raises an error.
---@param input cmdparse.ParserInput
---@return cmdparse.ParseResult|nil
---@return nil|cmdparse.ParseError
function Parser:parse(input) end

---Returns the candidates for the word before the cursor. `column` is the number of bytes before the cursor, and defaults to the end of `text`. For example, `parser:get_completion("--d")` may return `{ "--days=" }`.
---@param text string
---@param column? integer
---@param options? cmdparse.CompletionOptions
---@return string[]
function Parser:get_completion(text, column, options) end

---Like `get_completion()`, but each candidate is a table `{ word, kind, help }`.
---@param text string
---@param column? integer
---@param options? cmdparse.CompletionOptions
---@return cmdparse.CompletionItem[]
function Parser:get_completion_items(text, column, options) end

---Returns the help as plain text. With `text`, returns the help of the subcommand that the text selects.
---@param text? string
---@return string
function Parser:get_full_help(text) end

---Returns the usage line, such as `Usage: Foo [--out FILE] [--help]`. With `text`, returns the usage of the subcommand that the text selects.
---@param text? string
---@return string
function Parser:get_concise_help(text) end

---The type of `cmdparse.ParameterParser`.
---@class cmdparse.ParserConstructor
local ParserConstructor = {}

---Returns a new parser, and does not register a command.
---@param options? cmdparse.ParserOptions
---@return cmdparse.Parser
function ParserConstructor.new(options) end

---A function that returns a command's table, or a parser. A factory is called again for each run and each completion, and never at start-up.
---@alias cmdparse.ParserFactory fun(): cmdparse.Parser|cmdparse.ParserOptions

---A parser, a factory, or a command's table. A table has the same keys as for `ParameterParser.new()`, but is strict by default.
---@alias cmdparse.ParserSource cmdparse.Parser|cmdparse.ParserFactory|cmdparse.ParserOptions

---A callback for `nvim_create_user_command()`, from `make_parser_triager()`.
---@alias cmdparse.Triager fun(options: cmdparse.CommandOptions)

---A `complete` function for `nvim_create_user_command()`, from `make_parser_completer()`.
---@alias cmdparse.Completer fun(lead: string, line: string, column?: integer): string[]

---Settings for completion.
---@class cmdparse.CompletionConfiguration
---@field display? cmdparse.CompletionDisplay # With `{ help_flag = false }`, completion and the help leave out `--help`. The option still works.

---Settings for the output of `--help`.
---@class cmdparse.HelpConfiguration
---@field display? "auto"|"window"|"notify" # `"window"` shows help in a window, and `"notify"` shows plain help through `vim.notify()`. The default, `"auto"`, normally uses a window if a UI is attached.

---Settings for error messages.
---@class cmdparse.ErrorsConfiguration
---@field display? "auto"|"full" # With `"auto"`, the default, an error message is normally one line. With `"full"`, the message also shows the typed line with a marker, and the usage.

---Settings for hints, which show the usage above the command line while the user types.
---@class cmdparse.HintsConfiguration
---@field enabled? boolean|"auto" # True or false turns hints on or off for all commands. With `"auto"`, the default, each command decides.

---Settings for what the user sees: completion, questions, help, error messages and hints.
---@class cmdparse.InterfaceConfiguration
---@field auto_complete? cmdparse.CompletionConfiguration # Settings for completion.
---@field ask? "auto"|"always"|"never" # Whether commands ask for missing arguments. `"always"` and `"never"` apply to all commands. With `"auto"`, the default, each plugin decides.
---@field help? cmdparse.HelpConfiguration # Settings for the output of `--help`.
---@field errors? cmdparse.ErrorsConfiguration # Settings for error messages.
---@field hints? cmdparse.HintsConfiguration # Settings for the hints above the command line.

---The name of a log level.
---@alias cmdparse.LogLevel "trace"|"debug"|"info"|"warn"|"warning"|"error"|"fatal"

---Settings for the log.
---@class cmdparse.LoggingConfiguration
---@field level? cmdparse.LogLevel|integer # The lowest level that is logged: a name, or a number from `vim.log.levels`. The default is `"info"`.
---@field use_console? boolean # If true, the log is written to `:messages`. The default is false.
---@field use_file? boolean # If true, the log is written to the file `output_path`. The default is false.
---@field output_path? string # The path of the log file. The default is `cmdparse.log` in `stdpath("log")`.

---The table in `vim.g.cmdparse_configuration`. That variable may also be a function that returns the table.
---@class cmdparse.Configuration
---@field cmdparse? cmdparse.InterfaceConfiguration # Settings for completion, questions, help, error messages and hints.
---@field logging? cmdparse.LoggingConfiguration # Settings for the log.

---@class cmdparse
local M = {}

---With this as its `nargs`, a parameter takes the rest of the line as raw text.
---@type cmdparse.Remainder
M.REMAINDER = "..."

---With this as its `nargs`, a parameter collects the undeclared `key=value` words in one table.
---@type cmdparse.Pairs
M.PAIRS = "key=value"

---Call `ParameterParser.new({ name = "Foo" })` to make a parser without registering a command.
---@type cmdparse.ParserConstructor
M.ParameterParser = {}

---Registers a command from a table, a parser or a factory. `name` defaults to the parser's name, and is required for a factory. If `parser` is a table, returns the parser that was made from the table. For example: `create_user_command({ name = "Foo", parameters = { { "title" } }, execute = vim.print })`.
---@param parser cmdparse.ParserSource
---@param name? string
---@param attributes? cmdparse.CommandAttributes
---@return cmdparse.Parser
function M.create_user_command(parser, name, attributes) end

---Returns the callback for a command that you register with `nvim_create_user_command()`.
---@param parser cmdparse.ParserSource
---@return cmdparse.Triager
function M.make_parser_triager(parser) end

---Returns the `complete` function for a command that you register with `nvim_create_user_command()`.
---@param parser cmdparse.ParserSource
---@return cmdparse.Completer
function M.make_parser_completer(parser) end

---Returns the candidates for a whole command line, such as `tab Foo l`. `column` is the number of bytes before the cursor. The result is nil unless the cursor is in the arguments of a cmdparse command.
---@param line string
---@param column? integer
---@param done? nil
---@param options? cmdparse.CmdlineCompletionOptions
---@return cmdparse.CmdlineCompletion|nil
function M.get_cmdline_completion(line, column, done, options) end

---Passes the candidates for a whole command line to `done`, and never waits for a slow list. Returns a function that cancels the request.
---@param line string
---@param column integer|nil
---@param done cmdparse.CmdlineCallback
---@param options? cmdparse.CmdlineCompletionOptions
---@return cmdparse.Cancel
function M.get_cmdline_completion(line, column, done, options) end

---Parses and runs a line as the command would, and returns whether the callback ran. `options` overrides fields of the callback's `data.options`, as in `{ bang = true }`.
---@param parser cmdparse.ParserSource
---@param input? cmdparse.ParserInput
---@param options? cmdparse.RunOptions
---@return boolean
function M.run(parser, input, options) end

---Reports a mistake that only your callback can find, in the same form as a wrong line. `data` is the callback's argument, and `name` is the parameter whose word the message marks. This function does not raise an error, so return after you call it.
---@param data cmdparse.CallbackData|cmdparse.TreeArguments
---@param message string
---@param name? string
function M.fail(data, message, name) end

---Parses and runs the arguments (`arg`) of a script. After help, which goes to stdout, the script exits with status 0. After an error message, which goes to stderr, the script exits with status 2.
---@param parser cmdparse.ParserSource
function M.main(parser) end

return M
