import { noteAuthorError } from "./health-notes";

/** Nobody sees an error in completion, a preview or a hint, so it is noted instead. */
export function quietly<T>(source: string, work: () => T): T | undefined {
  const [succeeded, result] = pcall(work);
  if (succeeded) return result;
  noteAuthorError(source, result);
  return undefined;
}
