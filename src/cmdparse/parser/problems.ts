// What is wrong with a line, as data. messages/ turns a problem into text.
//
//   `--nope`  ->  { kind = "unknown_option", name = "--nope", word = ..., scope = ... }
import type { Range } from "../api/data-types";
import type { Choice } from "../api/key-types";
import type { Parameter, SubcommandGroup } from "../definition/model";
import type { LiteralProblem } from "../features/pairs/read-literal";
import type { Word } from "../tokenizer/word";
import type { OccurrenceToken, OptionToken, ParameterToken, PartialParse, Scope } from "./tokens";

/** A problem that has no word to mark. */
interface Missing {
  /** The parser whose part of the line has the problem. */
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
  /** The rejected text: the word, or a part of the word. */
  readonly found: string;
}

export type RangeOrBangVariant = "no_range" | "range" | "bang";

/** A kind of look-alike, and the text that was probably meant: `--force` for `—force`. */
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

/** The fields of each kind of problem. `detail` comes from an author's function or a converter. */
interface Fields {
  /** If the input is a list of words, counting stops at the limit, so `bytes` may be too low. */
  line_too_long: Missing & { readonly bytes: number; readonly isList?: boolean };
  unclosed_quote: AtWord;
  unknown_option: AtWord & { readonly name: string };
  unknown_subcommand: AtWord;
  ambiguous_name: AtWord & { readonly name: string; readonly meanings: readonly string[] };
  /** `isFull` means that the positionals have no room for another word. */
  unexpected_argument: AtWord & { readonly isFull: boolean };
  unexpected_value: AtToken<OptionToken>;
  /** `next` is the word that was typed instead of the value: `--force` in `--limit --force`. */
  missing_value: AtToken<OccurrenceToken> & { readonly next?: string };
  /** `choices` are the allowed values, if they are already known. */
  missing_parameter: Missing & {
    readonly parameter: Parameter;
    readonly occurrences: number;
    readonly choices?: readonly Choice[];
  };
  missing_member: Missing & { readonly members: readonly Parameter[] };
  /** With no `group`, the line is valid but its parser has no callback. */
  missing_subcommand: Missing & { readonly group?: SubcommandGroup };
  too_many_uses: AtToken<OptionToken>;
  /** `partial` has the values that were typed before the offending word. */
  invalid_choice: AtValue & {
    readonly choices?: readonly Choice[];
    readonly partial?: PartialParse;
  };
  /** `marked` is the place of the marker, if that is only a part of the word. */
  invalid_value: AtValue & {
    readonly detail?: string;
    readonly partial?: PartialParse;
    readonly marked?: Range;
  };
  /** `word` is the offending part of the literal. */
  invalid_literal: AtToken & { readonly variant: LiteralProblem["kind"]; readonly detail?: string };
  invalid_key: AtToken & { readonly variant: "empty" | "deep" };
  /** `key` has a value already, or would be both a value and a table. */
  repeated_key: AtToken & { readonly key: string };
  clashing_key: AtToken & { readonly key: string };
  /** `word` is the subcommand that the rule applies to. */
  wrong_range_or_bang: (AtWord | Missing) & { readonly variant: RangeOrBangVariant };
  /** The message of `cmdparse.fail`, and whether the callback named a parameter to mark. */
  reported: (AtWord | Missing) & { readonly message: string; readonly isNamed: boolean };
  /** `otherProblem` is why the line would have been rejected anyway. */
  look_alike: AtWord & { readonly swap: Swap; readonly otherProblem?: Problem };
  conflict: AtToken & { readonly rival: string };
  missing_requirement: AtToken & { readonly needed: string };
  choices_error: AtValue & { readonly detail: string; readonly partial?: PartialParse };
  action_error: AtToken & { readonly detail: string };
  load_error: AtWord & { readonly detail: string };
  /** An author's mistake: `conflicts` or `requires` has a name that no parameter has. */
  undeclared_name: Missing & { readonly parameter: Parameter; readonly name: string };
}

export type ProblemKind = keyof Fields;

export type Problem<Kind extends ProblemKind = ProblemKind> = {
  [Each in Kind]: { readonly kind: Each } & Fields[Each];
}[Kind];

/** The problem that a word would have had without `allow_unknown`. */
export type IgnoredWord = Problem<"unknown_option" | "unexpected_argument">;
