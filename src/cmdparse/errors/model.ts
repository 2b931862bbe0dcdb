import type { ErrorKind } from "../api/data";
import type { Choice } from "../api/options";
import type { KnownValues } from "../definition/choices";
import type { Parameter, SubcommandGroup } from "../definition/model";
import type { Scope, Token } from "../reader/model";

/** A mistake on a line, as data. errors/wording.ts puts it into words. */
export interface Problem {
  readonly kind: ErrorKind;
  /** The parser in which it was made. */
  readonly scope: Scope;
  /** The offending word. There is none when something is missing from the line. */
  readonly token?: Token;
  /** The parameter at fault, when there is no token to tell. */
  readonly parameter?: Parameter;
  /** The alternatives, of which one is missing. */
  readonly others?: readonly Parameter[];
  readonly group?: SubcommandGroup;
  /** The refused value, the option in place of a value, or the other side of a relation. */
  readonly found?: string;
  /** How often a parameter was used, when that is too few. */
  readonly uses?: number;
  /** The values allowed, when they are at hand already. */
  readonly choices?: readonly Choice[];
  /** The values that stood before the offending word. */
  readonly knownValues?: KnownValues;
  /** What an author's function or a converter said. */
  readonly detail?: string;
}
