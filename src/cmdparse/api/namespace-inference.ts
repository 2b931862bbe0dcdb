// Infers the TypeScript type of a namespace from a command's table. This file has only types.
//
//   { name: "--days", type: "integer" }       ->  { days: number | undefined }
//   { name: "side", choices: ["up", "down"] } ->  { side: "up" | "down" }
//
// Throughout, `P` is the literal type of one parameter's table.
import type { Namespace } from "./data-types";
import type {
  Pairs,
  ParameterOptions,
  ParserOptions,
  Remainder,
  TypeName,
  Validator,
} from "./key-types";
import type { Parser } from "./parser-types";

type First<Names> = Names extends readonly [infer Name, ...unknown[]] ? Name : Names;

type NameOf<P> = First<
  P extends { names: infer Names } | { name: infer Names } | { 1: infer Names } ? Names : never
>;

type Prefix = "-" | "+" | "@" | "/" | ":" | "!" | "&" | "%" | "#" | "~" | "^" | "*" | "?" | ".";

/** A name without its prefix or final `=`: "--all" gives "all", and "cwd=" gives "cwd". */
type WithoutPrefix<Name> = Name extends `${Prefix}${infer Rest}`
  ? WithoutPrefix<Rest>
  : Name extends `${infer Key}=`
    ? Key
    : Name;

/** The parameter's key in the namespace. */
type KeyOf<P> = WithoutPrefix<P extends { destination: infer Key } ? Key : NameOf<P>> & string;

type IsPositional<P> = NameOf<P> extends `${Prefix}${string}` | `${string}=` ? false : true;

type ChoiceText<Item> = Item extends { value: infer Value }
  ? ChoiceText<Value>
  : `${Item & (string | number)}`;

type LiteralValue = string | number | boolean | Record<string | number, unknown>;

/** Each `TypeName` needs an entry, or `ItemOf` does not compile. */
interface ValueByType<P> {
  string: TextOf<P>;
  number: number;
  integer: number;
  boolean: boolean;
  file: string;
  directory: string;
  literal: P extends { resolve: (word: never) => infer Value }
    ? LiteralValue | NonNullable<Value>
    : LiteralValue;
}

/** The type of one value, after `type` has converted it. */
type ItemOf<P> = P extends { type: infer Type }
  ? [Type] extends [TypeName]
    ? ValueByType<P>[Type]
    : Type extends (text: never) => infer Value
      ? NonNullable<Value>
      : unknown extends Type
        ? unknown
        : TextOf<P>
  : TextOf<P>;

/** The type of one unconverted value: a union of the `choices`, or any string. */
type TextOf<P> = P extends { choices: readonly (infer Item)[] }
  ? ChoiceText<Item>
  : P extends { choices: infer Only extends string }
    ? Only
    : string;

type ConstOf<P, Otherwise> = P extends { const: infer Value } ? Value : Otherwise;

type KeptDashes<P> = P extends { dashes: "keep" } ? "--" : never;

/** With `dashes = "keep"`, the value may be "-- main", which is not one of the choices. */
type RawOf<P> = P extends { dashes: "keep" } ? ItemOf<P> | string : ItemOf<P>;

/** The type that one occurrence stores. With `nargs = 2`, that is a list. */
type OccurrenceOf<P> = P extends { nargs: 0 }
  ? ConstOf<P, true>
  : P extends { nargs: Pairs }
    ? Namespace
    : P extends { separator: string } | { split: true }
      ? (ItemOf<P> | KeptDashes<P>)[]
      : P extends { nargs: "?" }
        ? ItemOf<P> | (IsPositional<P> extends true ? never : ConstOf<P, undefined>)
        : P extends { nargs: 1 | Remainder }
          ? RawOf<P>
          : P extends { nargs: number | "*" | "+" }
            ? ItemOf<P>[]
            : ItemOf<P>;

interface ValueByAction<P> {
  store: OccurrenceOf<P>;
  store_true: boolean;
  store_false: boolean;
  store_const: ConstOf<P, never>;
  count: number;
  append: OccurrenceOf<P>[];
  extend: (ItemOf<P> | KeptDashes<P>)[];
}

/** The type in the namespace if the line has the parameter. */
type GivenValue<P> = P extends { action: infer Action }
  ? Action extends keyof ValueByAction<P>
    ? ValueByAction<P>[Action]
    : unknown
  : OccurrenceOf<P>;

// A default list is copied, so it is not read-only in the namespace.
type DefaultValue<Value> = Value extends readonly (infer Item)[] ? Item[] : Value;

