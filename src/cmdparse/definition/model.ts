// A definition is data: checked once, indexed by name, and never changed by a parse.
import type { Namespace } from "../api/data";
import type {
  ActionName,
  Callback,
  Choices,
  Converter,
  CustomAction,
  Match,
  Preview,
  Suggestions,
  TypeName,
} from "../api/options";
import type * as Api from "../api/parser";

/** A deprecated one is left out of completion and plain help, like a hidden one. */
export interface Visibility {
  hidden?: boolean;
  deprecated?: string;
}

export interface Parameter extends Api.Parameter, Visibility {
  readonly names: readonly [string, ...string[]];
  readonly kind: "positional" | "option" | "remainder" | "pairs";
  readonly destination: string;
  readonly action: ActionName | CustomAction;
  readonly minValues: number;
  readonly maxValues: number;
  /** The uses that a line must have: 0 unless it is required. */
  readonly minUses: number;
  readonly maxUses: number;
  readonly type?: TypeName | Converter;
  readonly choices?: Choices;
  readonly valueHint?: string;
  const?: unknown;
  complete?: Suggestions;
  /** What `complete` lists for pairs. */
  keys?: Suggestions;
  match?: Match;
  ignoresCase?: boolean;
  separator?: string;
  isBare?: boolean;
  isAttached?: boolean;
  isSplit?: boolean;
  isGreedy?: boolean;
  inherited?: boolean;
  /** The `--no-` spellings. */
  negations?: string[];
  conflicts?: readonly string[];
  requires?: readonly string[];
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

/** A parser, as the library sees it. */
export interface Definition extends Visibility, Traits {
  readonly name?: string;
  readonly help?: string;
  readonly parameters: Parameter[];
  readonly positionals: Parameter[];
  /** Every parameter, under each of its spellings. */
  readonly parameterNamed: LuaMap<string, Parameter>;
  remainder?: Parameter;
  pairs?: Parameter;
  /** Whether it has pairs or a bare option, and so options that look like plain words. */
  hasPlainOptions?: boolean;
  /** The fewest and the most words that the positionals take together. */
  minWords: number;
  maxWords: number;
  hasRelations?: boolean;

  readonly groups: SubcommandGroup[];
  /** Every subcommand, under each fixed word that selects it. */
  readonly subcommandNamed: LuaMap<string, Definition>;
  /** The subcommands whose words come from a function. */
  dynamicSubcommands?: Definition[];

  /** The parser that this one was last added to. */
  parent?: Definition;
  choices?: Choices;
  aliases?: readonly string[];
  examples?: readonly string[];
  allowsAbbreviations?: boolean;
  match?: Match;
  ignoresCase?: boolean;
  load?: (this: void, parser: Definition) => void;
  defaults?: Namespace;
  execute?: Callback;
  preview?: Preview;
  range?: boolean | "required";
  bang?: boolean;
  asks?: boolean;
  requiresSubcommand?: boolean;
  hasTraits?: boolean;
  /** Tells a registered command that a trait has arrived later. */
  onNewTrait?: (this: void) => void;
  /** A tree's nodes have `--help` but no `-h`. */
  isTreeNode?: boolean;
}
