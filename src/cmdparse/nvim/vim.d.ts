// Type declarations for the parts of Neovim's API that the library calls.
/** @noSelfInFile */

type VimOptions = Record<string, unknown>;

type VimCommands = Partial<Record<string, { readonly complete?: unknown }>>;

interface VimParsedCommand {
  readonly cmd: string;
  readonly count?: number;
  readonly reg?: string;
  readonly magic: { readonly bar: boolean };
}

interface VimWindowConfig {
  readonly relative: string;
  readonly width: number;
  readonly height: number;
  readonly hide?: boolean;
  readonly zindex?: number;
  readonly border?: string | readonly (string | readonly [string, string])[];
}

interface VimAutocommand {
  readonly group?: number;
  readonly buffer?: number;
  readonly pattern?: string;
  readonly once?: boolean;
  readonly desc?: string;
  readonly callback: (this: void) => void;
}

declare namespace vim {
  const g: {
    readonly cmdparse_configuration?: unknown;
    readonly vscode?: unknown;
    /** Where a plugin such as noice.nvim draws the command line. The row counts from 1. */
    readonly ui_cmdline_pos?: readonly [row: number, column: number];
  };
  const v: {
    errmsg: string;
    readonly vim_did_enter: number;
    readonly echospace: number;
    readonly event: { readonly abort?: boolean };
  };
  const w: { cmdparse_close_help?: (this: void) => void };
  const go: { readonly completeslash: string };
  const call: unknown;
  const env: Readonly<Partial<Record<string, string>>>;
  const o: Readonly<
    Record<"cmdheight" | "columns" | "lines" | "wildchar" | "wildcharm", number> &
      Record<
        | "belloff"
        | "pumborder"
        | "findfunc"
        | "winborder"
        | "wildmode"
        | "shell"
        | "suffixes"
        | "wildignore"
        | "wildoptions",
        string
      > &
      Record<
        "fileignorecase" | "ignorecase" | "shellslash" | "smartcase" | "wildignorecase",
        boolean
      >
  >;
  const log: { readonly levels: Record<"INFO" | "WARN" | "ERROR", number> };

  function cmd(command: string): void;
  function inspect(value: unknown, options: VimOptions): string;
  function deep_equal(one: unknown, other: unknown): boolean;
  function defer_fn(work: () => void, milliseconds: number): void;
  function in_fast_event(): boolean;
  function keycode(keys: string): string;
  function notify(message: string, level: number, options?: VimOptions): void;
  function on_key(listener?: (key: string, typed: string) => void, namespace?: number): number;
  function regex(pattern: string): { match_str(this: unknown, text: string): number | undefined };
  function schedule(work: () => void): void;
  function schedule_wrap(work: () => void): () => void;
  function version(): { major: number; minor: number; patch: number };

  function wait(
    milliseconds: number,
    isDone: () => boolean,
    interval: number,
  ): LuaMultiReturn<[boolean, number?]>;

  namespace ui {
    function input(options: VimOptions, reply: (answer?: string) => void): void;
    function select(items: string[], options: VimOptions, reply: (answer?: string) => void): void;
  }

