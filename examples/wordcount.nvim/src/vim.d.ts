// The part of Neovim's API that this plugin uses. Add a function here before you call it.
//
// Keep these as namespaces. A method of an interface or object type would compile to a call with a
// colon, such as vim.api:nvim_buf_get_lines(), which passes an extra first argument.

declare namespace vim {
  function notify(message: string): void;

  namespace api {
    /** Lines are counted from 0, and `end` is excluded. An `end` of -1 includes the last line. */
    function nvim_buf_get_lines(
      buffer: number,
      start: number,
      end: number,
      strict: boolean,
    ): string[];
  }

  namespace fn {
    function strchars(text: string): number;
  }
}
