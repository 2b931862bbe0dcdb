// What Neovim calls to preview a command.
import type { CommandOptions } from "../../api/data-types";
import type { GrammarSource } from "../../command/grammar";
import { quietly } from "../../diagnostics/health-notes";
import { cmdline, withAnswerCache } from "../cmdline/cmdline-state";
import { lineOfCommand } from "./run-command";

export function previewCommand(
  grammar: GrammarSource,
  options: CommandOptions,
  namespace: number,
  buffer?: number,
): number {
  const shown = quietly(`preview of :${options.name}`, () =>
    grammar().preview?.(
      withAnswerCache(options),
      lineOfCommand(options),
      options,
      namespace,
      buffer,
    ),
  );
  cmdline.hasPreview = shown === 1 || shown === 2;
  return cmdline.hasPreview ? (shown as number) : 0;
}
