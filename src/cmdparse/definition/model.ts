// A definition is data: checked once, indexed by name, and never changed by a parse.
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

/** Whether a parameter or a subcommand is shown. Either key keeps it out of completion and plain help. */
export interface Visibility {
  readonly hidden?: boolean;
  readonly deprecated?: string;
}

/** The author's keys, and what follows from them. */
export interface Parameter extends ParameterOptions {
  readonly names: readonly [string, ...string[]];
  readonly kind: "positional" | "option" | "remainder" | "pairs";
  readonly destination: string;
  readonly action: ActionName | CustomAction;
  readonly required: boolean;
  readonly minValues: number;
  readonly maxValues: number;
  /** The uses that a line must have: 0 unless it is required. */
  readonly minCount: number;
  readonly maxCount: number;
  /** For pairs, what the author gave as `complete`: it lists keys, and not values. */
  readonly keys?: Suggestions;
  /** The `--no-` spellings. */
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

/** What a parser or one below it has. A command's attributes depend on it. */
export interface Traits {
  hasPreview?: true;
  wantsRange?: true;
  wantsBang?: true;
  /** A `range` or `bang` that can refuse a line. */
  checksRangeOrBang?: true;
}

/** A parser, as the library sees it: the author's keys, and what has been added to it. */
export interface Definition
  extends Omit<ParserOptions, "parameters" | "subcommands" | "load">, Traits {
  readonly parameters: Parameter[];
  readonly positionals: Parameter[];
  /** Every parameter, under each of its spellings. */
  readonly parameterNamed: LuaMap<string, Parameter>;
  remainder?: Parameter;
  pairs?: Parameter;
  /** Whether it has pairs or a bare option, and so options that look like plain words. */
  hasUnprefixedOptions?: boolean;
  /** The fewest and the most words that the positionals take together. */
  minWords: number;
  maxWords: number;
  hasRelations?: boolean;

  readonly groups: SubcommandGroup[];
  hasSubcommands: boolean;
  /** Every subcommand, under each fixed word that selects it. */
  readonly subcommandNamed: LuaMap<string, Definition>;
  /** The subcommands whose words come from a function. */
  dynamicSubcommands?: Definition[];

  /** Whether its `load` has been called, or that of a parser above. Then nothing that is added raises for `strict`. */
  isLoaded?: boolean;
  /** The parser in whose table or call this one was described. */
  madeIn?: Definition;
  /** The parser that this one was last added to. */
  parent?: Definition;
  load?: (this: void, parser: Definition) => void;
  defaults?: Namespace;
  execute?: Callback;
  preview?: Preview;
  /** What stands for the command that it was last registered as, or built for. */
  registeredAs?: object;
  /** Tells a registered command that a trait has arrived later. */
  onNewTrait?: (this: void) => void;
  /** A tree's nodes have `--help` but no `-h`. */
  isTreeNode?: boolean;
}

/** A read-only type made writable, for the code that is still filling the object in. */
export type Draft<Finished> = { -readonly [Key in keyof Finished]: Finished[Key] };

/** Every way to type a parameter's name. */
export function spellingsOf({ names, negations }: Parameter): readonly string[] {
  return negations === undefined ? names : names.concat(negations);
}

export function isAdvertised(item: Visibility): boolean {
  return item.hidden !== true && item.deprecated === undefined;
}

/** The fewest words that a positional needs. */
export function minWordsOf(positional: Parameter): number {
  return positional.minCount * math.max(positional.minValues, 1);
}

export function isBare({ bare }: Parameter): boolean {
  return bare !== undefined && bare !== false;
}

/** Whether an option is known by its bare words alone. */
export function isNameless({ bare }: Parameter): boolean {
  return bare === "only";
}
