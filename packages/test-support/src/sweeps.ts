// These fixtures load the package `sweep`, so they have an entry point of their own.
export * from "./rows.ts";
export * from "./workspace.ts";
