// Calls that cannot work get advice, not a surprise.
import { resolve } from "../../host/index.js";
import { decoderFor, unknownEncoding } from "../../parse/read/decode.js";
import { goesToStandardOutput, isDevice, pathOf } from "../batch/destinations.js";
import type { BuildFiles, Destination } from "../batch/request.js";
import { beyondUs, wrongCall } from "../shared/failure.js";
import { followLinks } from "../shared/paths.js";
import type { Flags } from "./flags.js";

const REFUSED = [
  ["template-dir", "-T"],
  ["template-engine", "-E"],
  ["eruby", "--eruby"],
] as const;

export function refuseFlags(flags: Flags, inputs: string[]): void {
  for (const [name, flag] of REFUSED)
    if (flags[name] !== undefined)
      beyondUs(`${flag}: asciiman has no templates, and takes your own markup only in a ++++ block`, "asciidoctor");
  const { encoding } = flags;
  if (encoding !== undefined && !decoderFor(encoding)) wrongCall(unknownEncoding(encoding));
  for (const name of ["out-file", "destination-dir", "depfile", "manifest"] as const) {
    if (flags[name] === "") wrongCall(`--${name} needs a name`);
  }
  if ([flags.check, flags.preview, flags.adoc].filter(Boolean).length > 1) {
    wrongCall("give only one of --check, --preview and --adoc");
  }
  if (flags["conf-file"] && flags.dialect === "asciidoctor") wrongCall("--conf-file needs the dialect asciidoc-py");
  if (flags.from === "cli" && (flags["conf-file"] ?? flags.dialect)) wrongCall("a .cli file has no dialect");
  if (flags.adoc && flags.from !== "cli") wrongCall("--adoc needs --from cli");
  if (flags["against-help"] !== undefined && !flags.check) wrongCall("--against-help needs --check");
  if ([...inputs, flags["against-help"], flags["files-from"]].filter((input) => input === "-").length > 1) {
    wrongCall("standard input can be read only once; name a file");
  }
}

export function refuseIndex(destination: Destination, isHtml: boolean, inputs: string[]): void {
  if (!isHtml) wrongCall("--index lists web pages, so it needs -b html5");
  if (destination.file !== undefined || inputs.some((input) => goesToStandardOutput(input, destination)))
    wrongCall("--index needs a file for each page; name the sources, and give -D in place of -o");
}

export function refuseDestination(destination: Destination, { depfile, manifest }: BuildFiles, inputs: string[]): void {
  const { file } = destination;
  if ((depfile ?? manifest) === undefined) return;
  if (inputs.some((input) => goesToStandardOutput(input, destination))) {
    wrongCall("--depfile and --manifest name the files that are written, so they need -o or -D");
  }
  const page = file && pathOf(inputs[0] ?? "", destination, file);
  const outputs = [page, depfile, manifest].flatMap((path) =>
    path && !isDevice(path) ? [resolve(followLinks(path))] : [],
  );
  if (new Set(outputs).size < outputs.length) wrongCall("-o, --depfile and --manifest must name different files");
}
