// What `steiner12/formats` exports.
export type { NamedInstance, NodeName, NodeNames } from "./names.ts";
export { paceText, stpText } from "./output/stp.ts";
export type { ReadOptions } from "./options.ts";
export { readInstance } from "./read-instance.ts";
export type { ReadResult } from "./read-source.ts";
