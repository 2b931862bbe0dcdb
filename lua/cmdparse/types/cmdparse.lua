---@meta cmdparse
-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

---A value with a description for the help and for completion menus.
---@class cmdparse.DescribedChoice
---@field value string|number # The text to type.
---@field help? string # What it means.

---An item of `choices` or `complete`.
---@alias cmdparse.Choice string|number|cmdparse.DescribedChoice

---Lists the values that fit at this place on the line.
---@alias cmdparse.ChoicesFunction fun(data: cmdparse.ChoicesData): cmdparse.Choice[]|nil

---A list, one string, or a function that returns a list.
---@alias cmdparse.Choices string|cmdparse.Choice[]|cmdparse.ChoicesFunction

---A list that takes time. It calls `done` once, and may return a function that cancels it.
---@alias cmdparse.SlowList fun(done: fun(list?: cmdparse.Choice[])): cmdparse.Cancel|nil

---Stops work whose answer is no longer wanted.
---@alias cmdparse.Cancel fun()

---Lists the values to suggest at this place on the line, now or later.
---@alias cmdparse.CompleteFunction fun(data: cmdparse.ChoicesData): cmdparse.Choice[]|cmdparse.SlowList|nil

---A list, a `getcompletion()` type, or a function.
---@alias cmdparse.Suggestions string|cmdparse.Choice[]|cmdparse.CompleteFunction

---Turns text into a value. Raising, or returning nil and perhaps a reason, rejects the text.
---@alias cmdparse.Converter fun(text: string): any, string?

---Returns what a word stands for, or nil to keep it. Raising, or nil and a reason, refuses it.
---@alias cmdparse.Resolver fun(word: string): any, string?

---Puts one use of a parameter into the namespace.
---@alias cmdparse.CustomAction fun(data: cmdparse.ActionData)

---Runs the command.
---@alias cmdparse.Callback fun(data: cmdparse.CallbackData)

---Previews the command. Returns 0 (nothing), 1 (in the buffer) or 2 (also in a split).
---@alias cmdparse.Preview fun(data: cmdparse.PreviewData): 0|1|2

---Any value for the namespace. A function there may become the callback.
---@alias cmdparse.Stored any

---Values for the namespace.
---@class cmdparse.Defaults
---@field execute? cmdparse.Stored # The callback, as for `set_execute`.
---@field [string] any # Any other value, by destination.

---The built-in values of `type`.
---@alias cmdparse.TypeName "string"|"number"|"integer"|"boolean"|"file"|"directory"|"literal"

---The built-in values of `action`.
---@alias cmdparse.ActionName "store"|"store_true"|"store_false"|"store_const"|"count"|"append"|"extend"

---Which candidates fit the typed text. With `"none"`, all of them do.
---@alias cmdparse.Match "prefix"|"substring"|"fuzzy"|"none"

---The value of `cmdparse.REMAINDER`.
---@alias cmdparse.Remainder "..."

---The value of `cmdparse.PAIRS`.
---@alias cmdparse.Pairs "key=value"

