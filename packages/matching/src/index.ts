export { type Matching, findMatching, maximumMatching } from "./maximum-matching.ts";
