export { builtInFamilies, families, generateInstance } from "./families.ts";
export type { Family, GeneratedInstance } from "./family.ts";
