import { call } from "../../host/index.js";
import { runBatch } from "../batch/batch.js";
import { EXIT } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import type { Program } from "../shared/program.js";
import { printVersion } from "../shared/usage.js";
import { forXmlto } from "../xmlto/carrier.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";
import { batchOf } from "./options.js";
import { preview } from "./preview.js";

export const ASCIIMAN: Program<typeof FLAGS> = { summary: SUMMARY, flags: FLAGS, run: runAsciiman };

export async function runAsciiman(flags: Flags, operands: string[], isForXmlto = false): Promise<number> {
  // Asciidoctor's -v shows the version when there is nothing to convert.
  if (flags.verbose && call.args.length === 1) {
    printVersion();
    return EXIT.success;
  }
  const batch = isForXmlto
    ? forXmlto(batchOf({ ...flags, backend: "manpage", doctype: "manpage" }, operands), flags.doctype)
    : batchOf(flags, operands);
  const extensions = [...(flags.require ?? []), ...(flags["load-path"] ?? [])];
  if (extensions.length > 0 && !flags.quiet)
    printNotice(`no Ruby runs, so -r and -I are passed over: ${extensions.join(", ")}`);
  return runBatch(batch, flags.preview ? preview : undefined);
}