  namespace api {
    const nvim_cmd: unknown;
    function nvim_command(command: string): void;
    function nvim_err_writeln(message: string): void;
    const nvim_exec: unknown;
    const nvim_exec2: unknown;
    function nvim_buf_call(buffer: number, work: () => void): void;
    function nvim_buf_clear_namespace(
      buffer: number,
      namespace: number,
      first: number,
      end: number,
    ): void;
    function nvim_buf_create_user_command(
      buffer: number,
      name: string,
      run: unknown,
      options: VimOptions,
    ): void;
    function nvim_buf_delete(buffer: number, options: VimOptions): void;
    function nvim_buf_get_commands(buffer: number, options: VimOptions): VimCommands;
    function nvim_get_commands(options: VimOptions): VimCommands;
    function nvim_buf_get_lines(
      buffer: number,
      first: number,
      end: number,
      strict: boolean,
    ): string[];
    function nvim_buf_is_loaded(buffer: number): boolean;
    function nvim_buf_is_valid(buffer: number): boolean;
    function nvim_buf_line_count(buffer: number): number;
    function nvim_buf_set_extmark(
      buffer: number,
      namespace: number,
      row: number,
      column: number,
      options: VimOptions,
    ): number;
    function nvim_buf_set_lines(
      buffer: number,
      first: number,
      end: number,
      strict: boolean,
      lines: string[],
    ): void;
    function nvim_create_augroup(name: string, options: VimOptions): number;
    function nvim_create_autocmd(events: string | string[], options: VimAutocommand): number;
    function nvim_create_buf(listed: boolean, scratch: boolean): number;
    function nvim_create_namespace(name: string): number;
    function nvim_create_user_command(name: string, run: unknown, options: VimOptions): void;
    function nvim_del_augroup_by_id(group: number): void;
    function nvim_del_augroup_by_name(group: string): void;
    function nvim_echo(chunks: [string, string?][], history: boolean, options: VimOptions): void;
    function nvim_feedkeys(keys: string, mode: string, escapes: boolean): void;
    function nvim_get_current_buf(): number;
    function nvim_get_current_line(): string;
    function nvim_get_runtime_file(name: string, all: boolean): string[];
    function nvim_get_current_win(): number;
    function nvim_list_uis(): unknown[];
    function nvim_open_win(buffer: number, enter: boolean, config: VimOptions): number;
    function nvim_parse_cmd(line: string, options: VimOptions): VimParsedCommand;
    function nvim_set_hl(namespace: number, name: string, options: VimOptions): void;
    function nvim_set_option_value(name: string, value: unknown, options: VimOptions): void;
    function nvim_strwidth(text: string): number;
    function nvim_tabpage_list_wins(tab: number): number[];
    function nvim_win_call(window: number, work: () => void): void;
    function nvim_win_get_buf(window: number): number;
    function nvim_win_get_config(window: number): VimWindowConfig;
    function nvim_win_get_position(window: number): [row: number, column: number];
    function nvim_win_close(window: number, force: boolean): void;
    function nvim_win_get_cursor(window: number): [row: number, column: number];
    function nvim_win_is_valid(window: number): boolean;
    function nvim_win_set_config(window: number, config: VimOptions): void;
    function nvim_win_set_cursor(window: number, position: [row: number, column: number]): void;
  }

  namespace fn {
    function maparg(keys: string, mode: string): string;
    function setcmdline(text: string): number;
    function bufexists(buffer: number | string): number;
    function bufname(buffer: string | number): string;
    function escape(text: string, characters: string): string;
    function findfile(name: string): string;
    function fnameescape(name: string): string;
    function getpos(mark: string): [buffer: number, line: number];
    function glob2regpat(pattern: string): string;
    function matchfuzzy(texts: readonly string[], typed: string, options: VimOptions): string[];
    function tolower(text: string): string;
    function exists(name: string): number;
    function expand(symbol: string, keepsIgnored: boolean): string;
    function fnamemodify(name: string, modifiers: string): string;
    function fullcommand(name: string): string;
    function getcharstr(mode: 0 | 1): string;
    function getcmdline(): string;
    function getcmdpos(): number;
    function getcmdtype(): string;
    function getcmdwintype(): string;
    function getcompletion(pattern: string, completionType: string, filters?: boolean): string[];
    function has(feature: string): number;
    function line(position: string, window?: number): number;
    function mkdir(path: string, flags: string): number;
    function histadd(history: string, line: string): number;
    function nr2char(code: number): string;
    function pum_getpos(): Partial<Record<"row" | "col" | "height" | "width", number>>;
    function pumvisible(): number;
    function reg_executing(): string;
    function state(what: string): string;
    function string(value: string): string;
    function stdpath(what: string): string;
    function wildmenumode(): number;
    function win_gettype(): string;
    function win_getid(number: number): number;
    function winnr(which: string): number;
    function winrestcmd(): string;
  }

  namespace fs {
    function dirname(path: string): string;
    function normalize(path: string, options?: VimOptions): string;
  }

  namespace health {
    function start(name: string): void;
    function ok(message: string): void;
    function info(message: string): void;
    function warn(message: string): void;
    function error(message: string): void;
  }

  namespace keymap {
    function set(mode: string, keys: string, action: () => void, options: VimOptions): void;
  }

  namespace uv {
    function fs_lstat(path: string): object | undefined;
    function fs_rename(path: string, newPath: string): void;
    function hrtime(): number;
    function os_environ(): Record<string, string>;
    function os_getenv(name: string): string | undefined;
    function fs_scandir(path: string): LuaUserdata | undefined;
    function fs_scandir_next(scan: LuaUserdata): LuaMultiReturn<[name?: string, kind?: string]>;
    function fs_stat(path: string): { type: string; size: number } | undefined;
  }
}
