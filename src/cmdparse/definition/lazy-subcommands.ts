// Fills a subcommand that was declared with `load`.
import { noteAuthorError } from "../util/notes";
import { contains } from "../util/strings";
import type { Definition } from "./model";

const STILL_LOADING = "it is still loading";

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

function snapshotOf(parser: Definition): () => void {
  const tables: object[] = [parser, parser.parameters, parser.positionals, parser.parameterNamed];
  tables.push(parser.groups, parser.subcommandNamed);
  tables.push(parser.dynamicSubcommands ?? [], parser.defaults ?? {});
  for (const group of parser.groups) tables.push(group.members);
  return snapshot(tables);
}

/** A call of `load` that has not returned. */
interface Attempt {
  readonly thread?: LuaThread;
  readonly undo: (this: void) => void;
}

const attempts = setmetatable(new LuaMap<Definition, Attempt | undefined>(), { __mode: "k" });

/** Runs `load` once. If it raises, its work is undone so that the next line can try again. */
export function loadSubcommand(parser: Definition): string | undefined {
  const load = parser.load;
  if (load === undefined) return undefined;
  const earlier = attempts.get(parser);
  // `load` itself may parse a line that comes here.
  const hasYielded =
    earlier?.thread !== undefined && coroutine.status(earlier.thread) === "suspended";
  if (earlier !== undefined && !hasYielded) return undefined;

  // A `load` that has yielded may never go on. So this line calls it afresh, and undoes that if it raises.
  const undo = snapshotOf(parser);
  earlier?.undo();
  const attempt: Attempt = { thread: coroutine.running(), undo: earlier?.undo ?? undo };
  attempts.set(parser, attempt);
  parser.isLoaded = true;
  const [succeeded, error] = pcall(load, parser);
  if (attempts.get(parser) !== attempt)
    return parser.load === undefined ? undefined : STILL_LOADING;

  attempts.set(parser, succeeded ? undefined : earlier);
  if (succeeded) {
    parser.load = undefined;
    return undefined;
  }
  undo();
  const isWaiting = earlier !== undefined && typeof error === "string" && contains(error, "yield");
  return isWaiting ? STILL_LOADING : noteAuthorError(`load of ${parser.name ?? "?"}`, error);
}
