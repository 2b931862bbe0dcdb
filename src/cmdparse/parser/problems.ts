// What is wrong with a line, as data. messages/ puts it into words.
import type { Choice } from "../api/key-types";
import type { Parameter, SubcommandGroup } from "../definition/model";
import type { LiteralProblem } from "../features/pairs/read-literal";
import type { Word } from "../tokenizer/word";
import type { OccurrenceToken, OptionToken, ParameterToken, PartialParse, Scope } from "./tokens";

interface Missing {
  /** The parser in whose part of the line the problem is. */
  readonly scope: Scope;
  readonly word?: undefined;
}

interface AtWord {
  readonly scope: Scope;
  /** The offending word. */
  readonly word: Word;
}

interface AtToken<Kind extends ParameterToken = ParameterToken> extends AtWord {
  readonly token: Kind;
}

interface AtValue extends AtToken {
  /** The refused text: the word, or a part of it. */
  readonly found: string;
}

export type RangeOrBangVariant = "no_range" | "range" | "bang";

/** The fields of each kind. `detail` is what an author's function or a converter said. */
interface Fields {
  /** A list of words is counted only up to the limit, so it may have more bytes. */
  line_too_long: Missing & { readonly bytes: number; readonly isList?: boolean };
  unclosed_quote: AtWord;
  unknown_option: AtWord & { readonly name: string };
  unknown_subcommand: AtWord;
  ambiguous_name: AtWord & { readonly name: string; readonly meanings: readonly string[] };
  unexpected_argument: AtWord & { readonly isFull: boolean };
  unexpected_value: AtToken<OptionToken>;
  /** `next` is the word that stood where the value should. */
  missing_value: AtToken<OccurrenceToken> & { readonly next?: string };
  /** `choices` are the values allowed, when they are at hand already. */
  missing_parameter: Missing & {
    readonly parameter: Parameter;
    readonly occurrences: number;
    readonly choices?: readonly Choice[];
  };
  missing_member: Missing & { readonly members: readonly Parameter[] };
  /** With no group, the line is right but has reached no callback. */
  missing_subcommand: Missing & { readonly group?: SubcommandGroup };
  too_many_uses: AtToken<OptionToken>;
  /** `partial` has the values that stood before the offending word. */
  invalid_choice: AtValue & {
    readonly choices?: readonly Choice[];
    readonly partial?: PartialParse;
  };
  invalid_value: AtValue & { readonly detail?: string; readonly partial?: PartialParse };
  /** Its word is the place inside the literal. */
  invalid_literal: AtToken & { readonly variant: LiteralProblem["kind"]; readonly detail?: string };
  invalid_key: AtToken & { readonly variant: "empty" | "deep" };
  /** `key` has a value already, or would be both a value and a table. */
  repeated_key: AtToken & { readonly key: string };
  clashing_key: AtToken & { readonly key: string };
  /** The word is the subcommand that the rule holds for. */
  wrong_range_or_bang: (AtWord | Missing) & { readonly variant: RangeOrBangVariant };
  /** What a callback said through `cmdparse.fail`, and whether it named the parameter to mark. */
  reported: (AtWord | Missing) & { readonly message: string; readonly isNamed: boolean };
  /** `otherProblem` is what the line would have been refused for anyway. */
  look_alike: AtWord & { readonly swap: Swap; readonly otherProblem?: Problem };
  conflict: AtToken & { readonly rival: string };
  missing_requirement: AtToken & { readonly needed: string };
  choices_error: AtValue & { readonly detail: string; readonly partial?: PartialParse };
  action_error: AtToken & { readonly detail: string };
  load_error: AtWord & { readonly detail: string };
  undeclared_name: Missing & { readonly parameter: Parameter; readonly name: string };
}

export type ProblemKind = keyof Fields;

export type Problem<Kind extends ProblemKind = ProblemKind> = {
  [Each in Kind]: { readonly kind: Each } & Fields[Each];
}[Kind];

/** The problem that a word would have had, if `allow_unknown` had not passed it over. */
export type IgnoredWord = Problem<"unknown_option" | "unexpected_argument">;

/** What was swapped, and how the text should have been typed. */
export interface Swap {
  readonly kind:
    | "dash"
    | "space"
    | "quotes"
    | "late_quote"
    | "single_dash"
    | "spaced_equals"
    | "two_equals"
    | "backslash";
  readonly meant?: string;
}
