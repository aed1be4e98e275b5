import { call } from "../../host/index.js";
import { runBatch } from "../batch/batch.js";
import { EXIT } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import type { Program } from "../shared/program.js";
import { printVersion } from "../shared/usage.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";
import { backendInHeader } from "./header-backend.js";
import { batchOf } from "./options.js";
import { preview } from "./preview.js";

export const ASCIIMAN: Program<typeof FLAGS> = {
  summary: SUMMARY,
  flags: FLAGS,
  isSafe: (flags) => (flags["safe-mode"] ?? "unsafe").toLowerCase() !== "unsafe",
  run: runAsciiman,
};

/** With `asksHeader`, a page may name another backend than the flags do. */
export async function runAsciiman(flags: Flags, operands: string[], asksHeader = false): Promise<number> {
  // Asciidoctor's -v shows the version when there is nothing to convert.
  if (flags.verbose && call.args.length === 1) {
    printVersion();
    return EXIT.success;
  }
  const batch = batchOf(flags, operands);
  if (asksHeader) {
    batch.amend = (source) => {
      const backend = backendInHeader(source);
      return backend === undefined ? batch : batchOf({ ...flags, backend }, operands);
    };
  }
  const extensions = [...(flags.require ?? []), ...(flags["load-path"] ?? [])];
  if (extensions.length > 0 && !flags.quiet)
    printNotice(`no Ruby runs, so -r and -I are passed over: ${extensions.join(", ")}`);
  return runBatch(batch, flags.preview ? preview : undefined);
}
