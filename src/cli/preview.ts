import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeOf, Failure, reasonOf } from "./failure.js";

export async function preview(pieces: Uint8Array[]): Promise<void> {
  const [{ spawnSync }, { tmpdir }] = await Promise.all([import("node:child_process"), import("node:os")]);
  const folder = mkdtempSync(join(tmpdir(), "asciiman-"));
  try {
    const file = join(folder, "preview.man");
    writeFileSync(file, Buffer.concat(pieces));
    // The man of macOS and FreeBSD has no -l, and takes a path as it is.
    const args = ["darwin", "freebsd"].includes(process.platform) ? [file] : ["-l", file];
    const { error, status } = spawnSync("man", args, { stdio: "inherit" });
    if (codeOf(error) === "ENOENT") throw new Failure("--preview needs the program man; install man-db or mandoc");
    if (error || status) throw new Failure(`man failed: ${error ? reasonOf(error) : `exit status ${status}`}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
