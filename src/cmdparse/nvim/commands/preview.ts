// What Neovim calls to preview a command.
import type { CommandOptions } from "../../api/data";
import type { GrammarSource } from "../../command/grammar";
import { quietly } from "../../diagnostics/notes";
import { withAnswerCache } from "../cmdline/open-line";
import { lastPreview } from "../cmdline/state";
import { lineOfCommand } from "./run";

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
  lastPreview.isShown = shown === 1 || shown === 2;
  return lastPreview.isShown ? (shown as number) : 0;
}
