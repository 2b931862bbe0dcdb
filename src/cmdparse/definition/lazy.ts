// Fills a subcommand that was declared with `load`.
// @door
import { noteAuthorError } from "../diagnostics/notes";
import type { Definition } from "./model";

type Table = Record<string, unknown>;

/** Returns a function that puts the tables back as they are now. */
function snapshot(tables: readonly object[]): () => void {
  const copies = tables.map((live) => ({ live: live as Table, saved: { ...live } }));
  return () => {
    for (const { live, saved } of copies) {
      for (const [key] of pairs(live)) live[key] = undefined;
      for (const [key, value] of pairs(saved)) live[key] = value;
    }
  };
}

/** Runs `load` once. If it raises, its work is undone so that the next line can try again. */
export function loadSubcommand(parser: Definition): string | undefined {
  const load = parser.load;
  if (load === undefined) return undefined;

  const tables: object[] = [parser, parser.parameters, parser.positionals, parser.parameterNamed];
  tables.push(parser.groups, parser.subcommandNamed);
  tables.push(parser.dynamicSubcommands ?? [], parser.defaults ?? {});
  for (const group of parser.groups) tables.push(group.members);
  const restore = snapshot(tables);

  // Cleared first, in case `load` itself parses a line that comes here.
  parser.load = undefined;
  const [succeeded, failure] = pcall(load, parser);
  if (succeeded) return undefined;
  restore();
  return noteAuthorError(`load of ${parser.name ?? "?"}`, failure);
}
