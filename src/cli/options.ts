import { RULES } from "../diagnostics.js";
import { decoderFor } from "../read/decode.js";
import { type Arguments, oneOf, parseArguments, sourceDate } from "./arguments.js";
import { wrongCall } from "./failure.js";
import { FORMATS, type Format } from "./messages.js";

const FLAGS = {
  attribute: { type: "string", short: "a", multiple: true },
  "out-file": { type: "string", short: "o" },
  "destination-dir": { type: "string", short: "D" },
  "source-dir": { type: "string", short: "R" },
  "base-dir": { type: "string", short: "B" },
  embedded: { type: "boolean", short: "e" },
  encoding: { type: "string" },
  depfile: { type: "string" },
  manifest: { type: "string" },
  preview: { type: "boolean" },
  from: { type: "string" },
  adoc: { type: "boolean" },
  check: { type: "boolean" },
  "against-help": { type: "string" },
  ignore: { type: "string", multiple: true },
  format: { type: "string" },
  "failure-level": { type: "string" },
  quiet: { type: "boolean", short: "q" },
  safe: { type: "boolean" },
  "safe-mode": { type: "string", short: "S" },
  timings: { type: "boolean", short: "t" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
  // For Asciidoctor's command lines.
  backend: { type: "string", short: "b" },
  doctype: { type: "string", short: "d" },
  "no-header-footer": { type: "boolean", short: "s" },
  "section-numbers": { type: "boolean", short: "n" },
  verbose: { type: "boolean", short: "v" },
  warnings: { type: "boolean", short: "w" },
  trace: { type: "boolean" },
  require: { type: "string", short: "r" },
  "load-path": { type: "string", short: "I" },
  "template-dir": { type: "string", short: "T" },
  "template-engine": { type: "string", short: "E" },
  eruby: { type: "string" },
} as const;

const NO_EXTENSIONS =
  "asciiman runs no Ruby extensions; man:name[1] and [synopsis] are built in, " +
  "-a man-macros=linkgit adds macros of that form, and --depfile lists the includes";
const NO_TEMPLATES = "asciiman has no templates; put your own roff in a ++++ block, or use asciidoctor for this page";
const REFUSED = [
  ["require", "-r", NO_EXTENSIONS],
  ["load-path", "-I", NO_EXTENSIONS],
  ["template-dir", "-T", NO_TEMPLATES],
  ["template-engine", "-E", NO_TEMPLATES],
  ["eruby", "--eruby", NO_TEMPLATES],
] as const;

type Flags = Arguments<typeof FLAGS>["values"];

export interface Options {
  /** The flags that need no further reading. */
  flags: Flags;
  /** "-" is standard input. */
  inputs: string[];
  attributes: [string, string | null][];
  safeMode: "unsafe" | "safe" | "server" | "secure";
  from: "adoc" | "cli";
  format: Format;
  ignoredRules: string[];
  failsOnWarning: boolean;
  defaultDate: string;
}

export function parseOptions(args: string[]): Options {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  const inputs = positionals.length > 0 ? positionals : ["-"];
  // Asciidoctor's -v shows the version when there is nothing to convert.
  flags.version ||= flags.verbose === true && args.length === 1;
  refuseWhatCannotWork(flags, inputs);
  const level = oneOf("--failure-level", flags["failure-level"] ?? "error", [
    "info",
    "warn",
    "warning",
    "error",
    "fatal",
  ]);
  return {
    flags,
    inputs,
    attributes: [...environmentAttributes(), ...(flags.attribute ?? []).map(parseAttribute)],
    safeMode: oneOf("-S", flags["safe-mode"] ?? (flags.safe ? "safe" : "unsafe"), [
      "unsafe",
      "safe",
      "server",
      "secure",
    ]),
    from: oneOf("--from", flags.from ?? "adoc", ["adoc", "cli"]),
    format: oneOf("--format", flags.format ?? "text", FORMATS),
    ignoredRules: (flags.ignore ?? [])
      .flatMap((list) => list.split(","))
      .map((rule) => oneOf("--ignore", rule.trim(), RULES)),
    failsOnWarning: flags.check === true || (level !== "error" && level !== "fatal"),
    defaultDate: sourceDate(),
  };
}

function refuseWhatCannotWork(flags: Flags, inputs: string[]): void {
  for (const [name, flag, advice] of REFUSED) if (flags[name] !== undefined) wrongCall(`${flag}: ${advice}`);
  const { backend = "manpage", doctype = "manpage", encoding } = flags;
  if (backend !== "manpage") {
    wrongCall(
      `-b ${backend}: asciiman writes only manual pages; use asciidoctor, or pipe the page through mandoc -T html`,
    );
  }
  if (doctype !== "manpage")
    wrongCall(`-d ${doctype}: asciiman reads only manual pages; use -d manpage, or asciidoctor`);
  if (encoding !== undefined && !decoderFor(encoding)) {
    wrongCall(`unknown encoding "${encoding}"; try a name such as utf-8, iso-8859-2 or shift_jis`);
  }
  for (const name of ["out-file", "destination-dir", "depfile", "manifest"] as const) {
    if (flags[name] === "") wrongCall(`--${name} needs a name`);
  }
  if ([flags.check, flags.preview, flags.adoc].filter(Boolean).length > 1) {
    wrongCall("give only one of --check, --preview and --adoc");
  }
  if (flags.adoc && flags.from !== "cli") wrongCall("--adoc needs --from cli");
  if (flags["against-help"] !== undefined && !flags.check) wrongCall("--against-help needs --check");
  if (flags["against-help"] !== undefined && inputs.length > 1) wrongCall("--against-help compares one page");
  if ([...inputs, flags["against-help"]].filter((input) => input === "-").length > 1) {
    wrongCall("standard input can be read only once; name a file");
  }
}

/** As in asciiman.awk, `asciidoc-NAME` gives a value that the document may override. */
function environmentAttributes(): [string, string][] {
  return Object.keys(process.env)
    .filter((key) => key.startsWith("asciidoc-"))
    .map((key) => [`${key.slice("asciidoc-".length)}@`, process.env[key] ?? ""]);
}

/** `name`, `name=value` or `name!`. */
function parseAttribute(text: string): [string, string | null] {
  const [name = "", ...rest] = text.split("=");
  const value = rest.join("=");
  if (!/[^!@\s]/.test(name)) wrongCall(`-a takes name=value, not "${text}"`);
  return name.includes("!") ? [name.replace("!", "") + (value === "@" ? "@" : ""), null] : [name, value];
}
