/**
 * The script of the worker thread. The build replaces this module by one in which the string is
 * main.ts, compiled with all that it imports. A string survives any bundler of the user's, whereas
 * not all of them follow the URL of a worker's file. Tests run from source, and get this version.
 */
export const workerScript: string = `import(${JSON.stringify(new URL("main.ts", import.meta.url).href)})`;