---Describes a positional or an option.
---@class cmdparse.ParameterOptions
---@field [1]? string|string[] # The same as `name`.
---@field [2]? string # In a strict parser, one more name.
---@field [3]? string # In a strict parser, a third name.
---@field name? string|string[] # `title` is a positional; `--split`, `-s`, `++enc` and `cwd=` are options.
---@field names? string|string[] # The same as `name`.
---@field destination? string # The namespace key. By default the first name, without its prefix or a final `=`.
---@field nargs? integer|"?"|"*"|"+"|cmdparse.Remainder|cmdparse.Pairs # Values per use. The default is 1.
---@field count? integer|"*"|"+" # Uses allowed. The default is 1, or `"*"` for an option that appends, extends or counts.
---@field action? cmdparse.ActionName|cmdparse.CustomAction # What a use does to the namespace. The default is `"store"`.
---@field type? cmdparse.TypeName|cmdparse.Converter # How text becomes a value. The default is `"string"`.
---@field choices? cmdparse.Choices # The only values allowed. They are checked on the text, before `type`.
---@field complete? cmdparse.Suggestions # Suggestions that do not restrict: a list, a function or a `getcompletion()` type.
---@field match? cmdparse.Match # Which values completion offers for a text. The default is its parser's, or `"prefix"`.
---@field ignore_case? boolean # Accepts and completes its choices in any case. The callback gets the declared spelling.
---@field required? boolean # Whether the line must have it. By default, positionals are required and options are not.
---@field default? any # The value when it is absent. It is not converted.
---@field const? cmdparse.Stored # The value of a `"store_const"` option, or of a pair or a `nargs = "?"` option that has none.
---@field help? string # One line for the help.
---@field value_hint? string # Replaces the value's name in the help.
---@field negatable? boolean # Gives a `"store_true"` option a `--no-name` form.
---@field separator? string # Splits one word into a list at this text.
---@field bare? boolean|"only" # Lets an option's choices, or a switch's or a boolean's name, stand as words on their own. With `"only"`, the option has no other spelling.
---@field attached? boolean # With `nargs = "?"`: the option takes a value only in its own word.
---@field split? boolean # Makes a remainder a list of words, in place of raw text.
---@field greedy? boolean # A remainder starts at any word that nothing else takes. An option takes the rest of the line.
---@field dashes? "keep"|"require" # For a remainder: `"keep"` leaves in it the `--` that starts it; with `"require"`, only `--` does.
---@field spaced? boolean # For `PAIRS`: allows white space on either side of a key's `=`.
---@field resolve? cmdparse.Resolver # With `type = "literal"`: gives a meaning to the unquoted words that would be strings.
---@field conflicts? string[] # Names of parameters that cannot be used with this one.
---@field requires? string[] # Names of parameters that must be used with this one.
---@field inherited? boolean # Makes an option valid in every subcommand below, too.
---@field hidden? boolean # Keeps it out of completion and help.
---@field deprecated? string # Advice to show as a warning when it is used. It is no longer offered.

---Describes a command or a subcommand.
---@class cmdparse.ParserOptions
---@field [1]? string # The same as `name`.
---@field name? string # The name of the command or subcommand.
---@field help? string # What it does.
---@field choices? cmdparse.Choices # The words that select it as a subcommand, in place of its name.
---@field aliases? string[] # More names for a subcommand.
---@field hidden? boolean # Keeps a subcommand out of completion and help.
---@field deprecated? string # Advice to show as a warning when a subcommand is used. It is no longer offered.
---@field allow_abbreviations? boolean # Lets a unique prefix select a long option or a subcommand, here and below.
---@field allow_repeats? boolean # Lets an option, a bare word or a pair be given again, here and below. The last one wins.
---@field allow_unknown? boolean|"warn" # Passes over unknown options and words too many, here and below. With `"warn"`, a run names them.
---@field match? cmdparse.Match # Which names and values completion offers for a text, here and below.
---@field ignore_case? boolean # Accepts and completes choices and subcommands in any case, here and below.
---@field range? boolean|"required" # Whether a range is welcome, refused or needed, here and below.
---@field bang? boolean # Whether a `!` is welcome or refused, here and below.
---@field shell_quoting? boolean # On a command's top parser: reads quotes and backslashes as a POSIX shell does.
---@field quotes? boolean # On a command's top parser: with false, a quote is ordinary, and words are split as `fargs` are.
---@field hints? boolean # On a command's top parser: shows hints while it is typed, unless the user has turned them off.
---@field strict? boolean # Makes a key that is unknown or has no effect raise, here and below.
---@field add_help? boolean|"anywhere" # Here and below: false declares no `--help` or `-h`, and `"anywhere"` also takes `--help` after free text.
---@field ask? boolean # Asks for a subcommand or a required value that a line lacks, here and below.
---@field load? fun(parser: cmdparse.Parser) # Fills a subcommand the first time that a line enters it.
---@field parameters? cmdparse.ParameterOptions[] # Each is passed to `add_parameter`.
---@field subcommand_required? boolean # Whether the line must name one of `subcommands`.
---@field subcommands? (cmdparse.ParserOptions|cmdparse.Parser)[] # Each is passed to `add_parser`, in one group.
---@field execute? cmdparse.Callback # Passed to `set_execute`.
---@field preview? cmdparse.Preview # Passed to `set_preview`.
---@field examples? string[] # Command lines for the help.

