// Each kind of function, in each place that takes one. A hidden `self` would shift its arguments.
import * as cmdparse from "cmdparse";
import * as tree from "cmdparse/tree";

declare const vim: {
  cmd(this: void, line: string): void;
  g: { cmdparse_configuration?: cmdparse.Configuration | ((this: void) => cmdparse.Configuration) };
};

const { ParameterParser, run } = cmdparse;
const seen: string[] = [];
const see = (value: unknown) => void seen.push(tostring(value));

function expectSeen(what: string, expected: string): void {
  const actual = seen.splice(0).join(" ");
  if (actual !== expected) throw `${what}: expected "${expected}", got "${actual}"`;
}

function declared(this: void, text: string): number {
  return text.length;
}
const typed: cmdparse.Converter = (text) => text.length;

/** The callback reports five lengths, and the choices and the action each report their word. */
const LINE = "a bb ccc dddd eeeee --pick=x --act=y";
const SEEN = "x y 1 2 3 4 5";

run(
  ParameterParser.new({
    parameters: [
      { name: "arrow", type: (text) => text.length },
      { name: "annotated", type: (text: string) => text.length },
      {
        name: "method",
        type(text) {
          return text.length;
        },
      },
      { name: "declared", type: declared },
      { name: "typed", type: typed },
      {
        name: "--pick",
        choices: function (data) {
          see(data.current_value);
          return ["x"];
        },
      },
      { name: "--act", action: (data) => see(data.value) },
    ],
    execute({ namespace: it }) {
      for (const length of [it.arrow, it.annotated, it.method, it.declared, it.typed]) see(length);
    },
  }),
  LINE,
);
expectSeen("one table", SEEN);

const leaf = ParameterParser.new({ name: "leaf", execute: (data) => see(data.path[0]) });
const nested = ParameterParser.new({
  subcommands: [
    leaf,
    {
      name: "go",
      parameters: [
        { name: "arrow", type: (text) => text.length },
        { name: "annotated", type: (text: string) => text.length },
        {
          name: "method",
          type(text) {
            return text.length;
          },
        },
        { name: "declared", type: declared },
        { name: "typed", type: typed },
        { name: "--pick", choices: (data) => (see(data.current_value), ["x"]) },
        { name: "--act", action: (data: cmdparse.ActionData) => see(data.value) },
      ],
      execute: ({ namespace: it }) => {
        for (const length of [it.arrow, it.annotated, it.method, it.declared, it.typed])
          see(length);
      },
    },
    {
      name: "deep",
      choices: (data) => [data.current_value === "any" ? "any" : "deep"],
      subcommands: [
        {
          name: "er",
          parameters: [{ name: "n", type: (text) => text.length }],
          load: (parser) => void parser.add_parameter({ name: "m", type: (text) => text.length }),
          execute: (data) => see((data.namespace.n as number) + (data.namespace.m as number)),
        },
      ],
    },
  ],
});
run(nested, `go ${LINE}`);
run(() => nested, "leaf");
run(nested, "any er a bb");
expectSeen("subcommands", `${SEEN} leaf 3`);

const built = ParameterParser.new<{ size: number }>({ name: "Built" });
built.add_parameter({ name: "size", type: (text) => text.length });
built
  .add_mutually_exclusive_group()
  .add_parameter({ name: "--act", action: (data) => see(data.value) });
built.add_parameter({
  name: "--other",
  action: "store_const",
  destination: "execute",
  const: (data) => see(data.path.length),
});
built.set_execute((data) => see(data.namespace.size + 1));
run(built, "abc --act=y");
run(built, "abc --other");
built.set_defaults({ execute: (data) => see(data.input.text) });
run(built, "abc");
const child = built
  .add_subparsers()
  .add_parser<{ size: number }>({ name: "go", execute: (data) => see(data.namespace.size * 2) });
child.set_preview((data) => (data.namespace.size === undefined ? 0 : 1));
run(built, "abc go");
expectSeen("calls", "y 4 0 abc 6");

vim.g.cmdparse_configuration = () => ({ cmdparse: { ask: "never" } });
cmdparse.create_user_command(
  ParameterParser.new({
    name: "Slow",
    parameters: [
      { name: "now", complete: (data) => [`${data.current_value}!`] },
      {
        name: "later",
        complete: () => (done) => {
          done(["late"]);
          return () => see("cancelled");
        },
      },
    ],
    execute: (data) => cmdparse.fail(data, "No.", "now"),
  }),
);
see(cmdparse.get_cmdline_completion("Slow a")?.items[0]?.word);
cmdparse.get_cmdline_completion("Slow a l", undefined, (answer) => see(answer?.items[0]?.word))();
expectSeen("completion", "a! late");

tree.createCmd({
  Walk: {
    go: {
      1: tree.requiredParams((args) => [args.name]),
      2: tree.repeatParams(function (args) {
        return [args.name];
      }, 1),
      3: tree.optionalParams((args) => [args.name]),
      _callback(args) {
        see(args.params[2]?.[0]);
      },
    },
  },
});
vim.cmd("Walk go Walk Walk Walk");
expectSeen("a tree", "Walk");
