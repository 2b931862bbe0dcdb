// Works out from the imports which modules share a file. doc/development.md has the reasons.

/** Finding a file among 60 plugins takes about as long as reading this many bytes of Lua. */
const FILE_COST = 8000;

/** What one file less is worth in itself. It gathers the small modules that few lines need. */
const TIDINESS = 40000;

const MAIN = "init";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const sizeOf = (modules) => sum(modules.map(({ code }) => code.length));

/** A module, and all that it imports at once. */
function closureOf(name, moduleNamed, closure = new Set()) {
  if (closure.has(name)) return closure;
  closure.add(name);
  for (const other of moduleNamed.get(name).imports) closureOf(other, moduleNamed, closure);
  return closure;
}

/** For each way in, the modules that it needs and that cannot be counted on to have loaded. */
function needsOf(modules) {
  const moduleNamed = new Map(modules.map((module) => [module.name, module]));
  const doors = new Set(modules.flatMap((module) => module.doors));
  const imported = new Set(modules.flatMap((module) => module.imports));
  const publics = [...moduleNamed.keys()].filter((it) => !doors.has(it) && !imported.has(it));
  const closures = new Map([...publics, ...doors].map((it) => [it, closureOf(it, moduleNamed)]));

  const openersOf = (door) =>
    [...closures.keys()].filter((entry) =>
      [...closures.get(entry)].some((it) => moduleNamed.get(it).doors.includes(door)),
    );
  const ways = new Map();
  function wayTo(entry) {
    if (ways.has(entry)) return ways.get(entry);
    const isPublic = !doors.has(entry);
    const openers = (isPublic ? [MAIN] : openersOf(entry)).filter((it) => it !== entry).map(wayTo);
    const isThere = (name) => openers.length > 0 && openers.every(({ all }) => all.has(name));
    const closure = closures.get(entry);
    ways.set(entry, {
      entry,
      isPublic,
      isCommon: moduleNamed.get(entry).isCommon,
      all: new Set([...moduleNamed.keys()].filter((name) => closure.has(name) || isThere(name))),
      names: new Set([...closure].filter((name) => !isThere(name))),
    });
    return ways.get(entry);
  }
  return [...closures.keys()].map(wayTo);
}

/** What all the ways in together would save if two groups were one file. */
function savingOf(one, other) {
  const savings = [...new Set([...one.users, ...other.users])].map((user) => {
    if (!one.users.has(user)) return -sizeOf(one.modules);
    return other.users.has(user) ? FILE_COST : -sizeOf(other.modules);
  });
  return sum(savings);
}

function joinWhileItPays(groups, bonus) {
  const pairs = groups.flatMap((one, index) =>
    groups.slice(index + 1).map((other) => ({ one, other, saving: bonus + savingOf(one, other) })),
  );
  const [best] = pairs.sort((a, b) => b.saving - a.saving);
  if (best === undefined || best.saving <= 0) return groups;
  const { one, other } = best;
  return joinWhileItPays(
    [
      ...groups.filter((group) => group !== one && group !== other),
      {
        users: new Set([...one.users, ...other.users]),
        modules: [...one.modules, ...other.modules],
      },
    ],
    bonus,
  );
}

/** A private file is named for the folder that has most of its code, or failing that a module. */
function nameFor(modules, taken) {
  const folderOf = ({ name }) => name.replace(/\/[^/]*$/, "");
  const weightOf = (module) => sizeOf(modules.filter((it) => folderOf(it) === folderOf(module)));
  const [heaviest] = modules.toSorted(
    (a, b) => weightOf(b) - weightOf(a) || b.code.length - a.code.length,
  );
  const name = [folderOf(heaviest), heaviest.name]
    .map((it) => `_${it.replaceAll("/", "-")}`)
    .find((it) => !taken.has(it));
  taken.add(name);
  return name;
}

/** Puts the modules that the same ways in need together. */
function groupByUsers(modules, ways) {
  const alike = new Map();
  for (const module of modules) {
    const users = ways.filter(({ names }) => names.has(module.name));
    const key = users.map(({ entry }) => entry).join();
    if (!alike.has(key)) alike.set(key, { key, users: new Set(users), modules: [] });
    alike.get(key).modules.push(module);
  }
  return [...alike.values()];
}

/** Returns the files, as `{ name, isPublic, modules }`. A public module is one that none imports. */
function groupModules(modules) {
  const ways = needsOf(modules);
  const isPublic = ({ users }) => users.size === 1 && [...users][0].isPublic;
  const publics = groupByUsers(modules, ways).filter(isPublic);
  const privates = modules.filter((it) => !publics.some((group) => group.modules.includes(it)));

  // The common doors choose first, so that a correct line loads nothing for the sake of the others.
  const common = groupByUsers(
    privates,
    ways.filter(({ isCommon }) => isCommon),
  );
  const rest = common.find(({ key }) => key === "").modules;
  const joined = [
    ...joinWhileItPays(
      common.filter(({ key }) => key !== ""),
      0,
    ),
    ...joinWhileItPays(groupByUsers(rest, ways), TIDINESS),
  ];
  const taken = new Set();
  return [
    ...publics.map(({ key, modules }) => ({ name: key, isPublic: true, modules })),
    ...joined.map(({ modules }) => ({ name: nameFor(modules, taken), isPublic: false, modules })),
  ];
}

module.exports = { groupModules, MAIN };
