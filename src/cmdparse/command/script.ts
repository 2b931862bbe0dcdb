// A parser as a program for `nvim -l` or plain Lua.
import type { Definition } from "../definition/definition-model";
import { plainHost } from "../host/current-host";
import type { Output } from "../host/host-interface";
import { lineOf } from "../words/line-and-word";
import { runGivenLine } from "./parser-uses";

const MISTAKE_STATUS = 2;

export function runScript(parser: Definition): void {
  let status: number | undefined;
  const output: Output = {
    refuse(refusal) {
      plainHost.refuse(refusal);
      status = MISTAKE_STATUS;
    },
    notify: (message, level) => plainHost.notify(message, level),
    showHelp(view) {
      plainHost.showHelp(view);
      status = 0;
    },
  };
  runGivenLine(
    parser,
    { ...lineOf((_G as { arg?: string[] }).arg), isFromShell: true },
    undefined,
    output,
  );
  if (status !== undefined) os.exit(status);
}
