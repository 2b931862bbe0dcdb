// A parser as a program for `nvim -l` or plain Lua.
import type { Output } from "../host/model";
import { plainHost } from "../host/plain";
import { runInput } from "./parsers";
import type { ParserSource } from "./source";

const MISTAKE_STATUS = 2;

export function runScript(source: ParserSource): void {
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
  runInput(source, (_G as { arg?: string[] }).arg, undefined, output);
  if (status !== undefined) os.exit(status);
}
