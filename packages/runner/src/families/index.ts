export { type FamilyInstance, generateInstance, getFamilyFilePath } from "./generate.ts";
export {
  checkFamilyExists,
  type FamilyIdentity,
  listFamilyPackages,
  openFamily,
  createFamilySnapshot,
} from "./open.ts";
