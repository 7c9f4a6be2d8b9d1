const IMPORT = /(?:^(?:import|export|\}) .*from |^import |\bimport\()"([^"]+)"/gm;

/** Lists what a module imports or re-exports, type-only and dynamic imports included. */
export function listSpecifiers(source: string): string[] {
  return Array.from(source.matchAll(IMPORT), ([, specifier]) => specifier);
}
