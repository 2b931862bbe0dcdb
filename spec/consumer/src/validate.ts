// The argument of `validate` has the parameter's type, and does not stop the inference of values.
import * as cmdparse from "cmdparse";

const parser = cmdparse.ParameterParser.new({
  parameters: [
    { name: "port", type: "integer", validate: (n) => $multi(n < 65536, "too large") },
    { name: "--title", validate: (text) => text.endsWith("!") },
    { name: "--sizes", type: "number", nargs: "+", validate: (n) => n > 0 },
    { name: "--side", choices: ["up", "down"], validate: (side) => side === "up" },
    { name: "--length", type: (text: string) => text.length, validate: (n) => n > 1 },
    // @ts-expect-error: a boolean has no length
    { name: "--on", type: "boolean", validate: (on) => on.length },
  ],
  subcommands: [
    { name: "open", parameters: [{ name: "--at", type: "integer", validate: (n) => n > 0 }] },
  ],
});
parser.add_parameter({ name: "--depth", type: "integer", validate: (n) => n > 0 });
parser.add_parameter({ name: "--label", validate: (text) => text.length > 0 });
parser.add_parameter({ name: "--width", type: (text) => text.length, validate: (n) => n > 1 });
// @ts-expect-error: there is no such type
pcall(() => parser.add_parameter({ name: "--typo", type: "int" }));
// @ts-expect-error: an integer is not a string
parser.add_parameter({ name: "--wrong", type: "integer", validate: (text: string) => text });

// Where nothing is inferred, the argument takes an annotation.
const shared: cmdparse.ParameterOptions = {
  name: "--n",
  type: "integer",
  validate: (n: number) => n > 0,
};
parser.add_parameter(shared);

const values = parser.parse_arguments("80 --title=a! --length=ab --depth=1 --n=1 --width=ab");
const sum: number = values.port + (values.length ?? 0);
if (sum !== 82) throw `validate: expected 82, got ${sum}`;
const [, failure] = parser.parse("70000");
if (failure?.message.includes("too large") !== true) throw "validate: the reason is missing";
