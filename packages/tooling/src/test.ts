// `pnpm test` runs each package's tests through turbo, which skips those whose inputs have not
// changed. Turbo does not count the version of Node among the inputs, so this hands it that.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const args = ["run", "test", "--concurrency=2", "--continue", ...process.argv.slice(2)];
const runtime = `${process.version} ${process.platform} ${process.arch}`;

const { status } = spawnSync(process.execPath, [turbo, ...args], {
  stdio: "inherit",
  env: { ...process.env, STEINER12_RUNTIME: runtime },
});
process.exitCode = status ?? 1;
