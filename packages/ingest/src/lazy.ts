import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loads a module at its first use. Most runs need none of these, and each costs start-up time. */
export function lazy<Module>(specifier: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= require(specifier) as Module);
}
