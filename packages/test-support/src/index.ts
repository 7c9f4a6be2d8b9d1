export * from "./command.ts";
export * from "./instances.ts";
export * from "./platform.ts";
export * from "./temp-directory.ts";
