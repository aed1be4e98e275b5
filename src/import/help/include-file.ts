// help2man's include files: option lines, then raw roff under [section] and /pattern/ headers.
import { quote, type Report } from "../../diagnostics/report.js";
import type { Line } from "../../parse/read/lines.js";

export interface Addition {
  line: Line;
  /** A section's name in upper case, or a pattern for the paragraph to follow. */
  target: string | RegExp;
  /** Before, in place of, or after the section's own text. */
  placement: "<" | "=" | ">";
  roff: string[];
}

export interface IncludeFile {
  optionLines: string[];
  additions: Addition[];
}

const REPLACED = ["NAME", "SYNOPSIS"];
/** `(?i)`, or the start of `(?i:...)`. Either sets its flags for the whole pattern. */
const INLINE_FLAGS = /\(\?([ims]+)([):])/g;
const PERL_SYNTAX: Record<string, string> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?![^])",
  "[:alnum:]": "a-zA-Z\\d",
  "[:alpha:]": "a-zA-Z",
  "[:digit:]": "\\d",
  "[:lower:]": "a-z",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
};

export function parseIncludeFile(lines: Line[], report: Report): IncludeFile {
  const file: IncludeFile = { optionLines: [], additions: [] };
  for (const line of lines) {
    const [, sign, name] = /^\[([<=>]?)\s*([^\]]+)\]$/.exec(line.text) ?? [];
    const [, pattern, flags = ""] = /^\/(.*)\/([ims]*)$/.exec(line.text) ?? [];
    const current = file.additions.at(-1);
    if (name) {
      const target = name.trim().toUpperCase();
      const placement = (sign as Addition["placement"]) || (REPLACED.includes(target) ? "=" : "<");
      file.additions.push({ line, target, placement, roff: [] });
    } else if (pattern !== undefined) {
      file.additions.push({ line, target: compile(pattern, flags, line, report), placement: ">", roff: [] });
    } else if (current) {
      if (line.text || current.roff.length > 0) current.roff.push(line.text);
    } else if (line.text.startsWith("-")) {
      file.optionLines.push(line.text);
    }
  }
  for (const { roff } of file.additions) while (roff.at(-1) === "") roff.pop();
  return file;
}

function compile(pattern: string, flags: string, line: Line, report: Report): RegExp {
  try {
    const source = pattern.replace(/\\.|\[:[a-z]+:\]/g, (token) => PERL_SYNTAX[token] ?? token);
    const inline = Array.from(source.matchAll(INLINE_FLAGS), ([, letters]) => letters).join("");
    const bare = source.replace(INLINE_FLAGS, (_, __, end) => (end === ":" ? "(?:" : ""));
    return new RegExp(bare, [...new Set(flags + inline)].join(""));
  } catch {
    return report.refuse("pattern", `${quote(pattern)} is not a regular expression that JavaScript reads`, line);
  }
}
