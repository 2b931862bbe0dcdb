// Type tests: this file compiles only while each namespace is inferred as it says.
import {
  create_user_command,
  PAIRS,
  ParameterParser,
  REMAINDER,
  run,
  type Namespace,
} from "cmdparse";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Flat<T> = { [Key in keyof T]: T[Key] };

function expectType<Expected>() {
  return <Actual>(value: Actual, isSame: Same<Flat<Actual>, Expected>) => [value, isSame];
}

const values = ParameterParser.new({
  parameters: [
    { name: "title" },
    { name: "sizes", nargs: "+", type: "number" },
    { name: "extra", nargs: "*" },
    { name: "maybe", required: false },
    { name: "text", nargs: REMAINDER },
    { names: ["--dry-run", "-n"], action: "store_true" },
    { name: "--wrap", action: "store_true", negatable: true },
    { name: "-v", action: "count" },
    { name: "--side", choices: ["left", { value: "right", help: "The other." }] },
    { name: "--mode", choices: ["a", "b"], default: "a" },
    { name: "--limit", type: "integer", default: false },
    { name: "--in", destination: "source", type: "file", required: true },
    { name: "hidden=", type: "boolean" },
    { name: "--tag", action: "append", default: ["x"] },
    { name: "--at", action: "append", nargs: 2, type: "number" },
    { name: "--all", action: "extend", nargs: "+" },
    { name: "--only", separator: ",", choices: ["lua"] },
    { name: "--color", nargs: "?", const: true },
    { name: "--fast", action: "store_const", const: 9 },
    { name: "--length", type: (text: string) => text.length },
    { 1: "--branch", choices: (data) => [data.current_value ?? ""] },
  ],
}).parse_arguments("title 1 --in x");

expectType<{
  title: string;
  sizes: number[];
  extra: string[];
  maybe: string | undefined;
  text: string;
  "dry-run": boolean;
  wrap: boolean | undefined;
  v: number | undefined;
  side: "left" | "right" | undefined;
  mode: "a" | "b";
  limit: number | false;
  source: string;
  hidden: boolean | undefined;
  tag: string[];
  at: number[][] | undefined;
  all: string[] | undefined;
  only: "lua"[] | undefined;
  color: string | true | undefined;
  fast: 9 | undefined;
  length: number | undefined;
  branch: string | undefined;
}>()(values, true);

type Literal = string | number | boolean | Record<string | number, unknown>;
expectType<{
  first: Literal | undefined;
  more: Literal[];
  opts: Record<string, unknown>;
  side: "left" | undefined;
  u: string | undefined;
  args: number[];
}>()(
  ParameterParser.new({
    parameters: [
      { name: "first", type: "literal" },
      { name: "more", type: "literal", nargs: "+" },
      { name: "opts", nargs: PAIRS, type: "literal" },
      { name: "side=", choices: ["left"], bare: true },
      { name: "-u", nargs: "?", const: "all", attached: true },
      { name: "args", nargs: REMAINDER, split: true, greedy: true, type: "number" },
    ],
  }).parse_arguments("{ 1 } 2"),
  true,
);

// @ts-expect-error The check can fail.
expectType<{ title: number }>()({ title: values.title }, true);

const nested = ParameterParser.new({
  parameters: [{ name: "-q", action: "store_true" }],
  subcommands: [
    {
      name: "open",
      parameters: [{ name: "line", type: "integer" }],
      execute: ({ namespace }) => {
        expectType<{ q: boolean; line: number }>()(namespace, true);
      },
    },
    { name: "close" },
  ],
});
expectType<{ q: boolean; line?: number }>()(nested.parse_arguments(""), true);

expectType<Namespace>()(ParameterParser.new({ name: "Later" }).parse_arguments(""), true);

// A deeper subcommand is a parser of its own, and keeps its inference wherever it is put.
const leaf = ParameterParser.new({
  name: "leaf",
  parameters: [{ name: "depth", type: "integer" }],
  execute: ({ namespace }) => {
    expectType<{ depth: number }>()(namespace, true);
  },
});
ParameterParser.new({ subcommands: [leaf, { name: "branch", subcommands: [leaf] }] });

// Beside a parser, and beside functions that need their own types worked out, a table keeps its own.
ParameterParser.new({
  parameters: [{ name: "size", type: (text) => text.length }],
  subcommands: [
    leaf,
    {
      name: "open",
      parameters: [
        { name: "line", type: "integer" },
        { name: "--branch", choices: (data) => [data.current_value ?? ""] },
      ],
      execute: ({ namespace }) => {
        expectType<{ size: number; line: number; branch: string | undefined }>()(namespace, true);
      },
    },
  ],
});

const registered = create_user_command({
  name: "Table",
  parameters: [
    { 1: "--size", 2: "-s", type: "integer", default: 1 },
    {
      name: "only=",
      type: "literal",
      resolve: (word: string) => (word === "x" ? print : undefined),
    },
    { name: "-query", greedy: true },
    { name: "ids", nargs: REMAINDER, split: true, type: "number", dashes: "keep" },
  ],
  execute: ({ namespace }) => {
    expectType<{
      size: number;
      only: Literal | typeof print | undefined;
      query: string | undefined;
      ids: (number | "--")[];
    }>()(namespace, true);
  },
});
expectType<{ size: number }>()({ size: registered.parse_arguments("").size }, true);

run(
  {
    parameters: [{ name: "n", type: "number" }],
    execute: ({ namespace }) => void expectType<{ n: number }>()(namespace, true),
  },
  "1",
);
create_user_command(() => ({ parameters: [{ name: "n" }] }), "Factory");

interface Named {
  who: string;
}
ParameterParser.new<Named>().set_execute(({ namespace }) => {
  expectType<{ who: string }>()(namespace, true);
});

// These are never run.
export function mistakes(): void {
  // @ts-expect-error A table is checked wherever it is given.
  create_user_command({ name: "A", parameters: [{ name: "a", defualt: 1 }] });
  // @ts-expect-error There is no such action.
  ParameterParser.new({ parameters: [{ name: "-a", action: "store_ture" }] });
  ParameterParser.new({
    // @ts-expect-error A subcommand's parameters are checked.
    subcommands: [{ name: "a", parameters: [{ name: "-a", action: "store_ture" }] }],
  });
  // @ts-expect-error A key is misspelled.
  ParameterParser.new({ parameters: [{ name: "a", defualt: 1 }] });
  // @ts-expect-error So is this one.
  ParameterParser.new({ parameters: [{ name: "a" }], hlep: "" });
  // @ts-expect-error And this.
  ParameterParser.new({ subcommands: [{ name: "a", alaises: ["b"] }] });
  // @ts-expect-error And this.
  ParameterParser.new({ subcommands: [{ name: "a", parameters: [{ name: "b", defualt: 1 }] }] });
  ParameterParser.new({
    // @ts-expect-error And this.
    subcommands: [{ subcommands: [{ name: "b", parameters: [{ name: "c", defualt: 1 }] }] }],
  });
}
