// Tells which files of features/ this copy of the library has. A plugin that carries a copy may
// have deleted any of them, so each call into a feature is guarded, either by `hasFeature` or by a
// key that needs the feature.

/** ENOENT, as `io.open` returns it. */
const NO_SUCH_FILE = 2;

const known = new LuaMap<string, boolean>();

/**
 * Whether a file exists in the folder of the running Lua file. An unreadable file counts as
 * present, so that loading it reports the real error.
 */
function isBeside(name: string): boolean {
  const [folder] = string.match(debug.getinfo(1, "S")?.source ?? "", "^@(.*[/\\])");
  const [file, , code] = io.open((folder ?? "") + name);
  file?.close();
  return code !== NO_SUCH_FILE;
}

/** Whether `features/NAME.lua` exists. The file is not loaded. */
export function hasFeature(name: string): boolean {
  // A library that was bundled into one file has no `_core.lua`, and has every feature.
  if (!known.has(name)) known.set(name, isBeside(`features/${name}.lua`) || !isBeside("_core.lua"));
  return known.get(name) === true;
}

/** `subject` is what needs the feature, such as `type = "file"`. */
export function missingFeatureText(subject: string, name: string): string {
  return `${subject} needs features/${name}.lua, which this copy of cmdparse does not have.`;
}

/** Raises an error if the feature's file has been deleted. */
export function needFeature(subject: string, name: string): void {
  if (!hasFeature(name)) throw `cmdparse: ${missingFeatureText(subject, name)}`;
}