/** The type that an absent parameter adds to `GivenValue`, or `never` if it adds nothing. */
type AbsentValue<P> = P extends { default: infer Value }
  ? DefaultValue<Value> extends GivenValue<P>
    ? never
    : DefaultValue<Value>
  : P extends { nargs: Pairs | Remainder }
    ? never
    : P extends { type: "literal" }
      ? OccurrenceOf<P> extends unknown[]
        ? MaybeMissing<P>
        : undefined
      : MaybeMissing<P>;

/** `undefined` if the parameter may be missing from the namespace, and otherwise `never`. */
type MaybeMissing<P> = P extends { required: true }
  ? never
  : P extends { action: "store_true" | "store_false" }
    ? P extends { negatable: true }
      ? undefined
      : never
    : IsPositional<P> extends false
      ? undefined
      : P extends { nargs: "*" }
        ? never
        : P extends { required: false } | { count: "*" } | { nargs: "?" }
          ? undefined
          : never;

/**
 * The namespace of a list of parameters. A list that is not a tuple gives the untyped `Namespace`.
 */
type ValuesOf<List> = List extends readonly unknown[]
  ? number extends List["length"]
    ? Namespace
    : { [P in List[number] as KeyOf<P>]: GivenValue<P> | AbsentValue<P> }
  : unknown;

type EachOf<Lists extends readonly unknown[]> = {
  [Index in keyof Lists]: Lists[Index] extends readonly unknown[] ? Lists[Index][number] : never;
}[number];

/**
 * The values of all the subcommands' parameters. Each is optional, since a line selects one
 * subcommand.
 */
type AllOf<Lists> = Lists extends readonly unknown[]
  ? { [P in EachOf<Lists> as KeyOf<P>]?: GivenValue<P> | AbsentValue<P> }
  : never;

/**
 * The type of a parser's namespace: its own values, and the optional values of its direct
 * subcommands.
 */
export type NamespaceOf<Parameters, Subcommands> = ValuesOf<Parameters> & AllOf<Subcommands>;

/**
 * TypeScript infers `Given` from both branches, but checks the argument against the second branch.
 * If a table were checked against its own inferred type, any key would be accepted, and the table's
 * functions would get a hidden `self`.
 */
type InferredAndChecked<Given, Shape, Checked> = [Given] extends [never] ? Shape : NoInfer<Checked>;

/**
 * Infers a list key by key, so that a function with untyped parameters does not stop the inference
 * of the other keys in its table.
 */
type ListShape<List> = {
  readonly [Index in keyof List]: { readonly [Key in keyof List[Index]]: List[Index][Key] };
};

/** A parameter whose `validate` gets the type of the parameter's values. */
interface TypedParameter<P> extends Omit<ParameterOptions, "validate"> {
  readonly validate?: (this: void, value: ItemOf<P>) => ReturnType<Validator>;
}

/** The `type` of a parameter: the name `Name`, or else a function that returns `Value`. */
type TypeOf<Name, Value> = [Value] extends [never] ? Name : (text: string) => Value;

/** The table of `add_parameter()`. Only its `type` is inferred, for the argument of `validate`. */
export interface ParameterOfType<Name, Value> extends Omit<
  TypedParameter<{ type: NoInfer<TypeOf<Name, Value>> }>,
  "type"
> {
  readonly type?: Name | ((this: void, text: string) => Value);
}

type TypedList<List> = { readonly [Index in keyof List]: TypedParameter<List[Index]> };

interface SubcommandTable<Above, Parameters> extends Omit<
  ParserOptions<NoInfer<ValuesOf<Above> & ValuesOf<Parameters>>>,
  "parameters"
> {
  readonly parameters?: InferredAndChecked<
    Parameters,
    ListShape<Parameters>,
    TypedList<Parameters>
  >;
}

interface TypedTable<Parameters, Subcommands> extends Omit<
  ParserOptions<NoInfer<NamespaceOf<Parameters, Subcommands>>>,
  "parameters" | "subcommands"
> {
  readonly parameters?: InferredAndChecked<
    Parameters,
    ListShape<Parameters>,
    TypedList<Parameters>
  >;
  readonly subcommands?: {
    readonly [Index in keyof Subcommands]:
      Parser<unknown> | SubcommandTable<NoInfer<Parameters>, Subcommands[Index]>;
  };
}

/**
 * Like `ParserOptions`, but each callback's namespace is typed by the parameters of its parser and
 * of the parent.
 */
export type CommandTable<Parameters, Subcommands> = TypedTable<Parameters, Subcommands> &
  ({ readonly parameters: unknown } | { readonly subcommands: unknown });
