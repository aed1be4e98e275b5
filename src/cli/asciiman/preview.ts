import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeOf, Failure, reasonOf } from "../shared/failure.js";
import { SIGNALS } from "../shared/signals.js";

export function preview(pieces: Uint8Array[]): void {
  // Loading these takes milliseconds, which other runs do not pay.
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const { tmpdir }: typeof import("node:os") = require("node:os");
  const folder = mkdtempSync(join(tmpdir(), "asciiman-"));
  try {
    const file = join(folder, "preview.man");
    writeFileSync(file, Buffer.concat(pieces));
    // The man of macOS and FreeBSD has no -l, and takes a path as it is.
    const args = ["darwin", "freebsd"].includes(process.platform) ? [file] : ["-l", file];
    // An interrupt is for the pager. With no listener it would end this process, and leave the folder.
    for (const signal of SIGNALS) process.once(signal, () => {});
    const { error, status } = spawnSync("man", args, { stdio: "inherit" });
    if (codeOf(error) === "ENOENT") throw new Failure("--preview needs the program man; install man-db or mandoc");
    if (error || status) throw new Failure(`man failed: ${error ? reasonOf(error) : `exit status ${status}`}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