---Describes a group of subcommands.
---@class cmdparse.SubparsersOptions
---@field [1]? string # The same as `name`.
---@field name? string # What the help calls the group when it is too long to list. The default is `"command"`.
---@field destination? string # The same as `name`. The chosen subcommand goes to `path`, not to the namespace.
---@field help? string # What the subcommands are for.
---@field required? boolean # Whether the line must name a subcommand.

---Describes a group of parameters that exclude each other.
---@class cmdparse.ExclusiveGroupOptions
---@field required? boolean # Whether the line must have one of them.

---Which built-in candidates completion offers.
---@class cmdparse.CompletionDisplay
---@field help_flag? boolean # Whether to offer `--help`. The default comes from the configuration.

---Adjusts one call for completion.
---@class cmdparse.CompletionOptions
---@field display? cmdparse.CompletionDisplay # Which built-in candidates to offer.

---Adjusts `get_cmdline_completion`.
---@class cmdparse.CmdlineCompletionOptions
---@field filter? boolean # With false, the keyword before the cursor is left for the caller's own matching.

---The attributes of `nvim_create_user_command`, plus `buffer` and `hints`.
---@class cmdparse.CommandAttributes
---@field buffer? boolean|integer # Makes the command local to a buffer: `true` for the current one, or its number.
---@field preview? boolean # Turns on the previews of a factory's parser or of lazy subcommands.
---@field hints? boolean # Shows hints while the command is typed. The default is its parser's `hints`.
---@field desc? string # The description. The default is the parser's help.
---@field bang? boolean # Accepts `!` after the name.
---@field range? boolean|integer|"%" # Accepts a range: `true` defaults to the current line, `"%"` to the whole buffer.
---@field count? boolean|integer # Accepts a count, with this default.
---@field addr? string # What a range counts, such as `"buffers"`.
---@field register? boolean # Accepts a register name as the first argument.
---@field bar? boolean # Lets `|` start the next command and `"` a comment.
---@field force? boolean # Whether to replace a command of the same name. The default is true.
---@field keepscript? boolean # Reports the caller, not the definition, as the source in verbose messages.
---@field nargs? 0|1|"?"|"*"|"+" # Neovim's own check on the arguments. The default is `"*"`.

---Adjusts a generated reference.
---@class cmdparse.PageOptions
---@field file? string # The name of the help file. The vimdoc then starts with a title line for `:help local-additions`.
---@field dynamic? boolean # With false, no `choices` function is asked.

---The values of a line, by destination. The callback is under `execute`.
---@alias cmdparse.Namespace table<string, any>

---A place in the arguments, in 1-based inclusive bytes.
---@class cmdparse.Range
---@field start_column integer # The first byte.
---@field end_column integer # The last byte.

---One thing that was typed. `-abc` is three flags; `--name x` is a flag and a position.
---@class cmdparse.Argument
---@field argument_type "__position"|"__flag"|"__named" # A plain word, a bare option, or an option with its value in the same word.
---@field name? string # The option's name.
---@field value? string # The text, without its quotes.
---@field range cmdparse.Range # Where it stands in `text`.

---The raw end of a line.
---@class cmdparse.InputRemainder
---@field value string # The text, or `""`.

---A line as it was typed.
---@class cmdparse.Input
---@field text string # Everything after the command's name.
---@field arguments cmdparse.Argument[] # What stands before the remainder.
---@field remainder cmdparse.InputRemainder # The raw end of the line.

---Text, a list of ready-split words such as `arg`, or a callback's `data.input`.
---@alias cmdparse.ParserInput string|string[]|cmdparse.Input

---The table that Neovim gives to a user command.
---@class cmdparse.CommandOptions: vim.api.keyset.create_user_command.command_args
---@field name string # The command's name.
---@field args string # The raw arguments.
---@field fargs string[] # The arguments, split at white space with no regard for quotes.
---@field bang boolean # Whether `!` followed the name.
---@field line1 integer # The first line of the range.
---@field line2 integer # The last line of the range.
---@field range integer # How many addresses were typed: 0, 1 or 2.
---@field count integer # The count, or -1.
---@field reg string # The register, or `""`.
---@field mods string # The modifiers as text, such as `"vertical"`.
---@field smods table<string, any> # The modifiers as a table.

