// Every package manager runs this script after it installs a clone. In an install from a git URL
// that is npm, which ignores our lockfile, so pnpm installs the locked versions before the build.
import { execSync } from "node:child_process";
import manifest from "../../../package.json" with { type: "json" };
import { isLockfileInstalled } from "./lockfile.ts";

if (!isLockfileInstalled()) {
  execSync(`npx -y ${manifest.packageManager} install --frozen-lockfile --ignore-scripts`, {
    stdio: ["ignore", "inherit", "inherit"],
    // With CI set, pnpm replaces npm's node_modules without a prompt. The other two variables keep
    // `npm install --global` and `--omit=dev` from applying to this install.
    env: { ...process.env, CI: "true", npm_config_global: "false", NODE_ENV: "development" },
  });
}
await import("./bundle.ts");
