import { call, type Ending, files, join, programs } from "../../host/index.js";
import { codeOf, Failure, reasonOf } from "../shared/failure.js";
import { writeNew, writing } from "../shared/save.js";

export function preview(pieces: Uint8Array[]): void {
  const folder = call.variable("TMPDIR") || call.variable("TEMP") || "/tmp";
  const file = join(folder, `asciiman-${call.id}-${Date.now()}.man`);
  writing(file, () => writeNew({ path: file, content: pieces, mode: 0o600 }));
  try {
    const { status } = runMan(file);
    if (status) throw new Failure(`man failed: exit status ${status}`);
  } finally {
    files.remove(file);
  }
}

function runMan(file: string): Ending {
  // The man of macOS and FreeBSD has no -l, and takes a path as it is.
  const args = ["darwin", "freebsd"].includes(call.system) ? [file] : ["-l", file];
  try {
    return programs.run(["man", ...args], call.variables());
  } catch (error) {
    if (codeOf(error) === "ENOENT") throw new Failure("--preview needs the program man; install man-db or mandoc");
    throw new Failure(`man failed: ${reasonOf(error)}`);
  }
}
