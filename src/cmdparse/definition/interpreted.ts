interface Jit {
  off(this: void, code: unknown): void;
}

/**
 * Keeps LuaJIT from compiling some functions. The checks on a definition branch a lot and run a
 * few hundred times: enough to be compiled, which takes longer than all those runs together.
 */
export function keepInterpreted(functions: readonly unknown[]): void {
  const jit = (_G as { jit?: Jit }).jit;
  if (jit !== undefined) for (const code of functions) jit.off(code);
}
