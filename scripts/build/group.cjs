// Works out from the imports which modules share a file. doc/development.md has the reasons.

/** Finding a file among 60 plugins takes about as long as reading this many bytes of Lua. */
const FILE_COST = 12000;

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

  function isLoadedBefore(entry, name) {
    if (!doors.has(entry)) return entry !== MAIN && closures.get(MAIN).has(name);
    const opensIt = (closure) =>
      [...closure].some((it) => moduleNamed.get(it).doors.includes(entry));
    return [...closures]
      .filter(([, closure]) => opensIt(closure))
      .every(([opener, closure]) => closure.has(name) || isLoadedBefore(opener, name));
  }
  return [...closures].map(([entry, closure]) => ({
    entry,
    isPublic: !doors.has(entry),
    names: new Set([...closure].filter((name) => !isLoadedBefore(entry, name))),
  }));
}

/** What all the ways in together would save if two groups were one file. */
function savingOf(one, other) {
  const shared = [...one.users].filter((user) => other.users.has(user)).length;
  const onlyOne = one.users.size - shared;
  const onlyOther = other.users.size - shared;
  return shared * FILE_COST - onlyOne * sizeOf(other.modules) - onlyOther * sizeOf(one.modules);
}

function joinWhileItPays(groups) {
  const pairs = groups.flatMap((one, index) =>
    groups.slice(index + 1).map((other) => ({ one, other, saving: savingOf(one, other) })),
  );
  const [best] = pairs.sort((a, b) => b.saving - a.saving);
  if (best === undefined || best.saving <= 0) return groups;
  const { one, other } = best;
  return joinWhileItPays([
    ...groups.filter((group) => group !== one && group !== other),
    { users: new Set([...one.users, ...other.users]), modules: [...one.modules, ...other.modules] },
  ]);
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

/** Returns the files, as `{ name, isPublic, modules }`. A public module is one that none imports. */
function groupModules(modules) {
  const needs = needsOf(modules);
  const alike = new Map();
  for (const module of modules) {
    const users = needs.filter(({ names }) => names.has(module.name));
    const key = users.map(({ entry }) => entry).join();
    if (!alike.has(key)) alike.set(key, { key, users: new Set(users), modules: [] });
    alike.get(key).modules.push(module);
  }

  const isPublic = ({ users }) => users.size === 1 && [...users][0].isPublic;
  const groups = [...alike.values()];
  const taken = new Set();
  return [
    ...groups.filter(isPublic).map(({ key, modules }) => ({ name: key, isPublic: true, modules })),
    ...joinWhileItPays(groups.filter((group) => !isPublic(group)))
      .sort((one, other) => sizeOf(other.modules) - sizeOf(one.modules))
      .map(({ modules }) => ({ name: nameFor(modules, taken), isPublic: false, modules })),
  ];
}

module.exports = { groupModules, MAIN };
