export * from "./build-manifest.ts";
export * from "./paths.ts";
