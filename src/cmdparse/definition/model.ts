// The types of a checked definition, which the rest of the library reads. A definition has the
// author's keys, plus fields that are derived from those keys. Only a `load` function changes a
// definition during a parse.
import type { Namespace } from "../api/data-types";
import type {
  ActionName,
  Callback,
  CustomAction,
  ParameterOptions,
  ParserOptions,
  Preview,
  Suggestions,
} from "../api/key-types";

/** The keys that keep a parameter or a subcommand out of completion and suggestions. */
export interface Visibility {
  readonly hidden?: boolean;
  readonly deprecated?: string;
}

/** A parameter: the author's keys, with defaults filled in, and the derived fields. */
export interface Parameter extends ParameterOptions {
  readonly names: readonly [string, ...string[]];
  readonly kind: "positional" | "option" | "remainder" | "pairs";
  readonly destination: string;
  readonly action: ActionName | CustomAction;
  readonly required: boolean;
  /** How many values one occurrence takes, from `nargs`. `"+"` gives 1 and infinity. */
  readonly minValues: number;
  readonly maxValues: number;
  /** How many occurrences a line may have, from `count`. The minimum is 0 unless `required`. */
  readonly minCount: number;
  readonly maxCount: number;
  /** For PAIRS, the author's `complete`, which lists keys instead of values. */
  readonly keys?: Suggestions;
  /** For a `negatable` option, the spellings such as `--no-wrap`. */
  readonly negations?: string[];
  exclusiveGroup?: ExclusiveGroup;
}

export interface ExclusiveGroup {
  readonly owner: Definition;
  readonly required: boolean;
  readonly members: Parameter[];
}

export interface SubcommandGroup {
  required: boolean;
  readonly owner: Definition;
  readonly name: string;
  readonly help?: string;
  readonly members: Definition[];
}

/**
 * Facts that are true of a parser or of any subcommand below it. The first three decide the
 * attributes that the command is registered with.
 */
export interface Traits {
  hasPreview?: true;
  /** "loaded" means that only what `load` has added wants a range, so the parent is not told. */
  wantsRange?: true | "loaded";
  wantsBang?: true | "loaded";
  hasLoad?: true;
  /** Whether a `range` or `bang` key can reject a line, as `bang = false` does. */
  checksRangeOrBang?: true;
}

/** A parser: the author's keys, and the parameters and subcommands that have been added. */
export interface Definition
  extends Omit<ParserOptions, "parameters" | "subcommands" | "load">, Traits {
  readonly parameters: Parameter[];
  readonly positionals: Parameter[];
  /** Every parameter, under each of its spellings. */
  readonly parameterNamed: LuaMap<string, Parameter>;
  remainder?: Parameter;
  pairs?: Parameter;
  /** Whether the parser has PAIRS or a `bare` option, so that `a=1` or `left` may be an option. */
  hasUnprefixedOptions?: boolean;
  /** The fewest and the most words that the positionals take together. */
  minWords: number;
  maxWords: number;
  /** Whether any parameter has `conflicts` or `requires`, or is in an exclusive group. */
  hasRelations?: boolean;

  readonly groups: SubcommandGroup[];
  hasSubcommands: boolean;
  /** Every subcommand, under its name or its listed `choices`, and under its aliases. */
  readonly subcommandNamed: LuaMap<string, Definition>;
  /** The subcommands whose `choices` is a function. */
  dynamicSubcommands?: Definition[];

  /**
   * Whether `load` has been called for this parser, or for the parser that it was made in. If so, a
   * key that does nothing no longer raises an error.
   */
  isLoaded?: boolean;
  /** Whether this parser's own `load` has been called. */
  hasRunLoad?: boolean;
  /** The parser whose `subcommands` or `add_parser()` was given this parser's table. */
  madeIn?: Definition;
  /** The parser that this parser was last added to. */
  parent?: Definition;
  /** The author's `load` function, until a call of it succeeds. */
  load?: (this: void, parser: Definition) => void;
  defaults?: Namespace;
  execute?: Callback;
  preview?: Preview;
  /**
   * The `GrammarSource` of the parser's latest command. `:checkhealth` uses it to skip the parsers
   * of deleted commands.
   */
  registeredAs?: object;
  /** Registers the command again when the parser gains a trait, as after `set_preview()`. */
  onNewTrait?: (this: void) => void;
  /** Whether the parser stands for a node of a command tree, which has `--help` but no `-h`. */
  isTreeNode?: boolean;
}

/** A read-only type made writable, for the code that is still filling the object in. */
export type Draft<Finished> = { -readonly [Key in keyof Finished]: Finished[Key] };

/** A parameter's names and their negations, such as `--wrap`, `-w` and `--no-wrap`. */
export function spellingsOf({ names, negations }: Parameter): readonly string[] {
  return negations === undefined ? names : names.concat(negations);
}

export function isAdvertised(item: Visibility): boolean {
  return item.hidden !== true && item.deprecated === undefined;
}

/** The fewest words that a positional needs: 2 for `nargs = 2`, or 0 if it is not required. */
export function minWordsOf(positional: Parameter): number {
  return positional.minCount * math.max(positional.minValues, 1);
}

export function isBare({ bare }: Parameter): boolean {
  return bare !== undefined && bare !== false;
}

/** Whether an option is typed only as a bare word: `left`, and never `--side=left`. */
export function isNameless({ bare }: Parameter): boolean {
  return bare === "only";
}
