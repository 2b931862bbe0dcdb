// Calls that have the wrong shape. These raise at the author's own line.

import { capture, splitAt } from "../text/strings";
import { adviceOn } from "./advice";
import { callerLine } from "./health-notes";
import { messageOf } from "./raised";

export function refuseCall(problem: string): never {
  const line = callerLine();
  throw `${line === undefined ? "" : `${line}: `}cmdparse: ${problem}`;
}

export function refuseDot(owner: string, method: string): never {
  refuseCall(`${method} is a method, so call it with a colon, not a dot: ${owner}:${method}(…)`);
}

/** Raises if a function's first argument is its own module, as after a colon. */
export function checkNoColon(first: unknown, name: string): void {
  if (
    type(first) === "table" &&
    type(rawget(first as Record<string, unknown>, name)) === "function"
  )
    refuseCall(`${name} is no method, so call it with a dot, not a colon: .${name}(…)`);
}

export function refuseForeignMethod(method: string, instead: string): never {
  refuseCall(`a parser has no method ${method}; use ${instead}`);
}

/** For arguments of `create_user_command` that are known to be wrong. */
export function refuseRegistration(parser: unknown, name: unknown, attributes: unknown): never {
  const call = "create_user_command";
  if (type(parser) !== "table" && type(parser) !== "function")
    refuseCall(
      `${call} needs a parser, a table or a factory first, and then the name: ${call}({ name = "Foo", execute = … })`,
    );
  if (type(name) === "table")
    refuseCall(
      `the attributes are in the place of the name. They come third: ${call}(parser, ${type(parser) === "function" ? '"Foo"' : "nil"}, { … })`,
    );
  if (typeof name !== "string")
    refuseCall(
      `a command needs a name: give its parser one, or with a factory pass one: ${call}(factory, "Foo")`,
    );
  if (type(attributes ?? {}) !== "table")
    refuseCall(`the attributes of ${call} must be a table, not a ${type(attributes)}`);
  refuseCall(
    `the command's name "${name}" must start with an uppercase letter, and have only letters and digits`,
  );
}

const ATTRIBUTES =
  "addr bang bar buffer complete count desc force hints keepscript nargs preview range register";

/** `failure` is what Neovim said of a new command, and mostly of its attributes. */
export function refuseAttributes(name: string, failure: unknown): never {
  const key = capture(tostring(failure), "[Ii]nvalid key: '?([%w_]+)");
  const advice = key === "" ? "" : adviceOn(key, splitAt(ATTRIBUTES, " "));
  const problem = key === "hints" ? "hints must be a boolean" : (messageOf(failure) ?? "");
  refuseCall(`Neovim refuses :${name}: ${problem}.${advice}`);
}
