// Calls a subcommand's `load` function, which adds the rest of the definition on first use.
//
//   { "push", load = function(parser) parser:add_parameter({ "remote" }) end }
//
// `load` may raise or yield halfway. Its additions are then undone before the next call, which
// would otherwise fail with "this name is declared twice".
import { noteAuthorError } from "../util/notes";
import { contains } from "../util/strings";
import type { Definition } from "./model";

const STILL_LOADING = "it is still loading";

type Table = Record<string, unknown>;

/** Returns a function that restores the current contents of `tables`, one level deep. */
function snapshot(tables: readonly object[]): () => void {
  const copies = tables.map((live) => ({ live: live as Table, saved: { ...live } }));
  return () => {
    for (const { live, saved } of copies) {
      for (const [key] of pairs(live)) live[key] = undefined;
      for (const [key, value] of pairs(saved)) live[key] = value;
    }
  };
}

/** A snapshot of every table that a parser's methods can change. */
function snapshotOf(parser: Definition): () => void {
  const tables: object[] = [
    parser,
    parser.parameters,
    parser.positionals,
    parser.parameterNamed,
    parser.groups,
    parser.subcommandNamed,
    parser.dynamicSubcommands ?? [],
    parser.defaults ?? {},
  ];
  for (const group of parser.groups) tables.push(group.members);
  return snapshot(tables);
}

/** A call of `load` that has not returned. */
interface Attempt {
  readonly thread?: LuaThread;
  /** Restores the parser to its state before any call of `load`. */
  readonly undo: (this: void) => void;
}

const attempts = setmetatable(new LuaMap<Definition, Attempt | undefined>(), { __mode: "k" });

/**
 * Runs `load`, unless it has already succeeded. Returns the reason if the subcommand cannot be
 * used. After a failure, the next line tries again.
 */
export function loadSubcommand(parser: Definition): string | undefined {
  const load = parser.load;
  if (load === undefined) return undefined;
  const earlier = attempts.get(parser);
  const hasYielded =
    earlier?.thread !== undefined && coroutine.status(earlier.thread) === "suspended";
  // `load` is running, and is itself parsing a line that selects this subcommand.
  if (earlier !== undefined && !hasYielded) return undefined;

  // A `load` that has yielded may never be resumed, so we start again without its additions. If the
  // new call raises, `undo` puts those additions back, and the earlier call can still finish.
  const undo = snapshotOf(parser);
  earlier?.undo();
  const attempt: Attempt = { thread: coroutine.running(), undo: earlier?.undo ?? undo };
  attempts.set(parser, attempt);
  parser.isLoaded = true;
  parser.hasRunLoad = true;
  const [succeeded, error] = pcall(load, parser);
  // This call yielded, and a later line has started its own call since.
  if (attempts.get(parser) !== attempt)
    return parser.load === undefined ? undefined : STILL_LOADING;

  attempts.set(parser, succeeded ? undefined : earlier);
  if (succeeded) {
    parser.load = undefined;
    return undefined;
  }
  undo();
  // Outside a coroutine, a `load` that yields raises an error such as "attempt to yield across …".
  const isWaiting = earlier !== undefined && typeof error === "string" && contains(error, "yield");
  return isWaiting ? STILL_LOADING : noteAuthorError(`load of ${parser.name ?? "?"}`, error);
}
