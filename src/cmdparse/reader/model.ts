// What one walk over a line finds. Everything here lives for that walk only.
import type { Namespace } from "../api/data";
import type { Purpose } from "../definition/choices";
import type { Definition, Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import type { Line } from "./line";
import type { Word } from "./words";

/** A word, or one option of a cluster, with its meaning. */
export interface Token {
  readonly word: Word;
  /** The option's name, in full. */
  readonly name?: string;
  /** The value that it is or carries. */
  readonly value?: string;
  parameter?: Parameter;
  /** The names that an ambiguous abbreviation could stand for. */
  meanings?: string[];
  /** On the token that starts a use of a parameter: how many values that use has. */
  valueCount?: number;
  /** On a positional's word: whether an option stands between it and the next one. */
  isBeforeOption?: boolean;
}

/** A parser on the path of a line. */
export interface Scope {
  readonly definition: Definition;
  readonly parent?: Scope;
  /** The command's name, or the subcommand's entry in `path`. */
  readonly name?: string;
  readonly allowsAbbreviations?: boolean;
  /** The words for its positionals. */
  readonly values: Token[];
}

export interface Reading {
  readonly line: Line;
  readonly purpose: Purpose;
  readonly tokens: Token[];
  /** The parsers that the line went through; `scope` is the last. */
  readonly scopes: Scope[];
  scope: Scope;
  readonly uses: LuaMap<Parameter, number>;
  /** The option that would take the next value. */
  openOption?: Token;
  /** Whether `--` has been read. */
  hasEndedOptions?: boolean;
  remainder?: Token;
  /** The parser in which `--help` stood. */
  helpScope?: Scope;
  /** The first mistake. The walk goes on, since a later `--help` wins over it. */
  problem?: Problem;
  /** Whether an unknown name has made the rest of the line a guess. */
  isLost?: boolean;
  /** The namespace that was last shown to a subcommand's `choices` function. */
  recentValues?: { readonly tokenCount: number; readonly namespace: Namespace };
}
