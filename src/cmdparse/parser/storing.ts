// Puts defaults into a namespace, and applies the built-in actions to it.
//
//   "append": `--tag a --tag b`  ->  { tag = { "a", "b" } }
//   "count":  `-v -v`            ->  { v = 2 }
import type { Namespace } from "../api/data-types";
import type { Parameter } from "../definition/model";
import type { Matches } from "./matches";
import type { Scope } from "./tokens";

type Table = LuaTable<AnyNotNil, unknown>;

const isAnyTable = (value: unknown): boolean => type(value) === "table";

/**
 * A deep copy, so that one parse cannot change a `default` or a `const` for the next. Metatables
 * are kept, and `copies` makes cycles safe.
 */
export function copyOf(
  value: unknown,
  shouldCopy = isAnyTable,
  copies?: LuaMap<AnyNotNil, Table>,
): unknown {
  if (!shouldCopy(value)) return value;
  const original = value as Table;
  copies ??= new LuaMap();
  let copy = copies.get(original);
  if (copy !== undefined) return copy;
  copy = new LuaTable();
  copies.set(original, copy);
  for (const [key, item] of original) copy.set(key, copyOf(item, shouldCopy, copies));
  const metatable = getmetatable(original);
  return type(metatable) === "table" ? setmetatable(copy, metatable) : copy;
}

/**
 * A namespace of defaults. The deepest parser wins. Within a parser, `set_defaults` wins, and then
 * the first parameter with that destination.
 */
export function defaultsOf({ scope: last, scopes }: Matches): Namespace {
  const namespace: Namespace = {};
  // `cmdparse.run(subcommand, "x")` has a `command`, and gets the defaults of all the parents.
  // `subcommand:parse("x")` has none, and gets no defaults from above that subcommand.
  const firstSkipped = last.command === undefined ? scopes[0]?.parent : undefined;
  for (
    let scope: Scope | undefined = last;
    scope !== undefined && scope !== firstSkipped;
    scope = scope.parent
  ) {
    const { defaults, parameters } = scope.definition;
    if (defaults !== undefined) {
      for (const [key, value] of pairs(defaults)) {
        if (namespace[key] === undefined) namespace[key] = copyOf(value);
      }
    }
    for (const parameter of parameters) {
      if (parameter.default !== undefined && namespace[parameter.destination] === undefined) {
        namespace[parameter.destination] = copyOf(parameter.default);
      }
    }
  }
  return namespace;
}

export interface Store {
  readonly namespace: Namespace;
  /** The lists that `append` and `extend` have made. Any other list may be an author's. */
  ownLists?: LuaSet<object>;
}

/** A list that is safe to add to: `present` itself, a shallow copy of `present`, or a new list. */
function ownList(target: Store, present: unknown): unknown[] {
  target.ownLists ??= new LuaSet();
  if (type(present) !== "table") {
    present = [];
  } else if (!target.ownLists.has(present as object)) {
    // Only the list itself passes this test, so the copy shares its items.
    present = copyOf(present, (it) => it === present);
  }
  target.ownLists.add(present as object);
  return present as unknown[];
}

/** Stores one value. A custom action counts as "store" here; custom-actions.ts runs it later. */
export function store(target: Store, parameter: Parameter, value: unknown): void {
  const { namespace } = target;
  const { action, destination } = parameter;
  const present = namespace[destination];
  // For "append", values.ts passes a whole occurrence. For "extend", it passes each value.
  if (action === "append" || action === "extend") {
    const list = ownList(target, present);
    list.push(value);
    namespace[destination] = list;
  } else if (action === "count") {
    namespace[destination] = (typeof present === "number" ? present : 0) + 1;
  } else {
    namespace[destination] = value;
  }
}
