// A plugin in another project, which has cmdparse from `npm pack`.
import * as cmdparse from "cmdparse";
import { markdown } from "cmdparse/doc";
import { createCmd, requiredParams } from "cmdparse/tree";

const parser = cmdparse.ParameterParser.new({
  name: "Sum",
  parameters: [{ name: "numbers", nargs: "+", type: "number" }],
  execute: ({ namespace }) => {
    let sum = 0;
    for (const number of namespace.numbers) sum += number;
    io.write(sum, "\n");
  },
});
parser.add_parameter({ name: "--unit", choices: (data) => [data.current_value ?? "m"] });
cmdparse.create_user_command(() => parser, "Sum");

createCmd({
  Tree: {
    1: requiredParams(() => ["a"]),
    _callback: (args) => {
      io.write(args.params[0]?.[0] ?? "", "\n");
    },
  },
});

io.write(string.match(markdown(parser), "^.-\n")[0]);
