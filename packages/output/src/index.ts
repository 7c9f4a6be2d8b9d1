export { describeFileError } from "./file-error.ts";
export { type FilePatterns, OutputDirectory, type OutputFile } from "./output-directory.ts";
export { assertOutputFile } from "./output-file.ts";
export { assertNoStoredResults } from "./stored-data.ts";
export { type FileContent, writeFileAtomically } from "./write-file.ts";