---What `cmdparse.run` lays over the table that the callback gets as `options`.
---@class cmdparse.RunOptions
---@field bang? boolean # Whether `!` followed the name. The default is false.
---@field line1? integer # The first line of the range. The default is the cursor's.
---@field line2? integer # The last line of the range. The default is `line1`.
---@field range? integer # How many addresses were given. The default is 0.
---@field count? integer # The count. The default is -1.
---@field reg? string # The register.
---@field mods? string # The modifiers as text.
---@field smods? table<string, any> # The modifiers that differ from their defaults.

---What a correct line means.
---@class cmdparse.ParseResult
---@field namespace cmdparse.Namespace # The values, by destination.
---@field path string[] # The chosen subcommands.
---@field unknown? string[] # The words that `allow_unknown` has passed over, if there are any.

---What the command's callback gets.
---@class cmdparse.CallbackData: cmdparse.ParseResult
---@field options cmdparse.CommandOptions # Neovim's table: bang, range, modifiers and so on.
---@field input cmdparse.Input # The line as it was typed.

---What a preview function gets. Its namespace holds only the values that are valid so far.
---@class cmdparse.PreviewData: cmdparse.CallbackData
---@field preview_namespace integer # The highlight namespace to draw in.
---@field preview_buffer? integer # The buffer of the preview window. It is nil unless 'inccommand' is `split`.

---Why a `choices` function is asked, or for what kind of word.
---@alias cmdparse.ChoicesContext "parsing"|"auto_completing"|"help_message"|"error_message"|"value_matching"|"position_matching"|"parameter_names"

---What stands before the arguments on a command line.
---@class cmdparse.LineOptions
---@field bang boolean # Whether `!` followed the name.
---@field range integer # How many addresses were typed: 0, 1 or 2.

---What a `choices` or `complete` function gets.
---@class cmdparse.ChoicesData
---@field current_value? string # The text being checked or completed. It is nil for help and for error messages.
---@field contexts cmdparse.ChoicesContext[] # Why the function is asked, then for what kind of word.
---@field namespace cmdparse.Namespace # The defaults, and the converted values that stand earlier on the line.
---@field options cmdparse.LineOptions # The command's bang and range. A line that is only parsed has neither.

---What a custom action gets.
---@class cmdparse.ActionData
---@field name string # The parameter's destination.
---@field namespace cmdparse.Namespace # The namespace to change.
---@field value any # The converted value or list of this use. It is true for an option with `nargs = 0`.

---What is wrong with a line.
---@alias cmdparse.ErrorKind "line_too_long"|"unclosed_quote"|"unknown_option"|"unknown_subcommand"|"ambiguous_name"|"unexpected_argument"|"unexpected_value"|"missing_value"|"missing_parameter"|"missing_subcommand"|"too_many_uses"|"invalid_choice"|"invalid_value"|"conflict"|"missing_requirement"|"author_error"

---Why a line was refused.
---@class cmdparse.ParseError
---@field kind cmdparse.ErrorKind # What is wrong, for programs.
---@field message string # What is wrong, for people: the cause, the line with a marker, and the usage.
---@field range cmdparse.Range # The offending word, or the column after the line when something is missing.
---@field fix? string # The whole text with the message's advice followed, if that mends this problem.

---A completion candidate.
---@class cmdparse.CompletionItem
---@field word string # The text that replaces the word before the cursor.
---@field kind "value"|"subcommand"|"option" # What it is.
---@field help? string # Its description.

---A candidate for a raw command line.
---@class cmdparse.CmdlineItem: cmdparse.CompletionItem
---@field filter_text? string # With `filter = false`: what to match the keyword against.

---The candidates for a raw command line.
---@class cmdparse.CmdlineCompletion
---@field start_column integer # Each item replaces the text from this byte, counted from 1, to the cursor.
---@field keyword_column? integer # With `filter = false`: where the keyword before the cursor starts.
---@field items cmdparse.CmdlineItem[] # The candidates, best first.

---Gets the candidates, or nil if the cursor is not in the arguments of a command of ours.
---@alias cmdparse.CmdlineCallback fun(completion?: cmdparse.CmdlineCompletion)

