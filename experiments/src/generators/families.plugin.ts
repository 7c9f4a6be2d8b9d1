// The built-in families as a module, which the processes of a sweep load as they would a plug-in.
export { builtInFamilies as default } from "./families.ts";
