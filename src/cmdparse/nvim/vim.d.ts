// The part of Neovim's interface that we call.
/** @noSelfInFile */

type VimOptions = Record<string, unknown>;

interface VimCommandInfo {
  readonly bar: boolean;
  readonly register: boolean;
  readonly count?: string;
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
  const g: { readonly cmdparse_configuration?: unknown };
  const v: { readonly event: { readonly abort?: boolean } };
  const w: { cmdparse_close_help?: (this: void) => void };
  const env: Readonly<Partial<Record<string, string>>>;
  const o: Readonly<
    Record<"cmdheight" | "columns" | "lines", number> &
      Record<"completeslash" | "suffixes" | "wildignore" | "wildoptions", string> &
      Record<
        "fileignorecase" | "ignorecase" | "shellslash" | "smartcase" | "wildignorecase",
        boolean
      >
  >;
  const log: { readonly levels: Record<"INFO" | "WARN" | "ERROR", number> };

  function cmd(command: string): void;
  function deep_equal(one: unknown, other: unknown): boolean;
  function in_fast_event(): boolean;
  function keycode(keys: string): string;
  function notify(message: string, level: number): void;
  function on_key(listener: ((key: string) => void) | undefined, namespace: number): void;
  function regex(pattern: string): { match_str(this: unknown, text: string): number | undefined };
  function schedule(work: () => void): void;
  function version(): { major: number; minor: number; patch: number };

  namespace api {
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
    function nvim_buf_get_commands(
      buffer: number,
      options: VimOptions,
    ): Record<string, VimCommandInfo>;
    function nvim_buf_is_valid(buffer: number): boolean;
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
    function nvim_get_commands(options: VimOptions): Record<string, VimCommandInfo>;
    function nvim_get_current_buf(): number;
    function nvim_get_current_win(): number;
    function nvim_list_uis(): unknown[];
    function nvim_open_win(buffer: number, enter: boolean, config: VimOptions): number;
    function nvim_set_hl(namespace: number, name: string, options: VimOptions): void;
    function nvim_set_option_value(name: string, value: unknown, options: VimOptions): void;
    function nvim_strwidth(text: string): number;
    function nvim_win_close(window: number, force: boolean): void;
    function nvim_win_get_cursor(window: number): [row: number, column: number];
    function nvim_win_is_valid(window: number): boolean;
    function nvim_win_set_config(window: number, config: VimOptions): void;
    function nvim_win_set_cursor(window: number, position: [row: number, column: number]): void;
  }

  namespace fn {
    function bufexists(buffer: number): number;
    function bufname(buffer: string | number): string;
    function fnameescape(name: string): string;
    function glob2regpat(pattern: string): string;
    function matchfuzzy(texts: readonly string[], typed: string, options: VimOptions): string[];
    function tolower(text: string): string;
    function expand(symbol: string, keepsIgnored: boolean): string;
    function fnamemodify(name: string, modifiers: string): string;
    function fullcommand(name: string): string;
    function getcmdline(): string;
    function getcmdpos(): number;
    function getcmdtype(): string;
    function getcmdwintype(): string;
    function getcompletion(pattern: string, completionType: string, filters?: boolean): string[];
    function has(feature: string): number;
    function line(position: string): number;
    function mkdir(path: string, flags: string): number;
    function pumvisible(): number;
    function reg_executing(): string;
    function state(what: string): string;
    function stdpath(what: string): string;
    function wildmenumode(): number;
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
    function os_environ(): Record<string, string>;
    function os_getenv(name: string): string | undefined;
    function fs_scandir(path: string): LuaUserdata | undefined;
    function fs_scandir_next(scan: LuaUserdata): LuaMultiReturn<[name?: string, kind?: string]>;
    function fs_stat(path: string): { type: string; size: number } | undefined;
  }
}