---A positional or an option that was added to a parser.
---@class cmdparse.Parameter
---@field names string[] # Its names, as they were declared.
---@field required boolean # Whether the line must have it.
---@field default? any # The value when it is absent.
---@field help? string # Its line of help.

---A group of subcommands.
---@class cmdparse.Subparsers
---@field required boolean # Whether the line must name a subcommand. It may be assigned at any time.
local Subparsers = {}

---Adds a subcommand and returns it.
---@param parser cmdparse.ParserOptions|cmdparse.Parser
---@return cmdparse.Parser
function Subparsers:add_parser(parser) end

---Parameters of which a line may have only one.
---@class cmdparse.ExclusiveGroup
local ExclusiveGroup = {}

---Adds a parameter to the group and to its parser, and returns it.
---@param options cmdparse.ParameterOptions
---@return cmdparse.Parameter
function ExclusiveGroup:add_parameter(options) end

---A command or a subcommand.
---@class cmdparse.Parser
---@field name? string # The name that it was given.
---@field help? string # The description that it was given.
local Parser = {}

---Adds a positional or an option and returns it.
---@param options cmdparse.ParameterOptions
---@return cmdparse.Parameter
function Parser:add_parameter(options) end

---Adds a group of subcommands and returns it.
---@param options? cmdparse.SubparsersOptions
---@return cmdparse.Subparsers
function Parser:add_subparsers(options) end

---Adds a group of parameters that exclude each other and returns it.
---@param options? cmdparse.ExclusiveGroupOptions
---@return cmdparse.ExclusiveGroup
function Parser:add_mutually_exclusive_group(options) end

---Sets the callback. The deepest parser on a line's path wins.
---@param callback cmdparse.Callback
function Parser:set_execute(callback) end

---Sets the function that previews the command under 'inccommand'.
---@param preview cmdparse.Preview
function Parser:set_preview(preview) end

---Sets values for the namespace. The deepest parser on a line's path wins.
---@param defaults cmdparse.Defaults
function Parser:set_defaults(defaults) end

---Returns the namespace of a line, or raises the message as a string.
---@param input cmdparse.ParserInput
---@return cmdparse.Namespace
function Parser:parse_arguments(input) end

---Returns what a line means, or nil and why it is wrong. It never raises on bad input.
---@param input cmdparse.ParserInput
---@return cmdparse.ParseResult|nil
---@return nil|cmdparse.ParseError
function Parser:parse(input) end

---Returns the candidates for the word at the cursor. `column` counts the bytes before it.
---@param text string
---@param column? integer
---@param options? cmdparse.CompletionOptions
---@return string[]
function Parser:get_completion(text, column, options) end

---Like `get_completion`, with each candidate's kind and description.
---@param text string
---@param column? integer
---@param options? cmdparse.CompletionOptions
---@return cmdparse.CompletionItem[]
function Parser:get_completion_items(text, column, options) end

---Returns the help of the subcommand that `text` reaches.
---@param text? string
---@return string
function Parser:get_full_help(text) end

---Returns the usage line of the subcommand that `text` reaches.
---@param text? string
---@return string
function Parser:get_concise_help(text) end

---Makes parsers.
---@class cmdparse.ParserConstructor
local ParserConstructor = {}

---Makes a parser.
---@param options? cmdparse.ParserOptions
---@return cmdparse.Parser
function ParserConstructor.new(options) end

---Returns a parser, or a table for one. It is called afresh for each run and each completion.
---@alias cmdparse.ParserFactory fun(): cmdparse.Parser|cmdparse.ParserOptions

---A parser, a factory, or a table as for `ParameterParser.new()`, which is then strict.
---@alias cmdparse.ParserSource cmdparse.Parser|cmdparse.ParserFactory|cmdparse.ParserOptions

---A user command's callback.
---@alias cmdparse.Triager fun(options: cmdparse.CommandOptions)

---A user command's `complete` function.
---@alias cmdparse.Completer fun(lead: string, line: string, column?: integer): string[]

---How completion behaves.
---@class cmdparse.CompletionConfiguration
---@field display? cmdparse.CompletionDisplay # With `help_flag = false`, `--help` is left out of completion and help. It still works.

