// Who the program is.
/** All but `tool 1.0` in `This is tool 1.0, Copyright 2020 Us.` */
const PADDING = /^This is |(?<=.)[ ,-]*Copyright .*|\.$/g;
/** ` version `, ` 5, version `, ` (` or ` v`, between the name and the number. */
const AFTER_BRAND = /(?:^|[ ,:]+)(?:version\b|\(|\d).*$|[ ,:-]+v?$|^v$/i;

export interface Identity {
  program: string;
  /** The suite that the program belongs to, or the program itself. */
  suite: string;
  version: string;
}

/** `ls (GNU coreutils) 9.1`. */
const GNU_FORM = /^(?:GNU )?(\S+) \(([^()]+)\) (v?\d.*)$/;
/** `5.36.0` in `(v5.36.0)`, `1.6` in `jq-1.6`, or `1.2-rc1`. */
const DOTTED = /(?<![\d.])\d+(?:\.\d+)+(?:[-+~]?[a-z]\w*|[-+~]\d+)*/;
/** More than this would run into the date in the footer. */
const LONGEST_VERSION = 24;

/** `called` is the name of the program's file, or that in its usage. */
export function identityOf(lines: string[], called: string | undefined): Identity {
  const line = versionLineOf(lines).trim().replace(/\s+/g, " ").slice(0, 200).replace(PADDING, "");
  const [, path, suite, rest = ""] = GNU_FORM.exec(line) ?? [];
  if (path && suite) return { program: baseName(path), suite, version: shortened(rest) };

  const number = DOTTED.exec(line) ?? /(?<=^|[ v-])\d+/.exec(line);
  // "GNU Awk" in "GNU Awk 5.2.1", and "perl" in "perl 5, version 36".
  const before = line.slice(0, number?.index).replace(AFTER_BRAND, "");
  const brand = /^(?:[\w.+/-]+ ?){1,3}$/.test(before) ? baseName(before) : "";
  const program = called ?? (brand.replace(/^GNU /, "").split(" ")[0] || "program");
  const version = number
    ? shortened(line.slice(number.index))
    : line.slice(before.length).replace(/^[ ,:]*(?:version:? )?/i, "");
  return { program, suite: brand || program, version };
}

/** The first line, unless that is a notice and a later one has the number. */
export function versionLineOf(lines: string[]): string {
  const filled = lines.filter(Boolean);
  return (
    (/^Copyright\b/.test(filled[0] ?? "") ? filled.find((line) => DOTTED.test(line)) : undefined) ?? filled[0] ?? ""
  );
}

function shortened(version: string): string {
  const isWhole = version.length <= LONGEST_VERSION && !/^[^(]*\)|\//.test(version);
  return isWhole ? version : (/^[^\s,)(]+/.exec(version)?.[0] ?? version);
}

export function baseName(path: string): string {
  return path.replace(/^.*[/\\]/, "");
}
