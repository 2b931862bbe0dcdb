// Defines :WordCount, which plugin/wordcount.lua registers.
import * as cmdparse from "cmdparse";
import { countWords } from "./count";

export const parser = cmdparse.ParameterParser.new({
  name: "WordCount",
  help: "Count the words in the buffer or in a range.",
  strict: true,
  range: true,
  parameters: [
    { names: ["--min-length", "-m"], type: "integer", default: 1, help: "Skip shorter words." },
    { names: ["--unique", "-u"], action: "store_true", help: "Count a repeated word once." },
  ],
  // The type of `namespace` is inferred from `parameters`.
  execute: ({ namespace, options }) => {
    const count = countWords(selectedLines(options), {
      minLength: namespace["min-length"],
      unique: namespace.unique,
    });
    vim.notify(count === 1 ? "1 word" : `${count} words`);
  },
});

/** The lines of the command's range, or the whole buffer if no range was typed. */
function selectedLines({ range, line1, line2 }: cmdparse.CommandOptions): string[] {
  if (range === 0) return vim.api.nvim_buf_get_lines(0, 0, -1, true);
  // :0WordCount has a line1 of 0.
  return vim.api.nvim_buf_get_lines(0, Math.max(line1 - 1, 0), line2, true);
}