---How `--help` is shown.
---@class cmdparse.HelpConfiguration
---@field display? "auto"|"window"|"notify" # The default, `"auto"`, is a window when a UI is attached and `vim.notify` otherwise.

---How the message for a wrong line is shown.
---@class cmdparse.ErrorsConfiguration
---@field display? "auto"|"full" # With `"auto"`, the default, a plain Neovim shows one line. `"full"` adds the marked line and the usage.

---Hints above the command line.
---@class cmdparse.HintsConfiguration
---@field enabled? boolean|"auto" # True and false hold for all commands. With `"auto"`, the default, each command decides.

---What the person at the command line sees.
---@class cmdparse.InterfaceConfiguration
---@field auto_complete? cmdparse.CompletionConfiguration # How completion behaves.
---@field ask? "auto"|"always"|"never" # Whether a line that lacks something asks for it. With `"auto"`, the default, its plugin decides.
---@field help? cmdparse.HelpConfiguration # How `--help` is shown.
---@field errors? cmdparse.ErrorsConfiguration # How the message for a wrong line is shown.
---@field hints? cmdparse.HintsConfiguration # Hints above the command line.

---The names of the log's levels.
---@alias cmdparse.LogLevel "trace"|"debug"|"info"|"warn"|"warning"|"error"|"fatal"

---Where the log goes.
---@class cmdparse.LoggingConfiguration
---@field level? cmdparse.LogLevel|integer # The least level to log: a name or a `vim.log.levels` number. The default is `"info"`.
---@field use_console? boolean # Whether to log to `:messages`. The default is false.
---@field use_file? boolean # Whether to log to a file. The default is false.
---@field output_path? string # The file. The default is `cmdparse.log` under `stdpath("log")`.

---The table in `vim.g.cmdparse_configuration`, which may also be a function that returns it.
---@class cmdparse.Configuration
---@field cmdparse? cmdparse.InterfaceConfiguration # What the person at the command line sees.
---@field logging? cmdparse.LoggingConfiguration # Where the log goes.

---@class cmdparse
local M = {}

---The `nargs` of a parameter that takes the rest of the line as raw text.
---@type cmdparse.Remainder
M.REMAINDER = "..."

---The `nargs` of a parameter that takes the `key=value` words whose keys are not declared.
---@type cmdparse.Pairs
M.PAIRS = "key=value"

---Makes parsers.
---@type cmdparse.ParserConstructor
M.ParameterParser = {}

---Registers a command. Only for a table, it returns the parser. A factory needs `name`.
---@param parser cmdparse.ParserSource
---@param name? string
---@param attributes? cmdparse.CommandAttributes
---@return cmdparse.Parser
function M.create_user_command(parser, name, attributes) end

---Returns the callback for a command that you register yourself.
---@param parser cmdparse.ParserSource
---@return cmdparse.Triager
function M.make_parser_triager(parser) end

---Returns the `complete` function for a command that you register yourself.
---@param parser cmdparse.ParserSource
---@return cmdparse.Completer
function M.make_parser_completer(parser) end

---Returns the candidates for a raw command line, or nil if it is not one of ours.
---@param line string
---@param column? integer
---@param done? nil
---@param options? cmdparse.CmdlineCompletionOptions
---@return cmdparse.CmdlineCompletion|nil
function M.get_cmdline_completion(line, column, done, options) end

---Hands the candidates to `done` and never waits. Returns a function that cancels.
---@param line string
---@param column integer|nil
---@param done cmdparse.CmdlineCallback
---@param options? cmdparse.CmdlineCompletionOptions
---@return cmdparse.Cancel
function M.get_cmdline_completion(line, column, done, options) end

---Parses and runs a line as the command would. Returns whether the callback ran.
---@param parser cmdparse.ParserSource
---@param input? cmdparse.ParserInput
---@param options? cmdparse.RunOptions
---@return boolean
function M.run(parser, input, options) end

---From a callback, now or later: reports a problem, with the marker under a parameter's word.
---@param data cmdparse.CallbackData|cmdparse.TreeArguments
---@param message string
---@param name? string
function M.fail(data, message, name) end

---Runs a script's `arg`. Help goes to stdout with status 0, and a problem to stderr with 2.
---@param parser cmdparse.ParserSource
function M.main(parser) end

return M
