import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Creates a directory with `files`, which is removed after the test. Scripts are executable. */
export function createTempDirectory(files: Record<string, string | Uint8Array> = {}): string {
  // On macOS the temporary directory is reached through a link, and the product reports real paths.
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "steiner12-")));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text, {
      mode: String(text).startsWith("#!") ? 0o755 : 0o644,
    });
  }
  return directory;
}
